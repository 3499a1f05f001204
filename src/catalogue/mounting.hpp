#pragma once

#include "catalogue/part.hpp"

/// The rows of mounting and lubrication tables that `fact_row` alone cannot find. Each is empty
/// where the part's maker prints none.
namespace raceway {

[[nodiscard]] Row chamfer_row(const DataTable& chamfers, const Part& part);
[[nodiscard]] Row chamfer_row(const Bearing& bearing);
/// The last row at or below the bore.
[[nodiscard]] Row nut_row(const DataTable& nuts, double bore_mm);
[[nodiscard]] Row nut_row(const Bearing& bearing);
/// Has `grease_cc`, for one bearing; a double-row or double-direction bearing counts as one.
[[nodiscard]] Row grease_fill_row(const Bearing& bearing);

/// Whether it is delivered with its grease in it.
[[nodiscard]] bool is_prefilled(const Bearing& bearing);

}  // namespace raceway
