#include "bearing/part_data.hpp"
#include "catalogue/facts.hpp"
#include "methods/sheets/sheets.hpp"

namespace raceway {
namespace {

void add_rod_end_fits(const Bearing& bearing, Result& result) {
    const DataTable* fits = fact_table(bearing, "fit_class_table");
    if (!fits) return;
    const bool in_housing = has_fact(bearing, "has_housing_seat");
    Table table{"rod_end_fits", {column("condition"), column("shaft")}};
    if (in_housing) table.columns.push_back(column("housing"));
    for (const Row& row : fits->rows()) {
        if (row.text("series") != bearing.part->series) continue;
        std::vector<Text>& cells = table.rows.emplace_back(
            std::vector{message("rod_end.fit." + row.text("load")), literal(row.text("shaft"))});
        if (!in_housing) continue;
        cells[0] = message("rod_end.fit." + row.text("rotating"), {cells[0]});
        cells.push_back(literal(row.text("housing")));
    }
    result.tables.push_back(std::move(table));
}

}  // namespace

void rod_end_sheet(const Catalogue& /*catalogue*/, const Bearing& bearing, Result& result) {
    const Row& row = bearing.part->row;
    add_figures(row, "ratings", "Cs_N tilt1_deg tilt2_deg tilt3_deg", result);
    add_figures(row, "dimensions", "bore_mm outside_mm width_mm", result);
    result.values.back().label = message("value.width_mm.rod_end");
    add_figures(row, "dimensions",
                "holder_width_mm ball_mm face_mm fillet_mm oil_hole_mm nipple mass_kg", result);
    add_figures(row, "shank",
                "length_mm centre_mm thread thread_length_mm shank_mm collar_mm across_flats_mm",
                result);
    add_figures(row, "play", "radial_clearance_max_um axial_clearance_max_um", result);
    add_rod_end_fits(bearing, result);
    add_remarks(row, {}, result);
}

}  // namespace raceway
