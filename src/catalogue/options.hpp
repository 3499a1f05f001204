#pragma once

#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "base/text.hpp"
#include "catalogue/catalogue.hpp"

namespace raceway {

struct OptionCode {
    std::string code;  ///< empty for what an order code means by leaving the field out
    Text meaning;
    Text refusal;           ///< why the maker does not offer it on this part; empty if it does
    Text caution;           ///< for a code offered with reservations
    bool numbered = false;  ///< a figure may follow, and becomes part of the code: CP10
    const Part* other_part = nullptr;  ///< set if the code belongs to another row of the table
};

/// One field of an order code, with every code that the part's family knows for it.
struct OptionField {
    std::string name;
    std::vector<OptionCode> codes;
    std::string standard;  ///< the code that holds if none is given, and is then written out
    std::vector<std::pair<std::string, std::string>>
        superseded;       ///< old codes and their successors
    bool written = true;  ///< false if the part number already says it

    /// The code given, or else the standard one.
    [[nodiscard]] std::string_view code_of(const Bearing& bearing) const;
    [[nodiscard]] const OptionCode* find(std::string_view code) const;
};

/// The fields in the order they are written. What one offers may depend on the others' codes.
[[nodiscard]] std::vector<OptionField> option_fields(const Catalogue& catalogue,
                                                     const Bearing& bearing);

/// The code to append for the coarsest class offered that is at least as fine as ISO class 6, 5, 4
/// or 2. Empty if the standard part already is; absent if there is none.
[[nodiscard]] std::optional<std::string> accuracy_code(const Catalogue& catalogue, const Part& part,
                                                       int iso_class);

}  // namespace raceway
