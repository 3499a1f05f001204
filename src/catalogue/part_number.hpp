#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "base/text.hpp"
#include "catalogue/part.hpp"
#include "catalogue/typed_code.hpp"

/// The number that an order code starts with, before any option.
namespace raceway {

/// The designation without the option codes that the table prints in it: NN3020 of NN3020MBKR.
[[nodiscard]] std::string part_number(const Part& part);

/// The part with the options that its printed designation implies.
[[nodiscard]] Bearing as_printed(const Part& part);

/// A piece of a number, such as its bore code.
struct NumberField {
    std::string name;
    std::string code;
    Text meaning;
};

/// The whole number with its series, and then the pieces that the maker's pack explains.
[[nodiscard]] std::vector<NumberField> number_fields(const Part& part);

/// One way to write a part, as a key to compare with what was typed.
struct Spelling {
    enum class Kind : std::uint8_t { printed, number, superseded };

    std::string key;
    const Part* part = nullptr;
    Kind kind = Kind::number;
};

/// Adds the printed designation, then the numbers that options may follow.
void add_spellings(const Part& part, const CodeWords& words, std::vector<Spelling>& spellings);

}  // namespace raceway
