#include "bearing/part_data.hpp"
#include "core/linear_table.hpp"
#include "methods/sheets/sheets.hpp"

namespace raceway {

void table_sheet(const Catalogue& /*catalogue*/, const Bearing& bearing, Result& result) {
    const Part& part = *bearing.part;
    const Row& row = part.row;
    add_figures(row, "ratings", "C_kN", result);
    result.values.back().label = message("value.C_N.100km");
    const Text C50 = quantity(table_C50_factor * part.C_N, Unit::kN, 3);
    result.add("ratings", "C50_N", C50, Origin::derived);
    result.step("lookup_C50", "C_{50} = 1.23 C_{100}", "1.23 × {0}", {part.C_N}, C50,
                message("source.lookup_C50"));
    add_figures(row, "ratings", "C0_kN MA_Nm MB_Nm MC_Nm rollers", result);
    add_figures(row, "dimensions", "stroke_mm width_mm", result);
    result.values.back().label = message("value.width_mm.table");
    add_figures(row, "dimensions", "height_mm length_mm table_thickness_mm base_height_mm", result);

    const bool stainless = !bearing.option("stainless").empty();
    const auto light_kg = row.figure("stainless_mass_kg");
    if (stainless && light_kg) {
        result.add("dimensions", "mass_kg", exact(*light_kg, Unit::kg),
                   origin_of(row, "stainless_mass_kg"));
    } else if (stainless) {
        result.add("dimensions", "mass_kg", exact(part.mass_kg, Unit::kg), Origin::estimated);
        result.note("stainless_mass", {literal(part.maker)});
    } else {
        add_figures(row, "dimensions", "mass_kg stainless_mass_kg", result);
    }
    add_figures(row, "holes", "table_tap table_tap_span_mm base_hole base_hole_span_mm", result);
    add_figures(row, "accuracy", "running_C_um running_D_um", result);
    if (row.figure("made_to_order").value_or(0) != 0)
        result.note("lookup_made_to_order", {literal(part.maker)});
    add_remarks(row, {}, result);
}

}  // namespace raceway
