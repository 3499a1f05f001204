// Crossed roller tables: a table and a base with a guide between them, for a limited stroke.
#include "methods/rating/methods.hpp"
#include "methods/sections/sketches.hpp"
#include "methods/sheets/sheets.hpp"

namespace raceway {

Kind crossed_roller_table_kind() {
    return {
        .movement = Movement::sliding,
        .thrust = Thrust::both_ways,
        .carries_moment = true,
        .rating = table_method(),
        .fixing = Fixing::screws,
        .section = table_section,
        .data_sheet = table_sheet,
        .listed_columns = "stroke_mm width_mm height_mm length_mm C_kN C0_kN mass_kg",
    };
}

}  // namespace raceway
