#pragma once

#include <vector>

#include "core/duty.hpp"
#include "drawing/scene.hpp"

namespace raceway {

/// One cut face of a bearing. x is the radius and y runs along the axis from the middle, in mm.
struct Piece {
    enum class Kind : std::uint8_t { inner_ring, outer_ring, element, hole, seal, line };

    Kind kind = Kind::inner_ring;
    std::vector<Point> outline_mm;
};

struct Profile {
    double bore_mm = 0;
    double outside_mm = 0;
    double width_mm = 0;
    double pitch_mm = 0;  ///< 0 if unknown
    std::vector<Piece> pieces;
    int bearings = 1;      ///< side by side, which make up the width
    double flange_mm = 0;  ///< a diameter beyond the outside one
};

/// A dimension between two coordinates. Its pattern gets the distance as {0}.
struct Extent {
    const char* pattern = "";
    double from_mm = 0;
    double to_mm = 0;
};

/// The cut faces of a part that is not round, in mm.
struct Sketch {
    std::vector<Piece> pieces;
    std::vector<Extent> lengths;  ///< along x
    Extent height;
    bool upright = false;  ///< the radial load presses from above
};

/// The whole section to scale, with its dimensions and an arrow for each load that is not zero,
/// and below it one side enlarged, unless that would show no more.
[[nodiscard]] Figure section_figure(Profile profile, const Load& load, Text caption);
/// To scale, with its dimensions, and an arrow for each load.
[[nodiscard]] Figure sketch_figure(Sketch sketch, const Load& load, Text caption);

}  // namespace raceway
