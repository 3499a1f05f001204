#pragma once

#include "bearing/part_geometry.hpp"
#include "engine/analysis.hpp"

/// A bearing of a case, made ready for the contact solver.
namespace raceway {

struct ContactBearing {
    Variant variant;
    PartGeometry geometry;
    BearingModel model;
    double preload_N = 0;

    /// Of whatever is worked out from its geometry.
    [[nodiscard]] Origin origin() const {
        return geometry.estimated ? Origin::estimated : Origin::own;
    }
};

/// `preload_N`, `spring_N`, `clearance_um` and `spacer_mm`.
[[nodiscard]] Fields setting_fields();

/// Refuses, at `path`, a part that does not turn, and an entered one whose inside is unknown or
/// impossible. `elements` and `element_mm` are as in part_geometry.
[[nodiscard]] std::optional<PartGeometry> read_geometry(const Bearing& bearing,
                                                        const std::string& path, Result& result,
                                                        double elements = 0, double element_mm = 0);

/// With the setting fields of `given`, which lies at `parent` beside its "bearing". What is not
/// given follows the designation, and a note says so.
[[nodiscard]] std::optional<ContactBearing> read_contact_bearing(const Catalogue& catalogue,
                                                                 const Bearing& bearing,
                                                                 const Node& given,
                                                                 const std::string& parent,
                                                                 Result& result);

/// The geometry as values, and a note on how well an estimate matches the catalogue.
void report_geometry(const PartGeometry& geometry, Result& result);

/// Against the stress that defines the static rating.
[[nodiscard]] Check stress_check(const InnerGeometry& row, double stress_MPa);

/// The largest of the estimate's relative misses of C, C0 and the stiffness.
[[nodiscard]] double geometry_miss(const PartGeometry& geometry);

}  // namespace raceway
