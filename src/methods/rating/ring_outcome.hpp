#pragma once

#include "core/ring.hpp"
#include "methods/rating/findings.hpp"
#include "methods/rating/modified_life_outcome.hpp"

/// The rating of a crossed roller ring.
namespace raceway {

struct RingOutcome final : MethodOutcome {
    struct WorkedStep {
        std::size_t index = 0;
        EquivalentLoad equivalent;
    };
    /// A swing so small that the rollers' tracks do not overlap.
    struct SmallSwing {
        double swing_deg = 0;
        double limit_deg = 0;
    };
    struct HighSpeed {
        double dpn = 0;
        double limit_dpn = 0;
        bool heat_warned_of =
            false;  ///< by its maker, or by the method's author for an entered part
    };

    Ring ring;
    RingRating rating;
    EquivalentLoad heaviest;
    double least_fs = 0;
    double advised_fs = 0;
    std::optional<ModifiedLifeOutcome> modified;
    std::vector<WorkedStep> worked;
    std::vector<DutyRow> rows;

    std::optional<SafetyAdvice> advice;
    std::optional<SmallSwing> small_swing;
    std::optional<HighSpeed> high_speed;
    std::optional<HeavyLoad> heavy;
    bool preloaded = false;  ///< by its clearance class, which the method ignores
    Caveats caveats;

    void present_checks(const RatedBearing& rated, Result& result) const override;
    void present_details(const RatedBearing& rated, Result& result) const override;
};

[[nodiscard]] std::unique_ptr<const MethodOutcome> compute_ring(const RatedBearing& rated);

}  // namespace raceway
