#pragma once

#include <optional>

#include "engine/result.hpp"

namespace raceway {

/// The refusal that must stand in for a result with a NaN or a negative infinity anywhere in it:
/// in a value, a margin, a step, a table or the arguments of a message. Every comparison with a NaN
/// is false, so the checks beside one cannot be trusted either. Positive infinity is an answer,
/// such as the life of a bearing with no load. Empty for a sound result, and for a refusal.
[[nodiscard]] std::optional<Result> refusal_if_undefined(const Result& result);

}  // namespace raceway
