#pragma once

#include <set>
#include <string>
#include <string_view>

#include "base/text.hpp"

namespace raceway::test {

using MessageKeys = std::set<std::string, std::less<>>;

/// The keys of the English messages that start with `prefix`, without it.
[[nodiscard]] MessageKeys keys_of_messages(std::string_view prefix);
/// Likewise, of the messages in a text and in its arguments.
[[nodiscard]] MessageKeys keys_in(const Text& text, std::string_view prefix);
/// Those of `wanted` that are not in `found`, as text for a failed test to show.
[[nodiscard]] std::string keys_lacking(const MessageKeys& wanted, const MessageKeys& found);

}  // namespace raceway::test
