#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace raceway {

/// What reading a designation needs to know of the makers.
struct CodeWords {
    std::vector<std::string> brands;  ///< in upper case
    /// After these, a word such as "10X" ends a number, and is no quantity.
    std::vector<std::string> letters_before_x;
};

/// A designation with everything removed that people vary.
struct TypedCode {
    std::string shown;         ///< upper case, without separators, brand or quantity
    std::string key;           ///< the same with the letter O as zero; what is compared
    std::vector<bool> breaks;  ///< whether a separator stood before each character
    std::string brand;         ///< the one that was typed, if any

    /// How many separators fall inside [first, first + size).
    [[nodiscard]] int breaks_within(std::size_t first, std::size_t size) const;
};

[[nodiscard]] TypedCode read_typed_code(std::string_view text, const CodeWords& known);

/// The key of a designation or code that the catalogue prints.
[[nodiscard]] std::string code_key(std::string_view printed);

}  // namespace raceway
