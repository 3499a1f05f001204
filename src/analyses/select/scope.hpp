#pragma once

#include <array>
#include <optional>
#include <string>
#include <vector>

#include "bearing/variant.hpp"

/// What a selection asks beyond what a rating checks.
namespace raceway {

struct SizeBound {
    double min_mm = 0;
    double max_mm = unbounded;
};

struct Scope {
    std::array<SizeBound, 3> sizes;  ///< of the bore, the outside and the whole set's width
    bool mounting_holes = false;
    int accuracy_class = 0;                 ///< ISO's; 0 for any
    std::vector<std::string> families;      ///< empty for all, like the next two
    std::vector<std::string> arrangements;  ///< "single" for one bearing
    std::vector<std::string> preload_classes;
};

inline constexpr std::array<const char*, 3> size_names{"bore_mm", "outside_mm", "width_mm"};

struct SizeMiss {
    std::size_t which = 0;  ///< among `size_names`
    double size_mm = 0;     ///< 0 if the part has no such size
    double limit_mm = 0;    ///< the nearer end of the bound
};

/// How a form falls outside the scope.
struct ScopeMisses {
    std::vector<SizeMiss> sizes;
    bool mounting_holes = false;
    int accuracy_class = 0;  ///< the one that it is not made in, or 0

    [[nodiscard]] bool any() const {
        return !sizes.empty() || mounting_holes || accuracy_class > 0;
    }
};

/// Whether some form could miss it by a size or by its mounting holes.
[[nodiscard]] bool limits_shape(const Scope& scope);
/// `accurate` says whether the part is made in the scope's accuracy class.
[[nodiscard]] ScopeMisses scope_misses(const Variant& form, const Scope& scope, bool accurate);

}  // namespace raceway
