#include "bearing/part_data.hpp"
#include "methods/sheets/sheets.hpp"

namespace raceway {

void entered_sheet(const Bearing& bearing, Result& result) {
    const Row& row = bearing.part->row;
    add_figures(row, "ratings", "C_N C0_N Cu_N f0", result);
    add_figures(row, "dimensions",
                "bore_mm outside_mm width_mm pitch_mm contact_angle_deg arrangement", result);
    add_figures(
        row, "inside",
        "elements element_diameter_mm element_length_mm inner_groove_ratio outer_groove_ratio "
        "clearance_um E_MPa poisson",
        result);
    result.note("lookup_entered");
}

}  // namespace raceway
