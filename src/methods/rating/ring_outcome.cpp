#include "methods/rating/ring_outcome.hpp"

#include <algorithm>

#include "catalogue/facts.hpp"
#include "core/least_safety.hpp"
#include "core/rating_limits.hpp"
#include "methods/rating/assessment.hpp"

namespace raceway {
namespace {

/// THK prints no limiting speed. This threshold for a caution is Raceway's own.
constexpr double cautious_dpn = 60000;

std::optional<RingOutcome::SmallSwing> small_swing_of(const Part& part,
                                                      const std::vector<DutyStep>& duty) {
    double least_deg = unbounded;
    for (const DutyStep& step : duty) {
        if (step.motion.swings()) least_deg = std::min(least_deg, step.motion.swing_deg);
    }
    // Without shoulders to go by, a roller is taken as a tenth of the pitch circle, which is large.
    const double room_mm =
        part.row.figure("shaft_shoulder_mm") ? ring_roller_room_mm(part) : part.pitch_mm / 10;
    const double limit_deg = ring_small_swing_deg(room_mm, part.pitch_mm);
    if (least_deg >= limit_deg) return std::nullopt;
    return RingOutcome::SmallSwing{least_deg, limit_deg};
}

std::optional<RingOutcome::HighSpeed> high_ring_speed(const Bearing& bearing,
                                                      const std::vector<DutyStep>& duty) {
    double top_rpm = 0;
    for (const DutyStep& step : duty) top_rpm = std::max(top_rpm, step.motion.equivalent_rpm());
    const double dpn = top_rpm * bearing.part->pitch_mm;
    if (dpn <= cautious_dpn) return std::nullopt;
    return RingOutcome::HighSpeed{dpn, cautious_dpn,
                                  bearing.is_entered() || has_fact(bearing, "warns_of_heat")};
}

ModifiedLifeOutcome modified_ring_life(const RatedBearing& rated, const Ring& ring,
                                       const Life& life) {
    const Conditions& conditions = rated.conditions;
    const double Cu_N = fatigue_limit_N(rated.part(), Contact::roller, ring.C0_N);
    std::optional<ModifiedLife> modified;
    if (conditions.factors.lubrication)
        modified = ring_modified_life(ring, Cu_N, conditions.duty, conditions.factors);
    return modified_life_outcome(rated, {Contact::roller, ring.C_N, Cu_N, ring.pitch_mm}, life,
                                 modified);
}

}  // namespace

std::unique_ptr<const MethodOutcome> compute_ring(const RatedBearing& rated) {
    const Conditions& conditions = rated.conditions;
    const std::vector<DutyStep>& duty = conditions.duty;
    const Margins& margins = rated.assessment.margins;
    const Ring ring = ring_of(rated.part());
    const RingRating rating = rate_ring(ring, duty, conditions.factors.alpha());

    auto outcome = std::make_unique<RingOutcome>();
    outcome->ring = ring;
    outcome->rating = rating;
    outcome->heaviest = ring_equivalent_load(duty[rating.safety.step].load, ring.pitch_mm);
    outcome->least_fs = margins.find(Criterion::static_safety)->limit;
    outcome->advised_fs = ring_advised_fs;
    if (rating.life) outcome->modified = modified_ring_life(rated, ring, *rating.life);
    for (const std::size_t i : worked_steps(conditions, rating.safety.step))
        outcome->worked.push_back({i, ring_equivalent_load(duty[i].load, ring.pitch_mm)});
    outcome->rows = duty_rows(conditions, rating.life, roller_exponent, [&](const Load& load) {
        const EquivalentLoad equivalent = ring_equivalent_load(load, ring.pitch_mm);
        return StepFigures{equivalent.P_N, ratio(ring.C0_N, equivalent.P0_N)};
    });

    outcome->advice = safety_advice(margins, ring_advised_fs, "advised");
    outcome->small_swing = small_swing_of(rated.part(), duty);
    outcome->high_speed = high_ring_speed(rated.bearing, duty);
    outcome->heavy = heavy_load(conditions, rating.peak_P_N, heavy_load_limit_N(ring.C_N));
    outcome->preloaded = has_fact(rated.bearing, "preloaded_by_clearance");
    outcome->caveats = caveats_of(rated);
    return outcome;
}

}  // namespace raceway
