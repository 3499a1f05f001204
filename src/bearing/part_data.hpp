#pragma once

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

/// Adds those of the space-separated columns that the row has.
void add_figures(const Row& row, std::string_view group, std::string_view columns, Result& result);

/// A range as it is printed.
[[nodiscard]] Text micrometres(double low, double high);

}  // namespace raceway
