#pragma once

#include "base/node.hpp"

namespace raceway {

/// The JSON Schema (draft 2020-12) of a case, from the analyses' declarations.
[[nodiscard]] Node case_schema();

}  // namespace raceway
