// The kinds of catalogue/families.inc, each from its own file.
#include <stdexcept>

#include "bearing/kind.hpp"
#include "bearing/rating_method.hpp"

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
        for (const Kind& kind : listed) {
            if (!kind.rating->covers(kind))
                throw std::logic_error(family_name(kind.family) +
                                       " claims a load that its method lacks");
        }
        return listed;
    }();
    return all;
}

}  // namespace raceway
