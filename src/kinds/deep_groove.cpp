// Deep groove ball bearings: one row, with a shoulder on each side of both grooves.
#include "methods/rating/methods.hpp"
#include "methods/sections/rolling_profile.hpp"
#include "methods/sheets/sheets.hpp"

namespace raceway {

Kind deep_groove_kind() {
    return {
        .entry = {"deep_groove_ball", 0},
        .thrust = Thrust::both_ways,
        .rating = rolling_method(),
        .one_speed_limit = true,
        .elements = ElementKind::ball,
        .setting = Setting::clearance,
        .may_float = true,
        .grease_life_applies = true,
        .grease_uses = "spindle motor",
        .section = rolling_section,
        .profile = deep_groove_profile,
        .data_sheet = rolling_sheet,
        .listed_columns = "bore_mm outside_mm width_mm C_kN C0_kN speed_limit_grease_rpm",
    };
}

}  // namespace raceway
