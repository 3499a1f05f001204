#include "service/contact_geometry.hpp"

#include <algorithm>
#include <cmath>

#include "bearing/kind.hpp"
#include "core/contact/hertz.hpp"
#include "core/frequencies.hpp"
#include "service/bearing_input.hpp"

namespace raceway {
namespace {

/// A life goes with the cube of a rating, so a tenth in the one is a third in the other.
constexpr double poor_miss = 0.1;
/// An estimate that misses by this much describes some other bearing.
constexpr double impossible_miss = 0.3;
/// As many as a user may enter.
constexpr double most_elements = 1000;
/// An estimate that ends below this has collapsed.
constexpr double least_element_mm = 0.01;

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

void require_inside(const Bearing& bearing, bool counted, bool sized, Context& context) {
    const Part& part = *bearing.part;
    const Kind& kind = kind_of(part);
    const bool own_angle = kind.thrust == Thrust::one_way;
    require_entered(bearing, own_angle ? "kind pitch_mm contact_angle_deg" : "kind pitch_mm",
                    context);
    if (part.C_N > 0 && part.C0_N > 0) return;
    for (const auto& [name, known] : {std::pair{"elements", counted},
                                      {"element_diameter_mm", sized},
                                      {"element_length_mm", kind.elements == ElementKind::ball}}) {
        if (!known && !part.row.figure(name))
            context.refuse(member_path("bearing", name), message("input.needs_inside"));
    }
}

bool can_be_built(const InnerGeometry& row) {
    return row.elements <= most_elements && row.element_mm > least_element_mm &&
           elements_fit(row.elements * (row.kind == ElementKind::crossed ? 2 : 1), row.element_mm,
                        row.pitch_mm);
}

}  // namespace

std::optional<PartGeometry> resolve_geometry(const Bearing& bearing, const std::string& path,
                                             Context& context, double elements, double element_mm) {
    const std::size_t known_errors = context.errors.size();
    const Part& part = *bearing.part;
    if (!has_contact_model(part)) context.refuse(path, message("input.not_rotary"));
    if (bearing.is_entered()) require_inside(bearing, elements > 0, element_mm > 0, context);
    if (context.errors.size() > known_errors) return std::nullopt;

    const auto own_element_mm = part.row.figure("element_diameter_mm");
    const bool sized = element_mm > 0 || own_element_mm;
    const double room_mm = part.bore_mm > 0 && part.outside_mm > 0
                               ? (part.outside_mm - part.bore_mm) / 2
                               : part.pitch_mm;
    if (own_element_mm.value_or(element_mm) < room_mm) {
        const PartGeometry geometry = part_geometry(variant_of(bearing), elements, element_mm);
        if (can_be_built(geometry.row) &&
            (sized || elements > 0 || geometry_miss(geometry) < impossible_miss))
            return geometry;
    }
    if (!sized) return context.refuse(path, message("input.no_such_inside"));
    return context.refuse(element_mm > 0 ? "element_diameter_mm" : path + ".element_diameter_mm",
                          message("input.elements_too_large"));
}

double geometry_miss(const PartGeometry& geometry) {
    const std::array misses = misses_of(geometry);
    return std::max({std::abs(misses[0]), std::abs(misses[1]), std::abs(misses[2])});
}

bool is_poor_estimate(const PartGeometry& geometry) {
    return geometry.estimated && geometry_miss(geometry) > poor_miss;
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
    if (is_poor_estimate(geometry))
        result.check("estimate", Status::caution, message("check.poor_estimate", {within}));
}

}  // namespace raceway
