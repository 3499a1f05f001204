#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace raceway {

/// Removes and returns the first character of UTF-8 text; U+FFFD for a byte that is not UTF-8.
char32_t take_character(std::string_view& text);
void append_character(std::string& text, char32_t character);

/// Replaces full-width forms, dashes, minus signs and unusual spaces with their ASCII twins.
[[nodiscard]] std::string fold_width(std::string_view text);
[[nodiscard]] std::string upper_case(std::string_view text);
[[nodiscard]] std::string_view trimmed(std::string_view text);
/// The non-empty pieces between separators.
[[nodiscard]] std::vector<std::string> split(std::string_view text, char separator = ' ');
/// At most `limit` characters of a user's text, to quote in a message.
[[nodiscard]] std::string excerpt(std::string_view text, std::size_t limit = 40);

/// Insertions, deletions, substitutions and swaps of neighbours that turn one into the other.
[[nodiscard]] std::size_t edit_distance(std::string_view a, std::string_view b);
/// The name most like `word`, whatever the letter case. Empty if there are no names.
[[nodiscard]] std::string nearest(std::string_view word, const std::vector<std::string>& names);

}  // namespace raceway
