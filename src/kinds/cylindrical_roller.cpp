// Cylindrical roller bearings of one or two rows, with ribs on one ring only, and so without
// thrust.
#include "methods/rating/methods.hpp"
#include "methods/sections/rolling_profile.hpp"
#include "methods/sheets/sheets.hpp"

namespace raceway {

Kind cylindrical_roller_kind() {
    return {
        .entry = {"cylindrical_roller", 2},
        .rating = rolling_method(),
        .elements = ElementKind::roller,
        .setting = Setting::clearance,
        .may_have_tapered_bore = true,
        .grease_uses = "spindle heavily_loaded_roller",
        .section = rolling_section,
        .profile = roller_profile,
        .data_sheet = rolling_sheet,
        .listed_columns =
            "bore_mm outside_mm width_mm C_kN C0_kN speed_limit_grease_rpm speed_limit_oil_rpm",
    };
}

}  // namespace raceway
