#pragma once

#include <vector>

#include "service/clearance_input.hpp"

/// What can go wrong with a pair of fits, whatever the clearance.
namespace raceway {

struct SeatVerdicts {
    double tightest_um = 0;  ///< cold or running
    Span running_um;         ///< the interference
    double lost_um = 0;      ///< of the least interference, from cold to running
    double stress_MPa = 0;   ///< in the shaft or the housing
    Status yields = Status::pass;
    Status adds_preload = Status::pass;  ///< to a ring of a negative clearance class
    Status distorts = Status::pass;      ///< a thin ring
    Status loosens = Status::pass;
    Status creeps = Status::pass;
    Status seizes = Status::pass;  ///< a ring that is meant to float
};

struct HoopVerdict {
    double stress_MPa = 0;
    double limit_MPa = 0;
    Status status = Status::pass;
    std::optional<double> margin;  ///< only above the limit, so that a pass never governs
};

struct FitVerdicts {
    SeatVerdicts shaft;
    SeatVerdicts housing;
    HoopVerdict hoop;
    double least_mounted_um = 0;
    Status set_clearance = Status::pass;   ///< fails if it is too tight before any drive-up
    Status housing_growth = Status::pass;  ///< of a housing that turns, and whose size is unknown
    Status temperature = Status::pass;

    [[nodiscard]] Status worst() const;
    /// How many do not pass.
    [[nodiscard]] int warnings() const;
};

[[nodiscard]] HoopVerdict judge_hoop(double hoop_MPa);
[[nodiscard]] FitVerdicts judge_fits(const InstalledBearing& installed,
                                     const ClearanceRanges& ranges);

[[nodiscard]] Check hoop_check(const HoopVerdict& verdict);
/// The hoop stress, and whatever else does not pass.
void present_fit_checks(const InstalledBearing& installed, const FitVerdicts& verdicts,
                        Result& result);

}  // namespace raceway
