#pragma once

#include "engine/analysis.hpp"

namespace raceway {

/// Validates the inputs, decodes their bearing and runs the analysis. The result's subject is that
/// bearing, unless the analysis names another.
[[nodiscard]] Result run_analysis(const Catalogue& catalogue, const Analysis& analysis, Node inputs,
                                  Pause* pause = nullptr);

}  // namespace raceway
