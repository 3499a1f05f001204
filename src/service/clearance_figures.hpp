#pragma once

#include <array>
#include <vector>

#include "core/clearance.hpp"
#include "core/contact/contact_duty.hpp"
#include "drawing/scene.hpp"

namespace raceway {

/// Life (in hours if `speed_rpm` is not 0) and radial stiffness, with a range shaded.
[[nodiscard]] std::array<Figure, 2> clearance_figures(const std::vector<ClearancePoint>& points,
                                                      const ClearancePoint& best,
                                                      const Span& range_um, double speed_rpm);

}  // namespace raceway
