#pragma once

#include "bearing/variant.hpp"
#include "core/contact/bearing_model.hpp"
#include "core/contact/estimate.hpp"

/// A part as the contact solver sees it.
namespace raceway {

struct PartGeometry {
    InnerGeometry row;
    PrintedFigures printed;
    const PreloadClass* calibrated = nullptr;  ///< the one class whose stiffness it was fitted to
    InnerGeometry fitted;                      ///< `row` with the elements that the tables are for
    bool estimated = false;
    double C_N = 0;  ///< as printed or entered, or else from the geometry
    double row_spacing_mm = 0;
    double permissible_axial_N = 0;  ///< of one row
};

/// Whether the family turns on rolling elements.
[[nodiscard]] bool has_contact_model(const Part& part);

/// The bearings in a housed unit; of any other part, the part itself.
[[nodiscard]] const Part& inner_bearing(const Part& part);

/// What the part's row says of its inside, with the rest estimated. `elements` and `element_mm`
/// are taken as known unless they are 0. An entered part needs a pitch diameter, and either its
/// elements or C, C0 and its boundary dimensions.
[[nodiscard]] PartGeometry part_geometry(const Variant& variant, double elements = 0,
                                         double element_mm = 0);

/// The variant's rows, with no preload yet. A spacer lies between the two sides of a set.
[[nodiscard]] BearingModel bearing_model(const Variant& variant, const PartGeometry& geometry,
                                         double spacer_mm = 0);

/// The angle in a groove at which its shoulder is taken to begin, by core/shoulder.hpp.
[[nodiscard]] double shoulder_deg(const PartGeometry& geometry);

}  // namespace raceway
