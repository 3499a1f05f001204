#pragma once

#include <vector>

#include "service/clearance_input.hpp"

/// The pictures of where a clearance goes.
namespace raceway {

/// The seats' and the rings' limits, against their nominal diameters.
[[nodiscard]] Figure tolerance_zones(const InstalledBearing& installed);

/// From initial to operating clearance for parts at the middle of their tolerances.
[[nodiscard]] Figure clearance_waterfall(const ClearanceModel& model, const ClearanceState& middle,
                                         const ClearanceRanges& ranges);

/// Has nothing to draw if every bearing of the sample is alike.
[[nodiscard]] Figure clearance_histogram(const std::vector<double>& sample_um,
                                         const Span& worst_um);

}  // namespace raceway
