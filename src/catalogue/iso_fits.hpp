#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/fit_limits.hpp"

/// ISO 286 limits, from the reference pack's tables.
namespace raceway {

/// The classes that bearing catalogues list, loosest first.
[[nodiscard]] std::vector<std::string> fit_classes(Seat seat);

/// Small letters are shafts and capitals holes; "Js7" is JS7. Absent for a class that is not in
/// fit_classes(), and for a size at which the class is not defined.
[[nodiscard]] std::optional<Deviation> fit_limits(std::string_view fit_class, double diameter_mm);

}  // namespace raceway
