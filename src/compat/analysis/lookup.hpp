#pragma once

#include "drawing/section.hpp"
#include "engine/analysis.hpp"

/// The parts of a look-up, and the profile of any rolling bearing, as release 0.1 had them.
namespace raceway {

void add_decoded(const Job& job, Result& result);
void add_same_size(const Job& job, Result& result);
void add_ring_runouts(const Job& job, Result& result);
void add_ring_data(const Job& job, Result& result);
void add_table_data(const Job& job, Result& result);
void add_rod_end_data(const Job& job, Result& result);
void add_nsk_data(const Job& job, Result& result);
void add_entered_data(const Job& job, Result& result);
void add_clearances(const Job& job, const Row& row, Result& result);

[[nodiscard]] Profile rolling_profile(const Bearing& bearing);

}  // namespace raceway
