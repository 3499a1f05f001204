#include "analyses/mounting/flanged_sheet.hpp"
#include "analyses/mounting/wording.hpp"
#include "bearing/part_data.hpp"
#include "methods/sheets/sheets.hpp"

namespace raceway {
namespace {

void add_housing_wall(const Part& part, const FlangedSheet& sheet, const Text& maker,
                      Result& result) {
    if (!sheet.housing) return result.note("no_ring_housing", {maker});
    const Text wall = quantity(sheet.housing->wall_mm, Unit::mm, 3);
    result.add("key", "housing_wall_mm", wall);
    result.add("shoulders", "housing_outside_min_mm",
               quantity(sheet.housing->outside_mm, Unit::mm));
    result.step("housing_wall", "T = 0.6 (D − d) / 2", "0.6 × ({0} − {1}) / 2",
                {part.outside_mm, part.bore_mm}, wall, message("source.thk_ring.housing"));
    if (const auto& given = sheet.given_wall) {
        result.check("housing_wall", given->met ? Status::pass : Status::caution,
                     message(given->met ? "check.housing_wall.met" : "check.housing_wall.missed",
                             {quantity(given->wall_mm, Unit::mm, 3), wall, maker}),
                     given->margin);
    }
}

void add_flanged_shoulders(const Bearing& bearing, const FlangedSheet& sheet, const Text& maker,
                           Result& result) {
    add_figures(sheet.dimensions, "shoulders", "shaft_shoulder_mm housing_shoulder_mm fillet_mm",
                result);
    add_remarks(sheet.dimensions, {"shaft_shoulder_mm", "housing_shoulder_mm", "fillet_mm"},
                result);
    if (sheet.side_gap) {
        const Text gap = exact(sheet.side_gap->gap_mm, Unit::mm);
        result.add("shoulders", "side_gap_mm", gap);
        result.step("side_gap", "g = 2 A", "2 × {0}", {sheet.side_gap->width_tolerance_mm}, gap,
                    message("source.thk_ring.housing"));
    }
    add_ring_runouts(bearing, result);
    if (sheet.has_runout_tables) {
        result.note("ring_form", {maker});
    } else {
        result.note("no_form.shaft", {maker});
        result.note("no_form.housing", {maker});
    }
}

void add_flange_sizes(const Part& part, const RingHousing& housing, Result& result) {
    const Text thickness = range(quantity(housing.least_flange_mm, Unit::mm, 3),
                                 quantity(housing.most_flange_mm, Unit::mm, 3));
    result.add("key", "flange_thickness_mm", thickness);
    result.step("flange", "F = (0.5 … 1.2) B", "(0.5 … 1.2) × {0}", {part.width_mm}, thickness,
                message("source.thk_ring.housing"));
    result.add("flange", "seat_depth_mm",
               range(exact(housing.least_seat_depth_mm, Unit::mm),
                     exact(housing.most_seat_depth_mm, Unit::mm)));
    result.add("flange", "flange_gap_mm", exact(housing.flange_gap_mm, Unit::mm));
    result.note("steel_flange");
}

void add_flange_bolts(const FlangedSheet& sheet, const Text& maker, Result& result) {
    if (const Row& row = sheet.flange_bolts) {
        const auto most_mm = row.figure("most_thread_mm");
        add_figures(row, "key", "flange_bolts", result);
        result.add("flange", "bolt_sizes",
                   message(most_mm ? "bolts.between" : "bolts.from",
                           {exact(row.number("least_thread_mm")), exact(most_mm.value_or(0))}));
    } else if (sheet.housing) {  // or else the note on the housing has said so
        result.note("no_flange_bolts", {maker});
    }
    if (sheet.torques.empty()) return;
    Table table{"bolt_torques", {column("thread"), column("torque_Nm", Unit::Nm)}};
    for (const BoltTorque& bolt : sheet.torques)
        table.rows.push_back(
            {formula("M{0}", {exact(bolt.thread_mm)}), exact(bolt.torque_Nm, Unit::Nm)});
    result.tables.push_back(std::move(table));
}

void add_own_holes(const Part& part, const FlangedSheet& sheet, Result& result) {
    add_figures(part.row, "holes",
                "holes inner_pcd_mm outer_pcd_mm hole_mm counterbore_mm counterbore_depth_mm",
                result);
    const std::string& thread = part.row.text("inner_thread");
    if (!thread.empty()) result.add("key", "bolt_sizes", literal(thread));
    if (!sheet.torques.empty())
        result.add("key", "bolt_torque_Nm", exact(sheet.torques.front().torque_Nm, Unit::Nm));
}

}  // namespace

void present_flanged_sheet(const Bearing& bearing, const FlangedSheet& sheet, const Text& maker,
                           Result& result) {
    const Part& part = *bearing.part;
    add_housing_wall(part, sheet, maker, result);
    add_flanged_shoulders(bearing, sheet, maker, result);
    if (sheet.own_holes) {
        add_own_holes(part, sheet, result);
    } else {
        if (sheet.housing) add_flange_sizes(part, *sheet.housing, result);
        add_flange_bolts(sheet, maker, result);
    }
    result.note(sheet.torques.empty() ? "no_bolt_torques" : "bolt_torques", {maker});
    result.tables.push_back(assembly_table(sheet.assembly));
}

}  // namespace raceway
