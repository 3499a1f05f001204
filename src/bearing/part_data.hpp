#pragma once

#include "core/ring.hpp"
#include "engine/analysis.hpp"

/// Catalogue figures as values of a result, each with its origin.
namespace raceway {

/// "RB25025UU · THK crossed roller ring"
[[nodiscard]] Text bearing_subject(const Job& job);

[[nodiscard]] Origin origin_of(const Row& row, std::string_view column);

/// Adds the row's figure under the column's name, if it has one. Kilonewtons become newtons.
void add_figure(const Row& row, std::string_view group, const std::string& column, Unit unit,
                Result& result);

/// A note for each corrected, flagged or derived figure in these columns, or in all if none.
void add_remarks(const Row& row, const std::vector<std::string>& columns, Result& result);

/// C, C0 and the permissible moment and axial load.
void add_ring_ratings(const Bearing& bearing, Result& result);
void add_ring_permissible_working(const Ring& ring, Result& result);

}  // namespace raceway
