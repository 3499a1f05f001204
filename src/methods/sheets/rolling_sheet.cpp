// What a maker prints of a ball or roller bearing: ratings, dimensions, preloads, clearances and
// tolerances.
#include <tuple>

#include "bearing/kind.hpp"
#include "bearing/part_data.hpp"
#include "catalogue/accuracy.hpp"
#include "catalogue/facts.hpp"
#include "catalogue/options.hpp"
#include "methods/sheets/sheets.hpp"

namespace raceway {
namespace {

void add_ratings(const Bearing& bearing, Result& result) {
    const Part& part = *bearing.part;
    const Kind& kind = kind_of(part);
    for (const std::string name : {"C", "C0"}) {
        if (!part.row.figure(name + "_kN")) continue;
        add_figures(part.row, "ratings", name + "_kN", result);
        if (kind.rated_axially) {
            result.values.back().label = message("value." + name + "_N.axial");
        }
    }
    add_figures(part.row, "ratings",
                "C_2_kN C_3_kN limiting_axial_kN limiting_axial_2_kN limiting_axial_3_kN "
                "permissible_axial_kN f0 speed_limit_grease_rpm speed_limit_oil_rpm",
                result);
    if (kind.limiting_axial_load) {
        result.add("ratings", "permissible_axial_N",
                   quantity(part.permissible_axial_N, Unit::kN, 3), Origin::derived);
        result.note("lookup_limiting_axial");
    }
    if (kind.sets == Sets::matched && !part.traits.housed) {
        result.note("lookup_one_row");
    }
    if (kind.sets == Sets::paired && !has_fact(bearing, "double_direction"))
        result.note("lookup_pair");
    if (has_fact(bearing, "ceramic_option")) result.note("lookup_steel");
    if (const std::string& id = fact_text(bearing, "cage_note"); !id.empty()) result.note(id);
}

void add_dimensions(const Bearing& bearing, Result& result) {
    const Part& part = *bearing.part;
    add_figures(part.row, "dimensions", "bore_mm outside_mm width_mm outer_width_mm", result);
    if (!part.traits.housed) {
        result.add("dimensions", "pitch_mm", exact(part.pitch_mm, Unit::mm), Origin::derived)
            .label = message("value.pitch_mm.mean");
    }
    add_figures(part.row, "dimensions",
                "contact_angle_deg load_centre_mm outer_raceway_mm inner_raceway_mm fillet_mm "
                "fillet1_mm d1_mm d2_mm inside_D1_mm inside_D2_mm spacer_L1_mm spacer_L2_mm "
                "flange_mm housing_D2_mm A_mm L1_mm L2_mm inner_bearing grease_cc mass_kg",
                result);
    add_figures(part.row, "holes",
                "W_mm X_mm Y_mm Z_mm pilot_mm pilot_depth_mm cover_pcd_mm cover_thread nut_thread",
                result);
    const Row holes = fact_row(bearing, "oil_hole_table");
    if (!holes) return;
    result.add("dimensions", "oil_hole_mm", exact(holes.number("hole_mm"), Unit::mm));
    result.add("dimensions", "oil_groove_width_mm",
               exact(holes.number("groove_width_mm"), Unit::mm));
}

/// The figures of a pair, with the remarks on them.
void add_preloads(const Part& part, Result& result) {
    if (part.preloads.empty()) return;
    const Row& row = part.preloads.front().row;
    Table table{part.traits.housed ? "unit_preload" : "preloads", {column("preload_class")}};
    table.rows.resize(part.preloads.size());
    for (std::size_t i = 0; i < table.rows.size(); ++i) {
        table.rows[i].push_back(literal(part.preloads[i].code));
    }
    const std::vector<Remark> remarks = row.remarks();
    for (const auto& [ending, name, unit] : {std::tuple{"_N", "preload_N", Unit::N},
                                             {"_N_um", "axial_stiffness_N_um", Unit::N_um},
                                             {"_um", "axial_clearance_um", Unit::um},
                                             {"_Nm", "starting_torque_Nm", Unit::Nm}}) {
        if (!row.table().column(part.preloads.front().code + ending)) continue;
        table.columns.push_back(column(name, unit));
        for (std::vector<Text>& cells : table.rows) {
            const std::string cell = cells.front().text + ending;
            const auto figure = row.figure(cell);
            cells.push_back(figure ? exact(*figure, unit) : Text{});
            for (const Remark& remark : remarks) {
                if (remark.column != cell) continue;
                result.note("lookup_preload",
                            {table.columns.back().label, cells.front(),
                             origin_label(origin_of(row, cell)), remark_text(remark.why)});
            }
        }
    }
    result.tables.push_back(std::move(table));
}

Text deviation(const std::optional<Deviation>& limits) {
    return limits ? micrometres(limits->lower_um, limits->upper_um) : Text{};
}

Text runout(const std::optional<double>& most) { return most ? exact(*most, Unit::um) : Text{}; }

/// The class given, or else a table of those offered.
void add_accuracy(const Catalogue& catalogue, const Bearing& bearing, Result& result) {
    const std::string_view code = accuracy_class_of(bearing);
    if (code.empty()) {
        Table table{
            "accuracy_classes",
            {column("accuracy_class"), column("bore_deviation_um", Unit::um),
             column("outside_deviation_um", Unit::um), column("inner_radial_runout_um", Unit::um),
             column("outer_radial_runout_um", Unit::um)}};
        for (const OptionField& field : option_fields(catalogue, bearing)) {
            for (const OptionCode& option : field.codes) {
                if (field.name != "accuracy" || option.code.empty() || !option.refusal.empty())
                    continue;
                const auto [inner, outer, width] = class_accuracy(bearing, option.code);
                table.rows.push_back({literal(option.code), deviation(inner.diameter),
                                      deviation(outer.diameter), runout(inner.radial_runout_um),
                                      runout(outer.radial_runout_um)});
            }
        }
        if (!table.rows.empty()) result.tables.push_back(std::move(table));
        return;
    }
    const auto add = [&](const std::string& name, const Text& figure, Origin origin = Origin::own) {
        if (!figure.empty()) result.add("accuracy", name, figure, origin);
    };
    const auto [inner, outer, width] = class_accuracy(bearing, code);
    add("accuracy_class", literal(code));
    add("bore_deviation_um", deviation(inner.diameter));
    add("outside_deviation_um", deviation(outer.diameter));
    // Matching grinds the faces of radial bearings, which then have other widths than the class
    // gives.
    const Kind& kind = kind_of(*bearing.part);
    const bool ground =
        kind.sets == Sets::matched && !kind.rated_axially && !bearing.option("arrangement").empty();
    add("width_deviation_um", ground ? Text{} : deviation(width));
    for (const auto& [side, ring] : {std::pair{"inner", inner}, {"outer", outer}}) {
        add(side + std::string("_radial_runout_um"), runout(ring.radial_runout_um),
            origin_of(ring.runout_row, "radial_um"));
        add(side + std::string("_axial_runout_um"), runout(ring.axial_runout_um),
            origin_of(ring.runout_row, "axial_um"));
    }
    if (!inner.diameter || !outer.diameter)
        result.note("lookup_no_tolerance", {literal(code), literal(bearing.part->maker)});
}

}  // namespace

void rolling_sheet(const Catalogue& catalogue, const Bearing& bearing, Result& result) {
    const Part& part = *bearing.part;
    for (const auto& [field, name] :
         {std::pair{"arrangement", "arrangement"}, {"preload", "preload_class"}}) {
        const std::string_view code = bearing.option(field);
        if (!code.empty()) result.add("", name, literal(code));
    }
    add_ratings(bearing, result);
    add_dimensions(bearing, result);
    add_preloads(part, result);
    add_accuracy(catalogue, bearing, result);
    add_clearances(catalogue, bearing, fact_row(bearing, "clearance_table"), result);
    add_remarks(part.row, {}, result);
}

}  // namespace raceway
