#include "methods/rating/rolling_outcome.hpp"

#include <algorithm>

#include "core/rating_limits.hpp"
#include "methods/rating/assessment.hpp"

namespace raceway {
namespace {

/// In a shorter swing the elements stay on a few stretches of the raceways, which may fret.
constexpr double short_swing_deg = 90;

RollingOutcome::WorkedStep worked_rolling_step(const RollingBearing& bearing, const Load& load,
                                               std::size_t index) {
    RollingOutcome::WorkedStep worked{.index = index, .sides = rated_loads(bearing, load)};
    if (bearing.preloaded()) {
        worked.shared = share_set_loads(bearing.rows, bearing.preload_N,
                                        std::tan(radians(bearing.angle_deg)), load);
    }
    for (std::size_t k = 0; k < 2; ++k) {
        const RatedLoad& side = worked.sides.at(k);
        worked.within_e.at(k) = side.Fa_N <= side.factors.e * side.Fr_N;
    }
    return worked;
}

void find_rolling_steps(const Conditions& conditions, RollingOutcome& outcome) {
    const RollingBearing& bearing = outcome.bearing;
    const RollingRating& rating = outcome.rating;
    const Load& heaviest = conditions.duty[rating.safety.step].load;
    outcome.heaviest_sides = rated_loads(bearing, heaviest);
    outcome.heaviest_static = static_load(bearing, heaviest);
    for (const std::size_t i : worked_steps(conditions, rating.safety.step))
        outcome.worked.push_back(worked_rolling_step(bearing, conditions.duty[i].load, i));
    const std::size_t governing_side = rating.side_P_N[1] > rating.side_P_N[0] ? 1 : 0;
    outcome.rows =
        duty_rows(conditions, rating.life, life_exponent(bearing.contact()), [&](const Load& load) {
            return StepFigures{rated_loads(bearing, load).at(governing_side).P_N(),
                               ratio(bearing.set_C0_N(), static_load(bearing, load).P0_N)};
        });
}

void find_rolling_lives(const RatedBearing& rated, const Life& life, RollingOutcome& outcome) {
    const RollingBearing& bearing = outcome.bearing;
    for (std::size_t k = 0; k < 2; ++k)
        outcome.side_L10_h.at(k) = life_h(outcome.rating.side_L10_rev.at(k), life.mean_rpm);
    const FatigueModel model{bearing.contact(), bearing.C_N, bearing.Cu_N * outcome.life_rows,
                             bearing.pitch_mm};
    outcome.modified = modified_life_outcome(rated, model, life, outcome.rating.modified);
}

void find_rolling_cautions(const RatedBearing& rated, RollingOutcome& outcome) {
    const Conditions& conditions = rated.conditions;
    const RollingBearing& bearing = outcome.bearing;
    const double C_N = bearing.preloaded() ? bearing.C_N : bearing.set_C_N();
    outcome.heavy = heavy_load(conditions, outcome.rating.peak_P_N, heavy_load_limit_N(C_N));
    const double dmn = conditions.most.rpm * bearing.pitch_mm;
    if (dmn > centrifugal_dmn && bearing.kind != RollingKind::cylindrical) outcome.high_dmn = dmn;
    outcome.short_swing =
        std::any_of(conditions.duty.begin(), conditions.duty.end(), [](const DutyStep& step) {
            return step.motion.swings() && step.motion.swing_deg < short_swing_deg;
        });
    const Margin* temperature = rated.assessment.margins.find(Criterion::temperature);
    outcome.hot = conditions.temperature_C > standard_temperature_limit_C &&
                  (!temperature || temperature->met);
    outcome.special_preload =
        !bearing.preloaded() && bearing.rows.opposed() && !rated.bearing.option("preload").empty();
    outcome.method_extended =
        rated.variant.arrangement->rows.loaded == 3 || conditions.reversing_thrust;
    outcome.caveats = caveats_of(rated);
}

}  // namespace

std::unique_ptr<const MethodOutcome> compute_rolling(const RatedBearing& rated) {
    const Conditions& conditions = rated.conditions;
    const RollingBearing bearing = rolling_of(rated.variant, conditions);
    const RollingRating rating = rate_rolling(bearing, conditions.duty, conditions.factors);

    auto outcome = std::make_unique<RollingOutcome>();
    outcome->bearing = bearing;
    outcome->rating = rating;
    outcome->preload = set_preload(rated.variant);
    outcome->uses_f0 = bearing.kind != RollingKind::cylindrical && needs_f0(bearing.angle_deg) &&
                       rating.row_thrust_N > 0;
    outcome->thrust_C0_N = bearing.C0_N * (bearing.preloaded() ? 1 : bearing.rows.loaded);
    outcome->life_rows = bearing.preloaded() ? 1 : bearing.rated_rows();
    outcome->speed = speed_limit(rated.variant, conditions.oil);
    find_rolling_steps(conditions, *outcome);
    if (rating.life) find_rolling_lives(rated, *rating.life, *outcome);
    find_rolling_cautions(rated, *outcome);
    return outcome;
}

}  // namespace raceway
