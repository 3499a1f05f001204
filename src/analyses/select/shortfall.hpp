#pragma once

#include "analyses/select/scope.hpp"
#include "bearing/margins.hpp"

/// How far a form is from doing the job, by which near misses are ranked: the sum of the logarithms
/// of the ratios that it misses by. It is 0 only where nothing is missed.
namespace raceway {

[[nodiscard]] double shortfall(const Margins& margins);
[[nodiscard]] double shortfall(const ScopeMisses& misses);

}  // namespace raceway
