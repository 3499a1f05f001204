#pragma once

#include <optional>
#include <string_view>

namespace raceway {

/// The nearest double to a decimal number such as "12", "-0.5", ".5" or "2.5e3", whatever the C
/// locale. Empty unless all of the text is one finite number, with no space, "+" or unit around it.
[[nodiscard]] std::optional<double> read_decimal(std::string_view text);

/// Reads the decimal number that text starts with, and removes it: "12x1.5" gives 12 and leaves
/// "x1.5". One too large for a double is infinite. Empty, with text untouched, if there is none.
[[nodiscard]] std::optional<double> take_decimal(std::string_view& text);

}  // namespace raceway
