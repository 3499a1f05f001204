#include "bearing/part_geometry.hpp"

#include <algorithm>

#include "bearing/kind.hpp"
#include "catalogue/pack.hpp"
#include "core/envelope.hpp"
#include "core/shoulder.hpp"

namespace raceway {
namespace {

InnerGeometry known_geometry(const Part& part) {
    const auto given = [&](const char* name, double otherwise) {
        return part.row.figure(name).value_or(otherwise);
    };
    const Kind& kind = kind_of(part);
    InnerGeometry row{.kind = kind.elements.value_or(ElementKind::ball),
                      .elements = given("elements", 0),
                      .element_mm = given("element_diameter_mm", 0),
                      .length_mm = given("element_length_mm", 0),
                      .pitch_mm = part.pitch_mm,
                      .angle_deg = part.contact_angle_deg,
                      .axially_rated = kind.rated_axially || (kind.thrust == Thrust::one_way &&
                                                              part.contact_angle_deg > 45)};
    row.inner_groove = given("inner_groove_ratio", row.inner_groove);
    row.outer_groove = given("outer_groove_ratio", row.outer_groove);
    row.ring.E_MPa = given("E_MPa", row.ring.E_MPa);
    row.ring.poisson = given("poisson", row.ring.poisson);
    row.element = part.ceramic ? silicon_nitride : row.ring;
    if (row.kind == ElementKind::roller) {
        row.rated_rows = static_cast<int>(given("rows", 1));
    } else if (row.kind == ElementKind::crossed) {
        row.angle_deg = kind.fixed_angle_deg;
        row.rated_rows = 2;
    }
    return row;
}

/// From one row's middle to the next.
double row_spacing_mm(const Part& part, const InnerGeometry& row) {
    if (kind_of(part).sets == Sets::paired) return part.width_mm / 2;
    // An outer ring may overhang at the back, where the oil goes in.
    if (const auto outer_mm = part.row.figure("outer_width_mm"))
        return 2 * *outer_mm - part.width_mm;
    return part.width_mm / row.rated_rows;
}

PrintedFigures printed_figures(const Part& part, const InnerGeometry& row) {
    const double room_mm = part.width_mm > 0 ? row_spacing_mm(part, row) : unbounded;
    const Envelope of_row{part.bore_mm, part.outside_mm, room_mm};
    return {.C_N = part.C_N,
            .C0_N = kind_of(part).limiting_axial_load ? 0 : part.C0_N,
            .largest_element_mm = largest_element_mm(row.kind, of_row, part.pitch_mm),
            .longest_roller_mm = longest_roller_mm(of_row),
            .outer_raceway_mm = part.row.figure("outer_raceway_mm").value_or(0),
            .inner_raceway_mm = part.row.figure("inner_raceway_mm").value_or(0)};
}

}  // namespace

bool has_contact_model(const Part& part) { return kind_of(part).elements.has_value(); }

const Part& inner_bearing(const Part& part) {
    return part.traits.housed ? *part.pack->find(part.row.text("inner_bearing")) : part;
}

PartGeometry part_geometry(const Variant& variant, double elements, double element_mm) {
    const Part& part = inner_bearing(*variant.part);
    InnerGeometry known = known_geometry(part);
    if (elements > 0) known.elements = elements;
    if (element_mm > 0) known.element_mm = element_mm;
    PartGeometry found{.printed = printed_figures(part, known),
                       .estimated = known.elements == 0 || known.element_mm == 0 ||
                                    (!known.has_balls() && known.length_mm == 0),
                       .row_spacing_mm = row_spacing_mm(part, known),
                       .permissible_axial_N = part.permissible_axial_N};
    // The light class, or else the lightest.
    for (const PreloadClass& printed : part.preloads) {
        if (!found.calibrated || printed.heaviness == 1) found.calibrated = &printed;
    }
    if (found.calibrated) {
        found.printed.preload_N = found.calibrated->preload_N;
        found.printed.stiffness_N_um = found.calibrated->axial_stiffness_N_um;
        found.estimated = true;
    }
    found.row = found.fitted = estimate_geometry(known, found.printed);
    if (variant.ceramic_option) found.row.element = silicon_nitride;
    found.C_N = part.C_N > 0 ? part.C_N : dynamic_rating_N(found.row);
    if (found.row_spacing_mm == 0) found.row_spacing_mm = 2 * found.row.element_mm;
    return found;
}

BearingModel bearing_model(const Variant& variant, const PartGeometry& geometry, double spacer_mm) {
    const bool one_way = kind_of(*variant.part).thrust == Thrust::one_way;
    if (!one_way) return BearingModel(geometry.row, geometry.row_spacing_mm);
    return {geometry.row, variant.arrangement->rows, variant.arrangement->face_to_face,
            geometry.row_spacing_mm, spacer_mm};
}

double shoulder_deg(const PartGeometry& geometry) {
    return shoulder_angle_deg(geometry.fitted, geometry.permissible_axial_N);
}

}  // namespace raceway
