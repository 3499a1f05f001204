#pragma once

#include <string_view>

#include "base/decimal.hpp"

namespace raceway {

/// 8 for "M8x1.25", and 0 for no thread.
[[nodiscard]] inline double thread_diameter_mm(std::string_view thread) {
    if (!thread.empty()) thread.remove_prefix(1);
    return take_decimal(thread).value_or(0);
}

}  // namespace raceway
