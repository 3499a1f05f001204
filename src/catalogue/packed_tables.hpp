#pragma once

#include <optional>
#include <string_view>

#include "base/node.hpp"

namespace raceway {

/// A pack's definition, from plain JSON or from the form that tools/pack_tables.py writes, which
/// compresses better and is far quicker to read. Absent if the text is damaged or cut short.
///
/// That form has the line "raceway-pack 1", and then the pack as one line of JSON, with a count in
/// place of each table's rows. Each further line holds the cells of all the columns of one name,
/// and a tab ends each cell. A cell is empty if it repeats the one above, ~ for null, " and a
/// string, a decimal number, or = and any JSON.
[[nodiscard]] std::optional<Node> unpack(std::string_view text);

}  // namespace raceway
