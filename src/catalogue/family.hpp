#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace raceway {

/// Names a kind of bearing. To learn what one can do, ask `kind_of` in bearing/kind.hpp.
enum class Family : std::uint8_t {
#define RACEWAY_FAMILY(name, columns) name,
#include "catalogue/families.inc"
#undef RACEWAY_FAMILY
};

/// The names that cases and results use, in the order of Family.
[[nodiscard]] const std::vector<std::string>& family_names();
[[nodiscard]] const std::string& family_name(Family family);
[[nodiscard]] std::optional<Family> find_family(std::string_view name);

/// The columns that a table of such parts must have, between spaces.
[[nodiscard]] std::string_view family_columns(Family family);

}  // namespace raceway
