#include "analyses/mounting/mounting.hpp"
#include "analyses/mounting/wording.hpp"
#include "bearing/kind.hpp"
#include "bearing/part_data.hpp"

namespace raceway {
namespace {

/// Adds whichever sheet it is given.
struct SheetPresenter {
    const Bearing& bearing;
    const Text& maker;
    Result& result;

    void operator()(const LockedSheet& sheet) const {
        present_locked_sheet(*bearing.part, sheet, maker, result);
    }

    void operator()(const HousedSheet& /*sheet*/) const {
        present_housed_sheet(*bearing.part, maker, result);
    }

    void operator()(const FlangedSheet& sheet) const {
        present_flanged_sheet(bearing, sheet, maker, result);
    }

    void operator()(const ScrewedSheet& /*sheet*/) const {
        const Row& row = bearing.part->row;
        add_figures(row, "holes", "table_tap table_tap_span_mm base_hole base_hole_span_mm",
                    result);
        add_figures(row, "accuracy", "running_C_um running_D_um", result);
        add_remarks(row, {"table_tap", "table_tap_span_mm", "base_hole", "base_hole_span_mm"},
                    result);
        result.note("table_unprinted", {maker});
        result.tables.push_back(assembly_table("table_grease table_bolts table_stroke"));
    }

    void operator()(const PinnedSheet& sheet) const {
        const Row& row = bearing.part->row;
        add_figures(row, "shoulders", "face_mm fillet_mm tilt1_deg tilt2_deg tilt3_deg", result);
        add_figures(row, "shank", "thread thread_length_mm across_flats_mm", result);
        result.note("rod_end_unprinted", {maker});
        result.tables.push_back(
            assembly_table(sheet.runs_dry ? "no_thrust tilt" : "no_thrust tilt rod_end_grease"));
    }
};

}  // namespace

void present_housed_sheet(const Part& part, const Text& maker, Result& result) {
    add_figures(part.row, "holes",
                "outside_mm flange_mm W_mm X_mm Y_mm Z_mm pilot_mm pilot_depth_mm "
                "cover_pcd_mm cover_thread",
                result);
    add_figures(part.row, "nut", "nut_D3_mm nut_L3_mm shaft_L4_mm shaft_L5_mm", result);
    result.note("unit_unprinted", {maker});
    result.tables.push_back(assembly_table("unit unit_bolts unit_nut"));
}

void present(const MountingInputs& inputs, const MountingOutcome& outcome, Result& result) {
    const Bearing& bearing = inputs.bearing;
    const Text maker = maker_in_notes(outcome.maker);
    present_seating(*bearing.part, outcome.seats, result);
    if (kind_of(*bearing.part).fixing == Fixing::nut_and_cover)
        present_lock_nut(outcome.nut, maker, result);
    std::visit(SheetPresenter{bearing, maker, result}, outcome.sheet);
    result.figures.push_back(outcome.shoulders ? arrangement_figure(bearing, *outcome.shoulders)
                                               : bearing_section(bearing, {}));
}

}  // namespace raceway
