#include "analyses/select/scope.hpp"

#include <algorithm>
#include <cmath>

namespace raceway {
namespace {

bool asks_for_size(const SizeBound& bound) {
    return bound.min_mm != 0 || !std::isinf(bound.max_mm);
}

/// A part that lacks the size fits only where nothing is asked of it.
bool fits_bound(double size_mm, const SizeBound& bound) {
    return size_mm > 0 ? size_mm >= bound.min_mm && size_mm <= bound.max_mm : !asks_for_size(bound);
}

}  // namespace

bool limits_shape(const Scope& scope) {
    return scope.mounting_holes ||
           std::any_of(scope.sizes.begin(), scope.sizes.end(), asks_for_size);
}

ScopeMisses scope_misses(const Variant& form, const Scope& scope, bool accurate) {
    const Part& part = *form.part;
    ScopeMisses misses{.mounting_holes = scope.mounting_holes && !part.traits.mounting_holes,
                       .accuracy_class = accurate ? 0 : scope.accuracy_class};
    const std::array sizes_mm{part.bore_mm, part.outside_mm, form.width_mm()};
    for (std::size_t i = 0; i < sizes_mm.size(); ++i) {
        const SizeBound& bound = scope.sizes[i];
        if (fits_bound(sizes_mm[i], bound)) continue;
        misses.sizes.push_back(
            {i, sizes_mm[i], std::clamp(sizes_mm[i], bound.min_mm, bound.max_mm)});
    }
    return misses;
}

}  // namespace raceway
