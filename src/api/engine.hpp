#pragma once

#include <string>
#include <string_view>

namespace raceway {

/// Runs a case, or an array of cases, and returns the result or results as JSON text.
/// Bad input comes back as a result with "ok": false; nothing is thrown.
[[nodiscard]] std::string calc_json(std::string_view case_json, std::string_view language = "en");

/// The JSON Schema of a case.
[[nodiscard]] std::string schema_json();

}  // namespace raceway
