// What THK prints of its rings, tables and rod ends.
#include "analyses/lookup/lookup.hpp"
#include "bearing/part_data.hpp"
#include "catalogue/rings.hpp"
#include "core/linear_table.hpp"

namespace raceway {
namespace {

void add_ring_accuracy(const Job& job, Result& result) {
    result.add("accuracy", "accuracy_class", literal(ring_accuracy_class(job.bearing)));
    add_ring_runouts(job, result);
    const RingTolerances tolerances = ring_tolerances(job.catalogue, job.bearing);
    result.add("accuracy", "bore_deviation_um", micrometres(tolerances.bore_um, 0));
    result.add("accuracy", "outside_deviation_um", micrometres(tolerances.outside_um, 0));
    result.add("accuracy", "inner_width_deviation_um", micrometres(tolerances.inner_width_um, 0));
    result.add("accuracy", "outer_width_deviation_um", micrometres(tolerances.outer_width_um, 0));
}

void add_rod_end_fits(const Job& job, Result& result) {
    Table table{"rod_end_fits", {column("condition"), column("shaft")}};
    const std::string& series = job.bearing.part->series;
    if (series == "PB") table.columns.push_back(column("housing"));
    for (const Row& row : job.catalogue.table("rod_end.fits").rows()) {
        if (row.text("series") != series) continue;
        std::vector<Text>& cells = table.rows.emplace_back(
            std::vector{message("rod_end.fit." + row.text("load")), literal(row.text("shaft"))});
        if (series != "PB") continue;
        cells[0] = message("rod_end.fit." + row.text("rotating"), {cells[0]});
        cells.push_back(literal(row.text("housing")));
    }
    result.tables.push_back(std::move(table));
}

}  // namespace

void add_ring_runouts(const Job& job, Result& result) {
    for (const RingSide side : {RingSide::inner, RingSide::outer}) {
        const auto runout = ring_runout(job.catalogue, job.bearing, side);
        if (!runout) continue;
        const std::string ring = side == RingSide::inner ? "inner" : "outer";
        result.add("accuracy", ring + "_radial_runout_um", exact(runout->radial_um, Unit::um));
        result.add("accuracy", ring + "_axial_runout_um", exact(runout->axial_um, Unit::um));
    }
}

void add_ring_data(const Job& job, Result& result) {
    const Part& part = *job.bearing.part;
    const Row row = ring_row(job.catalogue, job.bearing);
    add_ring_ratings(job.bearing, result);
    add_figures(
        row, "dimensions",
        "bore_mm outside_mm width_mm pitch_mm fillet_mm shaft_shoulder_mm housing_shoulder_mm "
        "oil_groove_width_mm oil_groove_depth_mm oil_hole_mm mass_kg",
        result);
    add_figures(row, "holes",
                "holes inner_pcd_mm outer_pcd_mm hole_mm counterbore_mm counterbore_depth_mm",
                result);
    if (job.bearing.option("holes") == "X" || row.figure("hole_options") == 0) {
        add_figures(row, "holes", "inner_thread", result);
    }
    add_ring_accuracy(job, result);
    add_clearances(job, ring_clearance_row(job.catalogue, job.bearing), result);
    add_remarks(row, {}, result);
    add_ring_permissible_working({part.C_N, part.C0_N, part.pitch_mm}, result);
}

void add_table_data(const Job& job, Result& result) {
    const Part& part = *job.bearing.part;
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

    const bool stainless = !job.bearing.option("stainless").empty();
    const auto light_kg = row.figure("stainless_mass_kg");
    if (stainless && light_kg) {
        result.add("dimensions", "mass_kg", exact(*light_kg, Unit::kg),
                   origin_of(row, "stainless_mass_kg"));
    } else if (stainless) {
        result.add("dimensions", "mass_kg", exact(part.mass_kg, Unit::kg), Origin::estimated);
        result.note("stainless_mass");
    } else {
        add_figures(row, "dimensions", "mass_kg stainless_mass_kg", result);
    }
    add_figures(row, "holes", "table_tap table_tap_span_mm base_hole base_hole_span_mm", result);
    add_figures(row, "accuracy", "running_C_um running_D_um", result);
    if (row.figure("made_to_order").value_or(0) != 0) result.note("lookup_made_to_order");
    add_remarks(row, {}, result);
}

void add_rod_end_data(const Job& job, Result& result) {
    const Row& row = job.bearing.part->row;
    add_figures(row, "ratings", "Cs_N tilt1_deg tilt2_deg tilt3_deg", result);
    add_figures(row, "dimensions", "bore_mm outside_mm width_mm", result);
    result.values.back().label = message("value.width_mm.rod_end");
    add_figures(row, "dimensions",
                "holder_width_mm ball_mm face_mm fillet_mm oil_hole_mm nipple mass_kg", result);
    add_figures(row, "shank",
                "length_mm centre_mm thread thread_length_mm shank_mm collar_mm across_flats_mm",
                result);
    add_figures(row, "play", "radial_clearance_max_um axial_clearance_max_um", result);
    add_rod_end_fits(job, result);
    add_remarks(row, {}, result);
}

}  // namespace raceway
