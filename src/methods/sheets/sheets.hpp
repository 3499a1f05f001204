#pragma once

#include "catalogue/catalogue.hpp"
#include "core/ring.hpp"
#include "engine/result.hpp"

/// What a maker prints of a part, as values of a result. Each kind names one of the sheets.
namespace raceway {

void rolling_sheet(const Catalogue& catalogue, const Bearing& bearing, Result& result);
void ring_sheet(const Catalogue& catalogue, const Bearing& bearing, Result& result);
void table_sheet(const Catalogue& catalogue, const Bearing& bearing, Result& result);
void rod_end_sheet(const Catalogue& catalogue, const Bearing& bearing, Result& result);
/// What a user gave of a part of any kind.
void entered_sheet(const Bearing& bearing, Result& result);

/// The clearance of the class given, or of all that are offered, from the row's CODE_min_um, ...
void add_clearances(const Catalogue& catalogue, const Bearing& bearing, const Row& row,
                    Result& result);

/// C, C0 and the permissible moment and axial load.
void add_ring_ratings(const Bearing& bearing, Result& result);
void add_ring_permissible_working(const Ring& ring, Result& result);
void add_ring_runouts(const Bearing& bearing, Result& result);

}  // namespace raceway
