#pragma once

#include <optional>
#include <string>

#include "bearing/part_geometry.hpp"
#include "engine/analysis.hpp"

/// The inside of a case's bearing: whether it can be known, and how far it can be trusted.
namespace raceway {

/// For `compute`. Refuses, at `path`, a part that does not turn, and an entered one whose inside is
/// unknown or impossible. `elements` and `element_mm` are as in part_geometry.
[[nodiscard]] std::optional<PartGeometry> resolve_geometry(const Bearing& bearing,
                                                           const std::string& path,
                                                           Context& context, double elements = 0,
                                                           double element_mm = 0);

/// The largest of the estimate's relative misses of C, C0 and the stiffness.
[[nodiscard]] double geometry_miss(const PartGeometry& geometry);

/// Whether it is an estimate that misses the printed figures by enough to need a caution.
[[nodiscard]] bool is_poor_estimate(const PartGeometry& geometry);

/// For `present`: the geometry as values, and a note on how well an estimate matches the catalogue.
void report_geometry(const PartGeometry& geometry, Result& result);

}  // namespace raceway
