#include "methods/rating/table_outcome.hpp"

#include "core/least_safety.hpp"
#include "core/rating_limits.hpp"
#include "methods/rating/assessment.hpp"

namespace raceway {
namespace {

/// THK names large moments without a figure. A third of the permissible one is Raceway's own.
constexpr double creeping_moment_share = 1.0 / 3;

void rate_each_table_load(const Load& worst, TableOutcome& outcome) {
    const LinearTable& table = outcome.table;
    const double moment_share = table_moment_share(table, worst);
    const double force_N = worst.Fr_N + worst.Fa_N;
    if (moment_share > 0 && force_N > 0) outcome.force_fs = table.C0_N / force_N;
    for (std::size_t i = 0; i < worst.table_Nm.size(); ++i) {
        if (worst.table_Nm.at(i) > 0)
            outcome.moment_fs.at(i) = table.permissible_Nm.at(i) / worst.table_Nm.at(i);
    }
    outcome.moment_may_creep = moment_share > creeping_moment_share;
}

}  // namespace

std::unique_ptr<const MethodOutcome> compute_table(const RatedBearing& rated) {
    const Conditions& conditions = rated.conditions;
    const LinearTable table = table_of(rated.part());
    const TableRating rating = rate_table(table, conditions.duty, conditions.factors.alpha());

    auto outcome = std::make_unique<TableOutcome>();
    outcome->table = table;
    outcome->rating = rating;
    outcome->C50_N = table_C50_factor * table.C_N;
    rate_each_table_load(conditions.duty[rating.safety.step].load, *outcome);
    for (const std::size_t i : worked_steps(conditions, rating.safety.step)) {
        const Load& load = conditions.duty[i].load;
        outcome->worked.push_back(
            {i, table_moment_share(table, load), table_equivalent_load_N(table, load)});
    }
    std::optional<Life> mean;
    if (rating.life) mean = Life{rating.life->P_N, rating.life->mean_mm_min};
    outcome->rows = duty_rows(conditions, mean, roller_exponent, [&](const Load& load) {
        const double P_N = table_equivalent_load_N(table, load);
        return StepFigures{P_N, ratio(table.C0_N, P_N)};
    });

    outcome->advice = safety_advice(rated.assessment.margins,
                                    table_safety_range(conditions.shock)[1], "in_range");
    outcome->heavy = heavy_load(conditions, rating.peak_P_N, heavy_load_limit_N(table.C_N));
    outcome->load_factors = table_load_factors(rating.top_speed_m_s);
    outcome->load_factor_enough =
        outcome->load_factors && conditions.factors.load_factor >= outcome->load_factors->front();
    outcome->caveats = caveats_of(rated);
    return outcome;
}

}  // namespace raceway
