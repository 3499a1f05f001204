#pragma once

#include "core/contact/inner_geometry.hpp"

namespace raceway {

/// The angle in a groove at which its shoulder is taken to begin. A maker's permissible axial load
/// for one row keeps the contact off it, so it is at least as high as the contact reaches under
/// that load. Without one (0), a shoulder is taken as 0.2 Dw high, or 30° beyond a steep contact
/// angle.
[[nodiscard]] double shoulder_angle_deg(const InnerGeometry& row, double permissible_axial_N);

}  // namespace raceway
