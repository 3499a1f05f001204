#include <algorithm>

#include "analyses/mounting/sheet.hpp"
#include "bearing/part_data.hpp"
#include "catalogue/rings.hpp"
#include "methods/sheets/sheets.hpp"

namespace raceway {
namespace {

void add_housing(const Job& job, const Seating& seating, Result& result) {
    const Part& part = *job.bearing.part;
    const double wall_mm = 0.6 * (part.outside_mm - part.bore_mm) / 2;
    const Text wall = quantity(wall_mm, Unit::mm, 3);
    result.add("key", "housing_wall_mm", wall);
    result.add("shoulders", "housing_outside_min_mm",
               quantity(part.outside_mm + 2 * wall_mm, Unit::mm));
    result.step("housing_wall", "T = 0.6 (D − d) / 2", "0.6 × ({0} − {1}) / 2",
                {part.outside_mm, part.bore_mm}, wall, message("source.thk_ring.housing"));
    if (!seating.housing_outside_mm) return;
    const double given_mm = (*seating.housing_outside_mm - part.outside_mm) / 2;
    const bool met = given_mm >= wall_mm * (1 - 1e-12);
    result.check("housing_wall", met ? Status::pass : Status::caution,
                 message(met ? "check.housing_wall.met" : "check.housing_wall.missed",
                         {quantity(given_mm, Unit::mm, 3), wall}),
                 given_mm / wall_mm);
}

void add_shoulders(const Job& job, Result& result) {
    const Row row = ring_row(job.bearing);
    add_figures(row, "shoulders", "shaft_shoulder_mm housing_shoulder_mm fillet_mm", result);
    add_remarks(row, {"shaft_shoulder_mm", "housing_shoulder_mm", "fillet_mm"}, result);
    const RingTolerances tolerances = *ring_tolerances(job.bearing);
    const double A_mm = -std::min(tolerances.inner_width_um, tolerances.outer_width_um) / 1000;
    const Text gap = exact(2 * A_mm, Unit::mm);
    result.add("shoulders", "side_gap_mm", gap);
    result.step("side_gap", "g = 2 A", "2 × {0}", {A_mm}, gap, message("source.thk_ring.housing"));
    add_ring_runouts(job.bearing, result);
    result.note("ring_form");
}

void add_torques(const Job& job, double least_mm, double most_mm, Result& result) {
    Table table{"bolt_torques", {column("thread"), column("torque_Nm", Unit::Nm)}};
    for (const Row& row : job.catalogue.table("ring.bolt_torques").rows()) {
        const double thread_mm = row.number("thread_mm");
        if (thread_mm < least_mm || thread_mm > most_mm) continue;
        table.rows.push_back(
            {formula("M{0}", {exact(thread_mm)}), exact(row.number("torque_Nm"), Unit::Nm)});
    }
    result.tables.push_back(std::move(table));
    result.note("bolt_torques");
}

void add_flange(const Job& job, Result& result) {
    const Part& part = *job.bearing.part;
    const double B = part.width_mm;
    const Text thickness = range(quantity(0.5 * B, Unit::mm, 3), quantity(1.2 * B, Unit::mm, 3));
    result.add("key", "flange_thickness_mm", thickness);
    result.step("flange", "F = (0.5 … 1.2) B", "(0.5 … 1.2) × {0}", {B}, thickness,
                message("source.thk_ring.housing"));
    result.add("flange", "seat_depth_mm",
               range(exact((10 * B - 1) / 10, Unit::mm), exact(B, Unit::mm)));
    result.add("flange", "flange_gap_mm", exact(0.5, Unit::mm));
    result.note("steel_flange");
    if (part.series != "RB" && part.series != "RE") {
        result.note("no_flange_bolts");
        return add_torques(job, 0, 5, result);
    }
    const Row row = job.catalogue.table("ring.flange_bolts").band(part.outside_mm);
    const double least_mm = row.number("least_thread_mm");
    const auto most_mm = row.figure("most_thread_mm");
    add_figures(row, "key", "flange_bolts", result);
    result.add("flange", "bolt_sizes",
               message(most_mm ? "bolts.between" : "bolts.from",
                       {exact(least_mm), exact(most_mm.value_or(0))}));
    add_torques(job, least_mm, most_mm.value_or(unbounded), result);
}

void add_own_holes(const Job& job, Result& result) {
    const Row& row = job.bearing.part->row;
    add_figures(row, "holes",
                "holes inner_pcd_mm outer_pcd_mm hole_mm counterbore_mm counterbore_depth_mm",
                result);
    const std::string& thread = row.text("inner_thread");
    const Row torque = job.catalogue.table("ring.bolt_torques").row(thread.substr(1));
    result.add("key", "bolt_sizes", literal(thread));
    result.add("key", "bolt_torque_Nm", exact(torque.number("torque_Nm"), Unit::Nm));
    result.note("bolt_torques");
}

}  // namespace

void add_ring_sheet(const Job& job, const Seating& seating, Result& result) {
    const Part& part = *job.bearing.part;
    add_housing(job, seating, result);
    add_shoulders(job, result);
    const bool bolted = part.traits.mounting_holes;
    bolted ? add_own_holes(job, result) : add_flange(job, result);
    const bool plugged = bolted || part.series == "RAU";
    const char* first = plugged ? "plug" : (part.series == "RA-C" ? "split_line" : "halves");
    const char* clamp = bolted ? "bolt_on" : (plugged ? "flange_turning" : "flange_whole");
    add_assembly(std::string("clean_ring ") + first + " insert_ring " + clamp + " crosswise" +
                     (plugged ? "" : " rock"),
                 result);
}

}  // namespace raceway
