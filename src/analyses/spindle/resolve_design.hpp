#pragma once

#include <optional>

#include "analyses/spindle/inputs.hpp"

namespace raceway {

/// The inputs on `layout`, which is their own or their template's. Refuses a spindle that cannot be
/// put together, or that nothing holds against its loads.
[[nodiscard]] std::optional<SpindleDesign> resolve_design(const SpindleInputs& inputs,
                                                          const SpindleLayout& layout,
                                                          Context& context);

}  // namespace raceway
