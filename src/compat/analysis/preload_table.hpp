#pragma once

#include "engine/analysis.hpp"
#include "service/preload_table.hpp"

/// A set and its preload class, read from a job and reported at once, as release 0.1 had them.
namespace raceway {

/// The bearing as an opposed set: a single or universal bearing is taken as a pair, and says so.
/// Refuses a part without printed preloads, and a tandem.
[[nodiscard]] Variant read_opposed_set(const Job& job, Result& result);
/// The class of the designation, a special one by its clearance, or else the standard one.
[[nodiscard]] ClassFigures read_class(const Job& job, const Variant& set, const PreloadTable& table,
                                      Result& result);

/// Adds `spacer_change_um` and `spacer`: how much to grind off which, to go from one to the other.
void report_spacer_change(const Variant& set, const PreloadTable& table, const ClassFigures& from,
                          const ClassFigures& to, Result& result);

}  // namespace raceway
