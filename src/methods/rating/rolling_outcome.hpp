#pragma once

#include "core/rolling.hpp"
#include "methods/rating/findings.hpp"
#include "methods/rating/modified_life_outcome.hpp"

/// The rating of ball and cylindrical roller bearings, alone and in sets.
namespace raceway {

struct RollingOutcome final : MethodOutcome {
    struct WorkedStep {
        std::size_t index = 0;
        std::optional<SetLoads> shared;  ///< in a preloaded set
        std::array<RatedLoad, 2> sides;
        std::array<bool, 2> within_e{};
    };

    RollingBearing bearing;
    RollingRating rating;
    SetPreload preload;
    bool uses_f0 = false;
    double thrust_C0_N = 0;  ///< of the rows that a rated thrust is on
    int life_rows = 1;       ///< that are rated together
    std::array<RatedLoad, 2> heaviest_sides;
    std::array<double, 2> side_L10_h{};
    StaticLoad heaviest_static;
    std::optional<ModifiedLifeOutcome> modified;
    std::optional<SpeedLimit> speed;
    std::vector<WorkedStep> worked;
    std::vector<DutyRow> rows;

    std::optional<HeavyLoad> heavy;
    std::optional<double> high_dmn;  ///< where the balls' centrifugal force counts
    bool short_swing = false;
    bool hot = false;              ///< for ordinary steel, though within any limit of its own
    bool special_preload = false;  ///< a class that has no figures, and is left out
    bool method_extended = false;  ///< to a preloaded set that its source does not treat
    Caveats caveats;

    void present_checks(const RatedBearing& rated, Result& result) const override;
    void present_details(const RatedBearing& rated, Result& result) const override;
};

[[nodiscard]] std::unique_ptr<const MethodOutcome> compute_rolling(const RatedBearing& rated);

/// From the loads of each step to the life and the static safety, with the table of the sides.
void present_rolling_working(const Conditions& conditions, const RollingOutcome& outcome,
                             Result& result);

}  // namespace raceway
