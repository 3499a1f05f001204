#pragma once

#include <string>
#include <vector>

#include "engine/field.hpp"

namespace raceway {

struct FieldError {
    std::string field;  ///< a path such as "duty[0].Fr_N"
    Text message;
};

/// Checks an object against its declaration and reports every problem, up to a hundred.
/// Reads typed text into numbers and choices, and fills in defaults.
[[nodiscard]] std::vector<FieldError> validate(const Fields& fields, Node& object);

/// "Label: problem", for a problem that an analysis finds between valid fields.
[[nodiscard]] FieldError field_error(std::string path, const Text& label, const Text& problem);

}  // namespace raceway
