#pragma once

#include "base/locale.hpp"
#include "base/node.hpp"

/// A number's field in the user's units. What is typed is kept as typed, together with the unit
/// that the field showed, so changing units never alters it.
namespace raceway {

/// What a draft holds for text typed into a field.
[[nodiscard]] Node entered_number(std::string_view typed, Unit unit, const Locale& locale);

/// What the field shows for a value of a draft.
[[nodiscard]] std::string entry_text(const Node& value, Unit unit, const Locale& locale);

}  // namespace raceway
