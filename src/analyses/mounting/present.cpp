// What a drawing and a fitter need to know to mount a part.
#include "analyses/all.hpp"
#include "analyses/mounting/sheet.hpp"
#include "base/spelling.hpp"
#include "bearing/kind.hpp"
#include "bearing/part_data.hpp"
#include "methods/sheets/sheets.hpp"
#include "service/bearing_input.hpp"

namespace raceway {
namespace {

void add_table_sheet(const Job& job, Result& result) {
    const Row& row = job.bearing.part->row;
    add_figures(row, "holes", "table_tap table_tap_span_mm base_hole base_hole_span_mm", result);
    add_figures(row, "accuracy", "running_C_um running_D_um", result);
    add_remarks(row, {"table_tap", "table_tap_span_mm", "base_hole", "base_hole_span_mm"}, result);
    result.note("table_unprinted");
    add_assembly("table_grease table_bolts table_stroke", result);
}

void add_rod_end_sheet(const Job& job, Result& result) {
    const Part& part = *job.bearing.part;
    add_figures(part.row, "shoulders", "face_mm fillet_mm tilt1_deg tilt2_deg tilt3_deg", result);
    add_figures(part.row, "shank", "thread thread_length_mm across_flats_mm", result);
    result.note("rod_end_unprinted");
    add_assembly(part.series.ends_with("-T") ? "no_thrust tilt" : "no_thrust tilt rod_end_grease",
                 result);
}

void run_mounting(const Job& job, Result& result) {
    const Part& part = *job.bearing.part;
    const bool ring = part.family == Family::crossed_roller_ring;
    result.subject = bearing_subject(job);
    if (part.maker == "THK" && !job.inputs["nut"].children.empty())
        return result.refuse("nut", message("input.no_nut"));
    const Seating seating = add_seating(job, result);
    if (!result.ok()) return;
    if (part.family == Family::crossed_roller_table) {
        add_table_sheet(job, result);
    } else if (part.family == Family::rod_end) {
        add_rod_end_sheet(job, result);
    } else if (ring) {
        add_ring_sheet(job, seating, result);
    } else {
        add_lock_nut(job, seating, result);
        add_nsk_sheet(job, result);
    }
    const bool seated = ring || (part.maker == "NSK" && part.series != "WBK");
    result.figures.push_back(seated ? arrangement_figure(job.bearing, result)
                                    : bearing_section(job.bearing, {}));
}

}  // namespace

void add_assembly(std::string_view keys, Result& result) {
    Table table{"assembly", {column("step"), column("action")}};
    for (const std::string& key : split(keys)) {
        table.rows.push_back(
            {exact(static_cast<double>(table.rows.size() + 1)), message("assembly." + key)});
    }
    result.tables.push_back(std::move(table));
}

Analysis mounting_analysis() {
    Fields fields = seating_fields();
    fields.insert(fields.begin(), designation_field());
    fields.push_back(nut_field());
    return {"mounting", std::move(fields), run_mounting};
}

}  // namespace raceway
