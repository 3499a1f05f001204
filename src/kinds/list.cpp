// The kinds of catalogue/families.inc, each from its own file.
#include "bearing/kind.hpp"

namespace raceway {

#define RACEWAY_FAMILY(name, columns) Kind name##_kind();
#include "catalogue/families.inc"
#undef RACEWAY_FAMILY

const std::vector<Kind>& kinds() {
    static const std::vector<Kind> all = [] {
        std::vector<Kind> listed;
#define RACEWAY_FAMILY(name, columns) listed.emplace_back(name##_kind()).family = Family::name;
#include "catalogue/families.inc"
#undef RACEWAY_FAMILY
        return listed;
    }();
    return all;
}

}  // namespace raceway
