#pragma once

#include <string>
#include <string_view>

#include "base/node.hpp"

/// The files of assets/schema, which say what a pack may hold.
namespace raceway {

/// Starts a condition's term that asks for the code in a field, as "code.seal" does.
inline constexpr std::string_view code_term = "code.";

/// The members of "shapes": for each object of a pack, its members and their types.
[[nodiscard]] const Node& pack_shapes();
/// The members of "forms": for each form of table, its columns.
[[nodiscard]] const Node& table_forms();
/// The members of "facts".
[[nodiscard]] const Node& declared_facts();
/// Null for a name that is no fact.
[[nodiscard]] const Node* declared_fact(std::string_view name);

/// An entry of a field's "codes" is the code itself, or an object that has it.
[[nodiscard]] const std::string& code_in(const Node& entry);

/// One entry of a form's columns: "mass_kg", "housing?:text".
struct ColumnSpec {
    std::string_view name;
    bool may_be_null = false;
    Node::Kind kind = Node::Kind::number;
};
[[nodiscard]] ColumnSpec read_column_spec(std::string_view entry);
/// The kind of cell in that column of a table of parts; null if there is no such column.
[[nodiscard]] Node::Kind part_column_kind(std::string_view column);

}  // namespace raceway
