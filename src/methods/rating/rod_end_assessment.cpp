// Whether a rod end does the job.
#include "methods/rating/assessment.hpp"
#include "methods/rating/criteria.hpp"

namespace raceway {

void assess_rod_end(const Variant& variant, const Conditions& conditions,
                    const Requirements& required, Assessment& found) {
    const Row& row = variant.part->row;
    const RodEndRating rating = rate_rod_end(row.number("Cs_N"), conditions.duty);
    judge_life(std::nullopt, required, found);
    judge_modified_life(std::nullopt, conditions.a1, required, found);
    judge_static_safety(rating.safety.fs, rod_end_safety_range(conditions.rod_load)[0], required,
                        found);
    if (const auto step = rating.moving_step) {
        found.margins.at_most(Criterion::dynamic_capacity,
                              conditions.duty[*step].load.Fr_N * conditions.factors.load_factor,
                              rating.Cd_N);
    }
    if (conditions.tilt_deg)
        found.margins.at_most(Criterion::tilt, *conditions.tilt_deg, row.number("tilt3_deg"));
}

}  // namespace raceway
