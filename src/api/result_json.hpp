#pragma once

#include "api/run_case.hpp"
#include "base/locale.hpp"

namespace raceway {

/// A result in the JSON form that docs/cases.md describes.
[[nodiscard]] Node result_node(const Result& result, const Locale& locale);
[[nodiscard]] Node results_node(const Results& results, const Locale& locale);

}  // namespace raceway
