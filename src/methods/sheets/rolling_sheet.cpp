// What NSK prints of a bearing: ratings, dimensions, preloads, clearances and tolerances.
#include <tuple>

#include "analyses/lookup/lookup.hpp"
#include "bearing/part_data.hpp"
#include "catalogue/nsk_accuracy.hpp"
#include "catalogue/options.hpp"

namespace raceway {
namespace {

void add_ratings(const Job& job, Result& result) {
    const Part& part = *job.bearing.part;
    const bool support = part.family == Family::ball_screw_support;
    for (const std::string name : {"C", "C0"}) {
        if (!part.row.figure(name + "_kN")) continue;
        add_figures(part.row, "ratings", name + "_kN", result);
        if (support || part.family == Family::thrust_angular_contact) {
            result.values.back().label = message("value." + name + "_N.axial");
        }
    }
    add_figures(part.row, "ratings",
                "C_2_kN C_3_kN limiting_axial_kN limiting_axial_2_kN limiting_axial_3_kN "
                "permissible_axial_kN f0 speed_limit_grease_rpm speed_limit_oil_rpm",
                result);
    if (support) {
        result.add("ratings", "permissible_axial_N",
                   quantity(part.permissible_axial_N, Unit::kN, 3), Origin::derived);
        result.note("lookup_limiting_axial");
    }
    if (part.family == Family::angular_contact || (support && part.series != "WBK")) {
        result.note("lookup_one_row");
    }
    if (part.series == "BAR10" || part.series == "BTR10") result.note("lookup_pair");
    if (!job.bearing.option("material").empty()) result.note("lookup_steel");
    if (job.bearing.option("cage") == "TYA") result.note("lookup_TYA");
}

void add_dimensions(const Job& job, Result& result) {
    const Part& part = *job.bearing.part;
    add_figures(part.row, "dimensions", "bore_mm outside_mm width_mm outer_width_mm", result);
    if (part.series != "WBK") {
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
    if (job.bearing.option("oil_holes").empty()) return;
    const Row holes = job.catalogue.table("nsk.oil_holes").band(part.width_mm);
    if (!holes) return;
    result.add("dimensions", "oil_hole_mm", exact(holes.number("hole_mm"), Unit::mm));
    result.add("dimensions", "oil_groove_width_mm",
               exact(holes.number("groove_width_mm"), Unit::mm));
}

/// The figures of a pair, with the remarks on them.
void add_preloads(const Part& part, Result& result) {
    if (part.preloads.empty()) return;
    const Row& row = part.preloads.front().row;
    Table table{part.series == "WBK" ? "unit_preload" : "preloads", {column("preload_class")}};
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
void add_accuracy(const Job& job, Result& result) {
    const std::string_view code = nsk_accuracy_class(job.bearing);
    if (code.empty()) {
        Table table{
            "accuracy_classes",
            {column("accuracy_class"), column("bore_deviation_um", Unit::um),
             column("outside_deviation_um", Unit::um), column("inner_radial_runout_um", Unit::um),
             column("outer_radial_runout_um", Unit::um)}};
        for (const OptionField& field : option_fields(job.catalogue, job.bearing)) {
            for (const OptionCode& option : field.codes) {
                if (field.name != "accuracy" || option.code.empty() || !option.refusal.empty())
                    continue;
                const auto [inner, outer, width] =
                    nsk_accuracy(job.catalogue, job.bearing, option.code);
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
    const auto [inner, outer, width] = nsk_accuracy(job.catalogue, job.bearing, code);
    add("accuracy_class", literal(code));
    add("bore_deviation_um", deviation(inner.diameter));
    add("outside_deviation_um", deviation(outer.diameter));
    add("width_deviation_um", job.bearing.option("arrangement").empty() ||
                                      job.bearing.part->family != Family::angular_contact
                                  ? deviation(width)
                                  : Text{});
    for (const auto& [side, ring] : {std::pair{"inner", inner}, {"outer", outer}}) {
        add(side + std::string("_radial_runout_um"), runout(ring.radial_runout_um),
            origin_of(ring.runout_row, "radial_um"));
        add(side + std::string("_axial_runout_um"), runout(ring.axial_runout_um),
            origin_of(ring.runout_row, "axial_um"));
    }
    if (!inner.diameter || !outer.diameter) result.note("lookup_no_tolerance", {literal(code)});
}

}  // namespace

void add_nsk_data(const Job& job, Result& result) {
    const Part& part = *job.bearing.part;
    for (const auto& [field, name] :
         {std::pair{"arrangement", "arrangement"}, {"preload", "preload_class"}}) {
        const std::string_view code = job.bearing.option(field);
        if (!code.empty()) result.add("", name, literal(code));
    }
    add_ratings(job, result);
    add_dimensions(job, result);
    add_preloads(part, result);
    add_accuracy(job, result);
    const bool rollers = part.family == Family::cylindrical_roller;
    add_clearances(job, rollers ? roller_clearance_row(job.catalogue, job.bearing) : Row{}, result);
    add_remarks(part.row, {}, result);
}

}  // namespace raceway
