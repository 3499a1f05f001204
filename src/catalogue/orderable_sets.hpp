#pragma once

#include <vector>

#include "catalogue/arrangement.hpp"
#include "catalogue/part.hpp"

namespace raceway {

/// One bearing, and the sets that the part's order code can name, in the order of `arrangements()`.
/// A user's own part can be matched into any set.
[[nodiscard]] std::vector<const Arrangement*> orderable_sets(const Part& part);

}  // namespace raceway
