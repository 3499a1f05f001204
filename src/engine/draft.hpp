#pragma once

#include "engine/field.hpp"

/// A draft is a case as a form holds it: with typed text, empty fields, selectors, and the inputs
/// of other analyses and of options that are not selected, so that nothing typed is ever lost.
namespace raceway {

/// Whether anything but blanks and selectors was entered in or below this node.
[[nodiscard]] bool is_filled(const Node& draft);

/// The part of a draft that the fields declare and the selectors pick, ready for validation.
[[nodiscard]] Node inputs_of(const Fields& fields, const Node& draft);

/// The same as plain JSON: without selectors, and with typed text read where it can be.
/// Text that cannot be read is kept as a string, which validation refuses by field.
[[nodiscard]] Node plain_inputs_of(const Fields& fields, const Node& draft);

/// The draft of a case, with every selector set. Whatever the fields cannot hold is listed in
/// `lost` by its path.
[[nodiscard]] Node draft_of(const Fields& fields, const Node& inputs,
                            std::vector<std::string>& lost);

}  // namespace raceway
