#pragma once

#include "catalogue/part.hpp"
#include "drawing/section.hpp"

namespace raceway {

/// The cut faces of a rolling bearing or set. Its bore, outside diameter and width must be known;
/// the rolling elements and shoulders are estimated from them.
[[nodiscard]] Profile rolling_profile(const Bearing& bearing);

}  // namespace raceway
