#pragma once

#include <optional>
#include <string_view>

#include "engine/result.hpp"

/// Reading inputs by name, as release 0.1 did.
namespace raceway {

/// The number at a validated input that may be absent.
[[nodiscard]] std::optional<double> optional_number(const Node& node);

void require_entered(const Bearing& bearing, std::string_view names, Result& result);

}  // namespace raceway
