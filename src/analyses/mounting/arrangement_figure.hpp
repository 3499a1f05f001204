#pragma once

#include <optional>

#include "catalogue/part.hpp"
#include "drawing/scene.hpp"

namespace raceway {

/// The limits on the shoulders' diameters that a maker prints.
struct PrintedShoulders {
    std::optional<double> shaft_least_mm;
    std::optional<double> taper_least_mm;  ///< at the large end of a tapered bore
    std::optional<double> shaft_most_mm;
    std::optional<double> housing_most_mm;
    std::optional<double> housing_least_mm;
};

/// Half the section between shaft, housing, nut and cover, or flanges. The kind must have a
/// profile.
[[nodiscard]] Figure arrangement_figure(const Bearing& bearing, const PrintedShoulders& shoulders);

}  // namespace raceway
