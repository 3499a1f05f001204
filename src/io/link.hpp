#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "base/node.hpp"

namespace raceway {

/// "#case=" and the case's JSON in Base64 for URLs (RFC 4648, section 5).
[[nodiscard]] std::string link_fragment(const Node& a_case);

/// Whether the text holds a link with a case, as an address or a report does.
[[nodiscard]] bool has_link(std::string_view text);
/// The JSON text of the last link in it; nothing if its Base64 is damaged.
[[nodiscard]] std::optional<std::string> linked_json(std::string_view text);

}  // namespace raceway
