#include "analyses/mounting/locked_sheet.hpp"
#include "analyses/mounting/wording.hpp"
#include "bearing/part_data.hpp"

namespace raceway {
namespace {

void add_seat_form(const LockedSheet& sheet, const Text& maker, Result& result) {
    Table table{"form", {column("seat")}};
    table.sideways = true;
    for (const char* name :
         {"roundness_um", "cylindricity_um", "runout_um", "coaxiality_um", "roughness_um"})
        table.columns.push_back(column(name, Unit::um));
    const auto add = [&](const std::string& seat, const Row& row) {
        if (!row) return result.note("no_form." + seat, {maker});
        std::vector<Text>& cells = table.rows.emplace_back(1, message("column." + seat));
        for (std::size_t i = 1; i < table.columns.size(); ++i)
            cells.push_back(exact(row.number(table.columns[i].name), Unit::um));
    };
    add("shaft", sheet.shaft_form);
    add("housing", sheet.housing_form);
    result.tables.push_back(std::move(table));
    if (!sheet.form_note.empty()) result.note(sheet.form_note);
}

void add_locked_shoulders(const Part& part, const LockedSheet& sheet, const Text& maker,
                          Result& result) {
    const Row& row = sheet.shoulders;
    add_figures(row, "shoulders", "shaft_shoulder_min_mm", result);
    if (sheet.tapered_bore) add_figures(row, "shoulders", "taper_shoulder_min_mm", result);
    add_figures(row, "shoulders",
                "housing_shoulder_min_mm housing_shoulder_max_mm front_shoulder_max_mm", result);
    add_figures(row ? row : sheet.chamfers, "shoulders", "corner_mm front_corner_mm", result);
    add_figures(part.row, "shoulders", "d1_mm d2_mm inside_D1_mm inside_D2_mm fillet_mm", result);
    add_figures(sheet.chamfers, "shoulders", "chamfer_radial_mm chamfer_axial_mm", result);
    add_remarks(row, {}, result);
    if (!row) result.note("no_shoulders", {maker});
}

void add_standard_spacers(const Part& part, const LockedSheet& sheet, const Text& maker,
                          Result& result) {
    add_figures(sheet.spacers, "spacers",
                "outer_spacer_outside_mm outer_spacer_bore_mm inner_spacer_outside_mm "
                "inner_spacer_bore_mm spacer_chamfer_mm",
                result);
    add_figures(part.row, "spacers", "spacer_L1_mm spacer_L2_mm", result);
    add_remarks(sheet.spacers, {}, result);
    if (sheet.spacers) {
        result.note("spacers");
    } else {
        result.note("no_spacers", {maker});
    }
    add_figures(sheet.sealed_spacer, "accessories", "sealed_spacer sealed_spacer_width_mm", result);
    add_remarks(sheet.sealed_spacer, {}, result);
    if (sheet.sealed_spacer) result.note("sealed_spacer");
}

void add_seat_gauges(const Part& part, const LockedSheet& sheet, const Text& maker,
                     Result& result) {
    if (const auto& name = sheet.ring_gauge) {
        result.add(
            "accessories", "ring_gauge",
            formula("{0} {1}", {literal(name->empty() ? "Ø" : *name), exact(part.outside_mm)}));
    } else {
        result.note("no_ring_gauge", {maker});
    }
    add_figures(sheet.taper_gauges, "accessories", "taper_gauge clearance_gauge", result);
}

}  // namespace

void present_locked_sheet(const Part& part, const LockedSheet& sheet, const Text& maker,
                          Result& result) {
    add_seat_form(sheet, maker, result);
    add_locked_shoulders(part, sheet, maker, result);
    add_standard_spacers(part, sheet, maker, result);
    add_seat_gauges(part, sheet, maker, result);
    result.tables.push_back(assembly_table(sheet.assembly));
}

}  // namespace raceway
