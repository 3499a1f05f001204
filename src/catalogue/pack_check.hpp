#pragma once

#include <string>
#include <vector>

#include "catalogue/pack.hpp"

/// Checks of a pack against assets/schema. Each may be run once those before it find nothing.
/// A name that is misspelt must never be taken for one that is absent, as that would drop a limit.
namespace raceway {

/// Each is "place: what is wrong".
using Problems = std::vector<std::string>;

/// Unknown, missing and mistyped members, of the pack and of its rules and order codes.
[[nodiscard]] Problems shape_problems(const Node& definition);
/// Unknown and missing columns, cells of the wrong type, and remarks on cells that are not there.
[[nodiscard]] Problems table_problems(const Node& definition);
/// Tables, series, codes, messages and rows that are named but are not there.
[[nodiscard]] Problems reference_problems(const Pack& pack);
/// Figures that no bearing has, as when newtons stand in a column of kN.
[[nodiscard]] Problems figure_problems(const Pack& pack);
/// Names and codes that could not be typed, or would be taken for others.
[[nodiscard]] Problems code_problems(const Node& definition);

/// Every code that the pack's order codes know for a field.
[[nodiscard]] std::vector<std::string> known_codes(const Node& definition, std::string_view field);

/// 'unknown WHAT "name"; did you mean "nearest"?'
[[nodiscard]] std::string unknown_name(std::string_view what, const std::string& name,
                                       const std::vector<std::string>& known);

}  // namespace raceway
