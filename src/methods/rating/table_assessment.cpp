// Whether a crossed roller table does the job.
#include "core/least_safety.hpp"
#include "methods/rating/assessment.hpp"
#include "methods/rating/criteria.hpp"

namespace raceway {

LinearTable table_of(const Part& part) {
    return {part.C_N,
            part.C0_N,
            {part.row.number("MA_Nm"), part.row.number("MB_Nm"), part.row.number("MC_Nm")}};
}

void assess_table(const Variant& variant, const Conditions& conditions,
                  const Requirements& required, Assessment& found) {
    const Part& part = *variant.part;
    const TableRating rating =
        rate_table(table_of(part), conditions.duty, conditions.factors.alpha());
    judge_life(rating.life ? std::optional(rating.life->L10_h) : std::nullopt, required, found);
    judge_modified_life(std::nullopt, conditions.a1, required, found);
    judge_static_safety(rating.safety.fs, table_safety_range(conditions.shock)[0], required, found);
    if (conditions.most.stroke_mm > 0)
        found.margins.at_most(Criterion::stroke, conditions.most.stroke_mm,
                              part.row.number("stroke_mm"));
}

}  // namespace raceway
