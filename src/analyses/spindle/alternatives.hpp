#pragma once

#include <vector>

#include "analyses/spindle/spindle.hpp"

namespace raceway {

/// The same spindle in the other arrangements if it is a template, or else with the other sets that
/// fit in place of its first; or with that set's other preload classes. `design` is the inputs on
/// `layout`. An alternative that is refused is left out.
[[nodiscard]] std::vector<SpindleAlternative> spindle_alternatives(const Catalogue& catalogue,
                                                                   const SpindleInputs& inputs,
                                                                   const SpindleLayout& layout,
                                                                   const SpindleDesign& design);

}  // namespace raceway
