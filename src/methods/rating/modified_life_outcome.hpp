#pragma once

#include <optional>

#include "bearing/rating_method.hpp"

/// The life at another reliability, and with the effect of lubrication and dirt.
namespace raceway {

/// At the slowest step that moves.
struct OilFilm {
    double speed_rpm = 0;
    bool slow = false;  ///< which formula gives the viscosity needed
    double needed_mm2s = 0;
    double kappa = 0;
    bool capped = false;  ///< more than counts
    bool thin = false;
    bool none = false;  ///< too thin for any a_ISO
};

struct LifeModification {
    double a_iso = 1;
    bool capped = false;
    bool Cu_entered = false;
    bool summed = false;  ///< over steps or sides that each have an a_ISO of their own
};

struct ModifiedLifeOutcome {
    FatigueModel model;
    Life basic;
    std::optional<OilFilm> film;  ///< where the viscosity is known
    std::optional<LifeModification> modification;
    std::optional<double> Lnm_h;  ///< absent without a film to speak of
};

/// `model` is that of one side of a preloaded set.
[[nodiscard]] ModifiedLifeOutcome modified_life_outcome(
    const RatedBearing& rated, const FatigueModel& model, const Life& life,
    const std::optional<ModifiedLife>& modified);

void present_oil_film_check(const ModifiedLifeOutcome& outcome, Result& result);
/// a1, kappa, a_ISO and Lnm, with their working.
void present_modified_life(const Conditions& conditions, const ModifiedLifeOutcome& outcome,
                           Result& result);

}  // namespace raceway
