#include "service/contact_bearing.hpp"

#include <algorithm>

#include "core/contact/hertz.hpp"
#include "core/frequencies.hpp"
#include "service/bearing_input.hpp"
#include "service/clearance_input.hpp"

namespace raceway {
namespace {

/// Found over printed, less one; 0 for a figure that is not printed.
std::array<double, 3> misses_of(const PartGeometry& geometry) {
    const PrintedFigures& printed = geometry.printed;
    const InnerGeometry& row = geometry.fitted;
    return {
        printed.C_N > 0 ? dynamic_rating_N(row) / printed.C_N - 1 : 0,
        printed.C0_N > 0 ? static_rating_N(row) / printed.C0_N - 1 : 0,
        geometry.calibrated
            ? set_stiffness_N_um(row, printed.rows, printed.preload_N) / printed.stiffness_N_um - 1
            : 0};
}

void require_inside(const Bearing& bearing, bool counted, bool sized, Result& result) {
    const Part& part = *bearing.part;
    const bool balls = part.family == Family::angular_contact || part.family == Family::deep_groove;
    require_entered(bearing,
                    part.family == Family::angular_contact ? "kind pitch_mm contact_angle_deg"
                                                           : "kind pitch_mm",
                    result);
    if (part.C_N > 0 && part.C0_N > 0) return;
    for (const auto& [name, known] : {std::pair{"elements", counted},
                                      {"element_diameter_mm", sized},
                                      {"element_length_mm", balls}}) {
        if (!known && !part.row.figure(name))
            result.refuse(member_path("bearing", name), message("input.needs_inside"));
    }
}

void set_clearance(const Catalogue& catalogue, const Bearing& bearing, const Node& given,
                   const std::string& parent, BearingModel& model, Result& result) {
    const auto own_um = bearing.part->row.figure("clearance_um");
    std::optional<double> clearance_um =
        given.find("clearance_um") ? given["clearance_um"].number : own_um;
    const std::string_view code = bearing.option("clearance");
    const bool ring = bearing.part->family == Family::crossed_roller_ring;
    // A cylindrical roller bearing's class says little about what is left once it is mounted.
    const auto printed =
        ring && !code.empty() ? printed_clearance_um(catalogue, bearing) : std::nullopt;
    if (!clearance_um && printed) {
        clearance_um = printed->middle();
        result.note("class_clearance",
                    {micrometres(*clearance_um), literal(code), span_text(*printed)});
    } else if (!clearance_um && (ring || model.rows.front().facing == 0)) {
        result.note(ring && code == "CC0" ? "unknown_preload" : "zero_clearance");
    }
    model.clearance_mm = clearance_um.value_or(0) / 1000;
    const InnerGeometry& row = model.geometry();
    const double most_mm = row.has_balls() && row.angle_deg < 80
                               ? 2 * row.groove_distance_mm() * model.cos_angle()
                               : row.element_mm / 10;
    const double least_mm = -row.element_mm / 50;
    if (model.clearance_mm >= most_mm || model.clearance_mm < least_mm) {
        result.refuse(member_path(parent, given.find("clearance_um") ? "clearance_um"
                                                                     : "bearing.clearance_um"),
                      message("input.clearance_beyond", {quantity(1000 * least_mm, Unit::um, 2),
                                                         quantity(1000 * most_mm, Unit::um, 2)}));
    }
}

void set_preload(const Bearing& bearing, const Node& given, const std::string& parent,
                 ContactBearing& made, Result& result) {
    BearingModel& model = made.model;
    const char* name = given.find("spring_N") ? "spring_N" : "preload_N";
    made.preload_N = given.find(name) ? given[name].number : set_preload(made.variant).preload_N;
    const std::string_view code = bearing.option("preload");
    if (given.find("spring_N") && given.find("preload_N")) {
        result.refuse(member_path(parent, name),
                      message("input.conflict", {message("field.preload_N")}));
    } else if (!model.geometry().has_balls()) {
        if (made.preload_N > 0)
            result.refuse(member_path(parent, name), message("input.preload_by_clearance"));
    } else if (made.preload_N > static_rating_N(model.geometry()) * 3) {
        result.refuse(member_path(parent, name), message("input.preload_crushes"));
    } else if (made.preload_N > 0) {
        const bool sprung = given.find("spring_N") || !model.is_opposed();
        sprung ? model.preload_by_spring(made.preload_N) : model.preload(made.preload_N);
    } else if (model.is_opposed() && !given.find(name)) {
        code.empty() ? result.note("snug_set")
                     : result.refuse(member_path(parent, name),
                                     message("input.special_preload", {literal(code)}));
    }
}

}  // namespace

Fields setting_fields() {
    const std::vector balls{Family::angular_contact, Family::thrust_angular_contact,
                            Family::ball_screw_support};
    std::vector sprung = balls;
    sprung.push_back(Family::deep_groove);
    return {
        number_field("preload_N", Unit::N, 0, 1e7).labelled("field.set_preload").only_for(balls),
        number_field("spring_N", Unit::N, 0, 1e7).above_min().only_for(sprung),
        number_field("spacer_mm", Unit::mm, 0, 2000).only_for(balls),
        number_field("clearance_um", Unit::um, -1000, 5000)
            .labelled("field.running_clearance")
            .only_for(
                {Family::crossed_roller_ring, Family::cylindrical_roller, Family::deep_groove})};
}

std::optional<PartGeometry> read_geometry(const Bearing& bearing, const std::string& path,
                                          Result& result, double elements, double element_mm) {
    const std::size_t known_errors = result.errors.size();
    const Part& part = *bearing.part;
    if (!has_contact_model(part)) result.refuse(path, message("input.not_rotary"));
    if (bearing.is_entered()) require_inside(bearing, elements > 0, element_mm > 0, result);
    if (result.errors.size() > known_errors) return std::nullopt;
    const std::string size_path =
        element_mm > 0
            ? "element_diameter_mm"
            : (part.row.figure("element_diameter_mm") ? path + ".element_diameter_mm" : path);
    const double room_mm = part.bore_mm > 0 && part.outside_mm > 0
                               ? (part.outside_mm - part.bore_mm) / 2
                               : part.pitch_mm;
    if (part.row.figure("element_diameter_mm").value_or(element_mm) < room_mm) {
        const PartGeometry geometry = part_geometry(variant_of(bearing), elements, element_mm);
        const InnerGeometry& row = geometry.row;
        const bool fits = row.elements <= 1000 && row.element_mm > 0.01 &&
                          elements_fit(row.elements * (row.kind == ElementKind::crossed ? 2 : 1),
                                       row.element_mm, row.pitch_mm);
        if (fits && (size_path != path || elements > 0 || geometry_miss(geometry) < 0.3))
            return geometry;
    }
    result.refuse(size_path,
                  message(size_path == path ? "input.no_such_inside" : "input.elements_too_large"));
    return std::nullopt;
}

std::optional<ContactBearing> read_contact_bearing(const Catalogue& catalogue,
                                                   const Bearing& bearing, const Node& given,
                                                   const std::string& parent, Result& result) {
    const std::size_t known_errors = result.errors.size();
    const auto geometry = read_geometry(bearing, member_path(parent, "bearing"), result);
    if (!geometry) return std::nullopt;
    const Variant variant = variant_of(bearing);
    ContactBearing made{variant, *geometry,
                        bearing_model(variant, *geometry, given["spacer_mm"].number)};
    if (given["spacer_mm"].number > 0 &&
        (variant.arrangement->rows.all() == 1 || variant.is_unit()))
        result.refuse(member_path(parent, "spacer_mm"), message("input.no_spacer"));
    set_preload(bearing, given, parent, made, result);
    set_clearance(catalogue, bearing, given, parent, made.model, result);
    if (result.errors.size() > known_errors) return std::nullopt;
    return made;
}

Check stress_check(const InnerGeometry& row, double stress_MPa) {
    const double limit_MPa = static_limit_MPa(row);
    // The cube root, or for rollers the square root, of a static safety factor of 2.
    const double advised_MPa = limit_MPa / (row.has_balls() ? 1.26 : 1.41);
    const Status status = stress_MPa > limit_MPa
                              ? Status::fail
                              : (stress_MPa > advised_MPa ? Status::caution : Status::pass);
    return {"stress", status,
            message("check.stress." + std::string(status_name(status)),
                    {quantity(stress_MPa, Unit::MPa, 3), exact(limit_MPa, Unit::MPa)}),
            ratio(limit_MPa, stress_MPa)};
}

double geometry_miss(const PartGeometry& geometry) {
    const std::array misses = misses_of(geometry);
    return std::max({std::abs(misses[0]), std::abs(misses[1]), std::abs(misses[2])});
}

void report_geometry(const PartGeometry& geometry, Result& result) {
    const InnerGeometry& row = geometry.row;
    const Origin origin = geometry.estimated ? Origin::estimated : Origin::own;
    result.add("inside", "elements", exact(row.elements), origin);
    result.add("inside", "element_diameter_mm", quantity(row.element_mm, Unit::mm, 3), origin);
    if (row.has_balls()) {
        result.add("inside", "inner_groove_ratio", quantity(row.inner_groove, Unit::none, 3),
                   origin);
        result.add("inside", "outer_groove_ratio", quantity(row.outer_groove, Unit::none, 3),
                   origin);
    } else {
        result.add("inside", "element_length_mm", quantity(row.length_mm, Unit::mm, 3), origin);
    }
    if (!geometry.estimated) return;
    const std::array misses = misses_of(geometry);
    const std::array printed{geometry.printed.C_N, geometry.printed.C0_N,
                             geometry.printed.stiffness_N_um};
    const std::array names{"C_match_pct", "C0_match_pct", "stiffness_match_pct"};
    for (std::size_t i = 0; i < names.size(); ++i) {
        if (printed.at(i) > 0)
            result.add("inside", names.at(i), quantity(100 + 100 * misses.at(i), Unit::percent));
    }
    const Text within =
        exact(std::max(0.1, std::ceil(1000 * geometry_miss(geometry)) / 10), Unit::percent);
    geometry.calibrated
        ? result.note("inside_calibrated", {within, literal(geometry.calibrated->code)})
        : result.note("inside_estimated", {within});
    if (geometry_miss(geometry) > 0.1)
        result.check("estimate", Status::caution, message("check.poor_estimate", {within}));
}

}  // namespace raceway
