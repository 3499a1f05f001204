#pragma once

#include "engine/analysis.hpp"

/// The parts of a look-up's result.
namespace raceway {

/// The table "designation": each field of the part number and of its options, in words.
void add_decoded(const Job& job, Result& result);
/// The table "same_size": parts with the same boundary dimensions, and what differs.
void add_same_size(const Job& job, Result& result);

void add_ring_runouts(const Job& job, Result& result);
void add_ring_data(const Job& job, Result& result);
void add_table_data(const Job& job, Result& result);
void add_rod_end_data(const Job& job, Result& result);
void add_nsk_data(const Job& job, Result& result);
void add_entered_data(const Job& job, Result& result);

/// The unit that a column's name ends in.
[[nodiscard]] Unit unit_of_column(std::string_view name);
/// Adds those of the space-separated columns that the row has.
void add_figures(const Row& row, std::string_view group, std::string_view columns, Result& result);
[[nodiscard]] Text micrometres(double low, double high);
/// The clearance of the class given, or of all that are offered, from the row's CODE_min_um, ...
void add_clearances(const Job& job, const Row& row, Result& result);

}  // namespace raceway
