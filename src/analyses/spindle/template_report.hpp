#pragma once

#include "analyses/spindle/templates.hpp"

/// What a result says of a template.
namespace raceway {

/// The `sections` and `supports` of a case that the template stands for.
[[nodiscard]] Node template_expansion(const ExpandedTemplate& expanded);

/// The check on its d_m n, if its maker gives guidance.
void add_guidance_check(const ExpandedTemplate& expanded, Result& result);

}  // namespace raceway
