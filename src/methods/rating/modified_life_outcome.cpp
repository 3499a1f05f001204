#include "methods/rating/modified_life_outcome.hpp"

#include <algorithm>

#include "core/rating_limits.hpp"

namespace raceway {
namespace {

/// a_ISO is found as a ratio of two lives, so it meets its cap only to within rounding.
constexpr double capped_a_iso = greatest_a_iso * (1 - 1e-9);

OilFilm oil_film_of(const std::vector<DutyStep>& duty, double pitch_mm, double kappa) {
    double slowest_rpm = unbounded;
    for (const DutyStep& step : duty) {
        if (step.share * step.motion.equivalent_rpm() > 0)
            slowest_rpm = std::min(slowest_rpm, step.motion.equivalent_rpm());
    }
    return {.speed_rpm = slowest_rpm,
            .slow = slowest_rpm<reference_viscosity_break_rpm,
                                .needed_mm2s = reference_viscosity_mm2s(slowest_rpm, pitch_mm),
                                .kappa = kappa, .capped = kappa>
                greatest_kappa,
            .thin = kappa < 1,
            .none = kappa < least_kappa};
}

}  // namespace

ModifiedLifeOutcome modified_life_outcome(const RatedBearing& rated, const FatigueModel& model,
                                          const Life& life,
                                          const std::optional<ModifiedLife>& modified) {
    const Conditions& conditions = rated.conditions;
    ModifiedLifeOutcome outcome{model, life};
    if (!modified) {
        outcome.Lnm_h = conditions.a1 * life.L10_h;
        return outcome;
    }
    outcome.film = oil_film_of(conditions.duty, model.pitch_mm, modified->kappa);
    if (!modified->Lm_h) return outcome;
    outcome.Lnm_h = conditions.a1 * *modified->Lm_h;
    if (std::isfinite(life.L10_h)) {
        const double a_iso = *modified->Lm_h / life.L10_h;
        outcome.modification = LifeModification{
            .a_iso = a_iso,
            .capped = a_iso > capped_a_iso,
            .Cu_entered = rated.part().row.figure("Cu_N").has_value(),
            .summed = conditions.duty.size() > 1 || rated.variant.preload != nullptr};
    }
    return outcome;
}

}  // namespace raceway
