#pragma once

#include <optional>

/// The raceways of a bearing whose maker does not print them.
namespace raceway {

struct ElementSpace {
    double room_mm = 0;  ///< from the pitch diameter to the nearer of the bore and the outside
    bool rollers = false;
    bool crossed = false;                   ///< rollers at 45°
    std::optional<double> element_mm;       ///< the element's diameter, where it is known
    std::optional<double> shoulder_gap_mm;  ///< radial, between the shoulders of crossed rollers
};

/// How far each raceway's diameter is from the pitch diameter, in mm.
///   Dw cos α, with α = 45° for crossed rollers and 0 otherwise
/// A Dw that is unknown, or too large for the room, gives way to the gap between the shoulders.
/// Without that, the reach is 0.5 of the room for rollers and 0.6 for balls: usual proportions,
/// and no maker's figures.
[[nodiscard]] double element_reach_mm(const ElementSpace& space);

}  // namespace raceway
