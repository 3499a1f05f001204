#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "base/units.hpp"
#include "engine/field.hpp"

/// Which input a column of a spreadsheet holds.
namespace raceway {

/// Free text, which is validated as a designation is.
[[nodiscard]] Field text_field(std::string_view name);

/// An input that fits in one cell, and where it goes in a case.
struct Slot {
    const Field* field = nullptr;
    std::string path;
    std::string name;  ///< as a heading
};

/// Those of the fields, of their objects, and of one duty step.
[[nodiscard]] std::vector<Slot> slots_of(const Fields& fields);

struct Heading {
    std::string text;
    const Slot* slot = nullptr;
    UnitForm form;
    bool ignored = false;  ///< a step's number, or a comment
    Text error;
};

/// Takes an input's name or its English label, in any letter case, with any unit that fits it:
/// "Fr_N", "fr (kN)", "Fr [kgf]", "Radial load".
[[nodiscard]] Heading read_heading(std::string_view text, const std::vector<Slot>& slots);

}  // namespace raceway
