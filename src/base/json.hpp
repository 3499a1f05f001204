#pragma once

#include <string>
#include <string_view>

#include "base/node.hpp"
#include "base/text.hpp"

namespace raceway {

inline constexpr std::size_t max_json_depth = 64;
inline constexpr std::size_t max_file_bytes = 20 << 20;

struct ParsedJson {
    Node root;
    Text error;         ///< empty on success
    std::string field;  ///< the path at which reading stopped
};

/// Whether text starts as an object, an array or a comment does.
[[nodiscard]] bool looks_like_json(std::string_view text);

/// Reads JSON, comments and trailing commas allowed. A key given twice is an error: either reading
/// could be wrong.
[[nodiscard]] ParsedJson parse_json(std::string_view text);

/// Reads a file compiled into the program. Throws std::logic_error if it is damaged.
[[nodiscard]] Node parse_embedded_json(std::string_view name, std::string_view text);

/// Writes JSON, on one line unless indented. Positive infinity becomes null, which stands for
/// an unbounded figure. NaN and negative infinity become the strings "NaN" and "-Infinity".
[[nodiscard]] std::string write_json(const Node& node, bool indented = false);

}  // namespace raceway
