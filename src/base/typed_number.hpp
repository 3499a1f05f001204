#pragma once

#include <string_view>

#include "base/text.hpp"

namespace raceway {

struct TypedNumber {
    double value = 0;  ///< finite, in the unit of the field
    Text error;        ///< says what is wrong without naming the field; empty on success
};

/// Reads what was typed into a numeric field: "2500", "2.5 kN", "3*9.81", "(1+2)/4", "2,5",
/// full-width digits. A comma before exactly three digits ("1,500") could be a decimal or a
/// thousands mark, and is refused unless the rest of the number settles it.
[[nodiscard]] TypedNumber read_typed_number(std::string_view text, Unit unit);

}  // namespace raceway
