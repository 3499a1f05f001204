#pragma once

#include <string>
#include <string_view>

#include "base/text.hpp"

namespace raceway {

struct DecodedText {
    std::string utf8;
    Text error;  ///< empty on success
};

/// Reads a file's bytes as text: UTF-8 or UTF-16, with or without a byte-order mark, or else the
/// likeliest of CP949, Shift-JIS and Windows-1252. Refuses more than 20 MB, and what is no text.
[[nodiscard]] DecodedText decode_text(std::string_view bytes);

}  // namespace raceway
