#include "bearing/kind.hpp"

namespace raceway {

std::vector<Family> families_where(bool (*holds)(const Kind&)) {
    std::vector<Family> families;
    for (const Kind& kind : kinds()) {
        if (holds(kind)) families.push_back(kind.family);
    }
    return families;
}

std::vector<Family> rotary_families() {
    return families_where([](const Kind& kind) { return kind.movement == Movement::turning; });
}

Figure bearing_section(const Bearing& bearing, const Load& load) {
    return kind_of(*bearing.part).section(bearing, load);
}

}  // namespace raceway
