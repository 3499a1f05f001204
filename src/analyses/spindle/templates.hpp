#pragma once

#include "engine/analysis.hpp"

/// NSK's six spindle arrangements, and a ball screw, as designs to start from.
namespace raceway {

/// `template`: {`arrangement`, `bore_mm`}.
[[nodiscard]] Field template_field();

/// The `sections` and `supports` that the case's template stands for, at its speed and with its
/// lubricant. Adds NSK's guidance on dm n, or errors.
[[nodiscard]] Node expand_template(const Catalogue& catalogue, const Node& inputs, double top_rpm,
                                   Result& result);

}  // namespace raceway
