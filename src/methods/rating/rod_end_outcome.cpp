#include "methods/rating/rod_end_outcome.hpp"

namespace raceway {

std::unique_ptr<const MethodOutcome> compute_rod_end(const RatedBearing& rated) {
    const Conditions& conditions = rated.conditions;
    const Row& row = rated.part().row;
    auto outcome = std::make_unique<RodEndOutcome>();
    outcome->Cs_N = row.number("Cs_N");
    outcome->rating = rate_rod_end(outcome->Cs_N, conditions.duty);
    outcome->lowest_fs = rod_end_safety_range(conditions.rod_load);
    outcome->permissible_N = outcome->Cs_N / outcome->lowest_fs[1];
    if (const auto step = outcome->rating.moving_step)
        outcome->rate_per_min = rod_end_rate(conditions.duty[*step].motion);
    outcome->advice = safety_advice(rated.assessment.margins, outcome->lowest_fs[1], "in_range");
    const double free_deg = row.number("tilt1_deg");
    if (conditions.tilt_deg > free_deg && conditions.tilt_deg <= row.number("tilt3_deg"))
        outcome->free_tilt_deg = free_deg;
    return outcome;
}

}  // namespace raceway
