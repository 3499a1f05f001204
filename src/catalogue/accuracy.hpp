#pragma once

#include <optional>
#include <string_view>

#include "catalogue/part.hpp"
#include "core/fit_limits.hpp"

/// The tolerances of rings whose maker prints a table for each accuracy class.
namespace raceway {

/// Each figure is absent where the maker prints none for that size and class.
struct RingAccuracy {
    std::optional<Deviation> diameter;  ///< of the mean bore or outside diameter
    std::optional<double> radial_runout_um;
    std::optional<double> axial_runout_um;
    Row runout_row;
};

struct ClassAccuracy {
    RingAccuracy inner;  ///< a tapered bore's deviation is that of its small end
    RingAccuracy outer;
    std::optional<Deviation> width;  ///< of one bearing that is not matched, or of a built-in pair
};

/// The class given, or else the standard of a series that has one. Empty if neither.
[[nodiscard]] std::string_view accuracy_class_of(const Bearing& bearing);

/// Has no figures for an empty class, or a part whose maker has no such tables.
[[nodiscard]] ClassAccuracy class_accuracy(const Bearing& bearing, std::string_view accuracy_class);

}  // namespace raceway
