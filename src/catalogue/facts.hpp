#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "base/text.hpp"
#include "catalogue/part.hpp"

/// What a maker's pack says of a bearing beyond its row: "comes_greased", "shoulder_table", ...
/// assets/schema/facts.json lists the facts, and asking for any other throws std::logic_error.
/// A part that a user entered has none.
namespace raceway {

[[nodiscard]] bool has_fact(const Bearing& bearing, std::string_view fact);
[[nodiscard]] std::optional<double> fact_number(const Bearing& bearing, std::string_view fact);
/// Empty if the pack says nothing.
[[nodiscard]] const std::string& fact_text(const Bearing& bearing, std::string_view fact);
/// Null if the maker prints no such table for this bearing.
[[nodiscard]] const DataTable* fact_table(const Bearing& bearing, std::string_view fact);
/// The part's row of that table, or none.
[[nodiscard]] Row fact_row(const Bearing& bearing, std::string_view fact);

/// The band that holds the part's size, or else the row whose first cell is the part's figure of
/// the same name.
[[nodiscard]] Row row_of_part(const DataTable& table, const Part& part);

/// Whether the rule's "when" holds, if it has one, and its "unless" does not.
[[nodiscard]] bool rule_applies(const Node& rule, const Bearing& bearing);
/// The "is" of the first rule that applies, or a null node. What is no list stands for itself.
[[nodiscard]] const Node& by_rules(const Node& rules, const Bearing& bearing);

/// What a pack says: the message of that key, or {"text": ...} as it stands. Empty for a null node.
[[nodiscard]] Text pack_words(const Node& words, std::vector<Text> arguments);

}  // namespace raceway
