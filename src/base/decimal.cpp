#include "base/decimal.hpp"

#include <fast_float/fast_float.h>

#include <cmath>
#include <system_error>

namespace raceway {

std::optional<double> take_decimal(std::string_view& text) {
    // The library would also read the words "inf" and "nan".
    if (text.find_first_of(".0123456789") != (text.starts_with('-') ? 1 : 0)) return std::nullopt;
    double value = 0;
    const auto read = fast_float::from_chars(text.data(), text.data() + text.size(), value);
    if (read.ec == std::errc::invalid_argument) return std::nullopt;
    text.remove_prefix(static_cast<std::size_t>(read.ptr - text.data()));
    return value;
}

std::optional<double> read_decimal(std::string_view text) {
    const std::optional<double> value = take_decimal(text);
    return value && text.empty() && std::isfinite(*value) ? value : std::nullopt;
}

}  // namespace raceway
