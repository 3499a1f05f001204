#pragma once

#include "catalogue/part.hpp"
#include "drawing/section.hpp"

/// The cut faces of rolling bearings. The bore, outside diameter and width must be known; the
/// rolling elements and shoulders are estimated from them.
namespace raceway {

[[nodiscard]] Profile deep_groove_profile(const Bearing& bearing);
/// One angular contact bearing, or a set of them.
[[nodiscard]] Profile ball_set_profile(const Bearing& bearing);
/// A back-to-back pair within the printed width.
[[nodiscard]] Profile ball_pair_profile(const Bearing& bearing);
[[nodiscard]] Profile double_direction_profile(const Bearing& bearing);
/// A flanged housing round a set.
[[nodiscard]] Profile housed_profile(const Bearing& bearing);
[[nodiscard]] Profile roller_profile(const Bearing& bearing);
/// Of a crossed roller bearing whose shoulders are not known.
[[nodiscard]] Profile crossed_roller_profile(const Bearing& bearing);

/// The section of the profile that the bearing's kind has.
[[nodiscard]] Figure rolling_section(const Bearing& bearing, const Load& load);

}  // namespace raceway
