#include "bearing/part_geometry.hpp"

#include <algorithm>

#include "catalogue/catalogue.hpp"
#include "core/contact/reference_life.hpp"

namespace raceway {
namespace {

bool is_thrust(const Part& part) {
    return part.family == Family::thrust_angular_contact ||
           part.family == Family::ball_screw_support ||
           (part.family == Family::angular_contact && part.contact_angle_deg > 45);
}

InnerGeometry known_geometry(const Part& part) {
    const auto given = [&](const char* name, double otherwise) {
        return part.row.figure(name).value_or(otherwise);
    };
    InnerGeometry row{.elements = given("elements", 0),
                      .element_mm = given("element_diameter_mm", 0),
                      .length_mm = given("element_length_mm", 0),
                      .pitch_mm = part.pitch_mm,
                      .angle_deg = part.contact_angle_deg,
                      .axially_rated = is_thrust(part)};
    row.inner_groove = given("inner_groove_ratio", row.inner_groove);
    row.outer_groove = given("outer_groove_ratio", row.outer_groove);
    row.ring.E_MPa = given("E_MPa", row.ring.E_MPa);
    row.ring.poisson = given("poisson", row.ring.poisson);
    row.element = part.ceramic ? silicon_nitride : row.ring;
    if (part.family == Family::cylindrical_roller) {
        row.kind = ElementKind::roller;
        row.rated_rows = static_cast<int>(given("rows", 1));
    } else if (part.family == Family::crossed_roller_ring) {
        row.kind = ElementKind::crossed;
        row.angle_deg = 45;
        row.rated_rows = 2;
    }
    return row;
}

/// From one row's middle to the next.
double row_spacing_mm(const Part& part, const InnerGeometry& row) {
    if (part.family == Family::thrust_angular_contact) return part.width_mm / 2;
    // An XE bearing's outer ring overhangs at the back, where the oil goes in.
    if (const auto outer_mm = part.row.figure("outer_width_mm"))
        return 2 * *outer_mm - part.width_mm;
    return part.width_mm / row.rated_rows;
}

PrintedFigures printed_figures(const Part& part, const InnerGeometry& row) {
    const double section_mm = (part.outside_mm - part.bore_mm) / 2;
    const double room_mm = part.width_mm > 0 ? row_spacing_mm(part, row) : unbounded;
    const bool support = part.family == Family::ball_screw_support;  // which prints no C0
    PrintedFigures printed{.C_N = part.C_N,
                           .C0_N = support ? 0 : part.C0_N,
                           .largest_element_mm = std::min(0.76 * section_mm, 0.9 * room_mm),
                           .longest_roller_mm = 0.85 * room_mm,
                           .outer_raceway_mm = part.row.figure("outer_raceway_mm").value_or(0),
                           .inner_raceway_mm = part.row.figure("inner_raceway_mm").value_or(0)};
    if (row.kind == ElementKind::crossed)
        printed.largest_element_mm = std::min(0.68 * section_mm, 1.3 * room_mm);
    if (section_mm <= 0 || part.bore_mm == 0) printed.largest_element_mm = 0.25 * part.pitch_mm;
    return printed;
}

}  // namespace

bool has_contact_model(const Part& part) {
    return part.family != Family::crossed_roller_table && part.family != Family::rod_end;
}

PartGeometry part_geometry(const Variant& variant, double elements, double element_mm) {
    // A support unit is a set of ordinary support bearings in a flanged housing.
    const Part* inside = variant.is_unit()
                             ? builtin_catalogue().find(variant.part->row.text("inner_bearing"))
                             : nullptr;
    const Part& part = inside ? *inside : *variant.part;
    InnerGeometry known = known_geometry(part);
    if (elements > 0) known.elements = elements;
    if (element_mm > 0) known.element_mm = element_mm;
    PartGeometry found{.printed = printed_figures(part, known),
                       .estimated = known.elements == 0 || known.element_mm == 0 ||
                                    (!known.has_balls() && known.length_mm == 0),
                       .row_spacing_mm = row_spacing_mm(part, known),
                       .permissible_axial_N = part.permissible_axial_N};
    for (const PreloadClass& printed : part.preloads) {
        if (!found.calibrated || printed.code == "L") found.calibrated = &printed;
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
    const bool one_way = geometry.row.has_balls() && variant.part->family != Family::deep_groove;
    if (!one_way) return BearingModel(geometry.row, geometry.row_spacing_mm);
    return {geometry.row, variant.arrangement->rows, variant.arrangement->face_to_face,
            geometry.row_spacing_mm, spacer_mm};
}

double shoulder_deg(const PartGeometry& geometry) {
    if (geometry.permissible_axial_N == 0) return std::max(52.0, geometry.row.angle_deg + 30);
    const BearingModel one(geometry.fitted, {1, 0}, false, 0, 0);
    const double shift_mm =
        under_thrust(geometry.fitted, one.ball().spring, geometry.permissible_axial_N).shift_mm;
    return std::min(90.0, contact_outcome(one, {0, 0, shift_mm}, 0).edge_deg);
}

}  // namespace raceway
