#pragma once

#include <vector>

#include "base/asset.hpp"
#include "base/node.hpp"

namespace raceway {

/// The tables of assets/catalogue as their files define them, from the form in which
/// tools/pack_tables.py embeds them, which compresses better and is far quicker to read.
///
/// The first line is a JSON array of the tables, with a count in place of their rows. Each further
/// line holds the cells of all the columns of one name, between tabs. A cell is empty if it repeats
/// the one above, ~ for null, " and a string, a decimal of at most 15 digits, or = and any JSON.
[[nodiscard]] std::vector<Node> unpack_tables(const Asset& packed);

}  // namespace raceway
