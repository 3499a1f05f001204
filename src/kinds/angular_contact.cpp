// Angular contact ball bearings: one row that carries thrust one way, matched into preloaded sets.
#include "methods/rating/methods.hpp"
#include "methods/sections/rolling_profile.hpp"
#include "methods/sheets/sheets.hpp"

namespace raceway {

Kind angular_contact_kind() {
    return {
        .entry = {"angular_contact_ball", 1},
        .thrust = Thrust::one_way,
        .rating = rolling_method(),
        .speed_by_set = true,
        .elements = ElementKind::ball,
        .sets = Sets::matched,
        .setting = Setting::preload,
        .may_float = true,
        .grease_life_applies = true,
        .grease_uses = "spindle",
        .section = rolling_section,
        .profile = ball_set_profile,
        .data_sheet = rolling_sheet,
        .listed_columns =
            "bore_mm outside_mm width_mm contact_angle_deg C_kN C0_kN speed_limit_grease_rpm "
            "speed_limit_oil_rpm",
    };
}

}  // namespace raceway
