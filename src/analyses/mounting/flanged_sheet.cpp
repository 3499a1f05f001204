#include "analyses/mounting/flanged_sheet.hpp"

#include <algorithm>

#include "base/decimal.hpp"
#include "catalogue/facts.hpp"
#include "catalogue/rings.hpp"
#include "core/duty.hpp"

namespace raceway {
namespace {

GivenWall judge_housing_wall(double wall_mm, const RingHousing& advised) {
    // A housing of just the advised diameter must not miss by a rounding error.
    constexpr double rounding = 1e-12;
    return {wall_mm, wall_mm / advised.wall_mm, wall_mm >= advised.wall_mm * (1 - rounding)};
}

std::optional<SideGap> side_gap_of(const Bearing& bearing) {
    const auto tolerances = ring_tolerances(bearing);
    if (!tolerances) return std::nullopt;
    const double A_mm = -std::min(tolerances->inner_width_um, tolerances->outer_width_um) / 1000;
    return SideGap{A_mm, ring_side_gap_mm(A_mm)};
}

std::vector<BoltTorque> bolt_torques_between(const Bearing& bearing, double least_mm,
                                             double most_mm) {
    const DataTable* table = fact_table(bearing, "bolt_torque_table");
    if (!table) return {};
    std::vector<BoltTorque> torques;
    for (const Row& row : table->rows()) {
        const double thread_mm = row.number("thread_mm");
        if (thread_mm >= least_mm && thread_mm <= most_mm)
            torques.push_back({thread_mm, row.number("torque_Nm")});
    }
    return torques;
}

/// The torques are those of coarse threads, so a thread with a pitch of its own has none.
std::vector<BoltTorque> own_thread_torque(const Bearing& bearing) {
    const std::string_view thread = bearing.part->row.text("inner_thread");
    const auto thread_mm = thread.starts_with('M') ? read_decimal(thread.substr(1)) : std::nullopt;
    if (!thread_mm) return {};
    return bolt_torques_between(bearing, *thread_mm, *thread_mm);
}

std::vector<BoltTorque> flange_bolt_torques(const Bearing& bearing, const Row& bolts) {
    const auto most_mm =
        bolts ? bolts.figure("most_thread_mm") : fact_number(bearing, "largest_flange_thread_mm");
    return bolt_torques_between(bearing, bolts.figure("least_thread_mm").value_or(0),
                                most_mm.value_or(unbounded));
}

std::string flanged_assembly(const Bearing& bearing) {
    const std::string& joint = fact_text(bearing, "ring_joint");  // has the name of its step
    const bool split = joint == "halves" || joint == "split_line";
    std::string steps = joint.empty() ? "clean_ring" : "clean_ring " + joint;
    steps += " insert_ring ";
    if (bearing.part->traits.mounting_holes) {
        steps += "bolt_on";
    } else {
        steps += split ? "flange_whole" : "flange_turning";
    }
    return steps + (split ? " crosswise rock" : " crosswise");
}

}  // namespace

FlangedSheet flanged_sheet(const Bearing& bearing, std::optional<double> housing_outside_mm) {
    const Part& part = *bearing.part;
    FlangedSheet sheet{.dimensions = ring_row(bearing),
                       .has_runout_tables = fact_table(bearing, "inner_runouts_table") ||
                                            fact_table(bearing, "outer_runouts_table"),
                       .own_holes = part.traits.mounting_holes,
                       .flange_bolts = fact_row(bearing, "flange_bolt_table"),
                       .assembly = flanged_assembly(bearing)};
    if (has_fact(bearing, "ring_housing_rules")) {
        const RingHousing housing = ring_housing(part.bore_mm, part.outside_mm, part.width_mm);
        sheet.housing = housing;
        sheet.side_gap = side_gap_of(bearing);
        if (housing_outside_mm)
            sheet.given_wall =
                judge_housing_wall((*housing_outside_mm - part.outside_mm) / 2, housing);
    }
    sheet.torques = sheet.own_holes ? own_thread_torque(bearing)
                                    : flange_bolt_torques(bearing, sheet.flange_bolts);
    return sheet;
}

}  // namespace raceway
