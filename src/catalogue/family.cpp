#include "catalogue/family.hpp"

#include <algorithm>
#include <array>

namespace raceway {

const std::vector<std::string>& family_names() {
    static const std::vector<std::string> names{
#define RACEWAY_FAMILY(name, columns) #name,
#include "catalogue/families.inc"
#undef RACEWAY_FAMILY
    };
    return names;
}

const std::string& family_name(Family family) {
    return family_names()[static_cast<std::size_t>(family)];
}

std::optional<Family> find_family(std::string_view name) {
    const std::vector<std::string>& names = family_names();
    const auto found = std::find(names.begin(), names.end(), name);
    if (found == names.end()) return std::nullopt;
    return static_cast<Family>(found - names.begin());
}

std::string_view family_columns(Family family) {
    static constexpr std::array needed{
#define RACEWAY_FAMILY(name, columns) columns,
#include "catalogue/families.inc"
#undef RACEWAY_FAMILY
    };
    return needed.at(static_cast<std::size_t>(family));
}

}  // namespace raceway
