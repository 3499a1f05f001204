// What a maker prints of a crossed roller ring.
#include "bearing/part_data.hpp"
#include "catalogue/accuracy.hpp"
#include "catalogue/facts.hpp"
#include "catalogue/rings.hpp"
#include "methods/sheets/sheets.hpp"

namespace raceway {
namespace {

void add_ring_accuracy(const Bearing& bearing, Result& result) {
    if (const std::string_view code = accuracy_class_of(bearing); !code.empty())
        result.add("accuracy", "accuracy_class", literal(code));
    add_ring_runouts(bearing, result);
    const auto tolerances = ring_tolerances(bearing);
    if (!tolerances) return;
    result.add("accuracy", "bore_deviation_um", micrometres(tolerances->bore_um, 0));
    result.add("accuracy", "outside_deviation_um", micrometres(tolerances->outside_um, 0));
    result.add("accuracy", "inner_width_deviation_um", micrometres(tolerances->inner_width_um, 0));
    result.add("accuracy", "outer_width_deviation_um", micrometres(tolerances->outer_width_um, 0));
}

}  // namespace

void add_ring_runouts(const Bearing& bearing, Result& result) {
    for (const RingSide side : {RingSide::inner, RingSide::outer}) {
        const auto runout = ring_runout(bearing, side);
        if (!runout) continue;
        const std::string ring = side == RingSide::inner ? "inner" : "outer";
        result.add("accuracy", ring + "_radial_runout_um", exact(runout->radial_um, Unit::um));
        result.add("accuracy", ring + "_axial_runout_um", exact(runout->axial_um, Unit::um));
    }
}

void ring_sheet(const Catalogue& catalogue, const Bearing& bearing, Result& result) {
    const Part& part = *bearing.part;
    const Row row = ring_row(bearing);
    add_ring_ratings(bearing, result);
    add_figures(
        row, "dimensions",
        "bore_mm outside_mm width_mm pitch_mm fillet_mm shaft_shoulder_mm housing_shoulder_mm "
        "oil_groove_width_mm oil_groove_depth_mm oil_hole_mm mass_kg",
        result);
    add_figures(row, "holes",
                "holes inner_pcd_mm outer_pcd_mm hole_mm counterbore_mm counterbore_depth_mm",
                result);
    if (fact_text(bearing, "inner_holes") == "tapped") {
        add_figures(row, "holes", "inner_thread", result);
    }
    add_ring_accuracy(bearing, result);
    add_clearances(catalogue, bearing, fact_row(bearing, "clearance_table"), result);
    add_remarks(row, {}, result);
    add_ring_permissible_working({part.C_N, part.C0_N, part.pitch_mm}, result);
}

void add_ring_ratings(const Bearing& bearing, Result& result) {
    const Ring ring{bearing.part->C_N, bearing.part->C0_N, bearing.part->pitch_mm};
    result.add("ratings", "C_N", exact(ring.C_N, Unit::kN), origin_of(bearing.part->row, "C_kN"));
    result.add("ratings", "C0_N", exact(ring.C0_N, Unit::kN),
               origin_of(bearing.part->row, "C0_kN"));
    result.add("ratings", "M0_Nm", quantity(ring_permissible_moment_Nm(ring), Unit::Nm));
    result.add("ratings", "Fa0_N", quantity(ring_permissible_axial_N(ring), Unit::kN));
}

void add_ring_permissible_working(const Ring& ring, Result& result) {
    const Text source = message("source.thk_ring.permissible");
    result.step("permissible_moment", "M_{0} = C_{0} d_{p} / 2", "{0} × {1} / 2 × 10^{−3}",
                {ring.C0_N, ring.pitch_mm}, quantity(ring_permissible_moment_Nm(ring), Unit::Nm),
                source);
    result.step("permissible_axial", "F_{a0} = C_{0} / 0.44", "{0} / 0.44", {ring.C0_N},
                quantity(ring_permissible_axial_N(ring), Unit::kN), source);
}

}  // namespace raceway
