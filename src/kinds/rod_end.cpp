// Rod ends and spherical plain bearings, which carry a radial load alone.
#include "methods/rating/methods.hpp"
#include "methods/sections/sketches.hpp"
#include "methods/sheets/sheets.hpp"

namespace raceway {

Kind rod_end_kind() {
    return {
        .movement = Movement::pivoting,
        .rating = rod_end_method(),
        .fixing = Fixing::pin,
        .section = rod_end_section,
        .data_sheet = rod_end_sheet,
        .listed_columns = "bore_mm outside_mm width_mm thread Cs_N mass_kg",
    };
}

}  // namespace raceway
