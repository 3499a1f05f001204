#pragma once

#include "catalogue/part.hpp"
#include "core/duty.hpp"
#include "drawing/scene.hpp"

namespace raceway {

/// A section of any part, to scale, with arrows for the load. Its `draw` is empty if the part
/// lacks the dimensions for one.
[[nodiscard]] Figure bearing_section(const Bearing& bearing, const Load& load);

}  // namespace raceway
