// Angular contact thrust ball bearings: a preloaded pair whose outer ring is loose in the housing,
// so that a roller bearing beside it takes the radial load.
#include "catalogue/facts.hpp"
#include "methods/rating/methods.hpp"
#include "methods/sections/rolling_profile.hpp"
#include "methods/sheets/sheets.hpp"

namespace raceway {
namespace {

Profile thrust_pair_profile(const Bearing& bearing) {
    return has_fact(bearing, "double_direction") ? double_direction_profile(bearing)
                                                 : ball_pair_profile(bearing);
}

}  // namespace

Kind thrust_angular_contact_kind() {
    return {
        .carries_radial = false,
        .thrust = Thrust::one_way,
        .rating = rolling_method(),
        .rated_axially = true,
        .elements = ElementKind::ball,
        .sets = Sets::paired,
        .setting = Setting::preload,
        .grease_uses = "spindle",
        .section = rolling_section,
        .profile = thrust_pair_profile,
        .data_sheet = rolling_sheet,
        .listed_columns =
            "bore_mm outside_mm width_mm contact_angle_deg C_kN C0_kN speed_limit_grease_rpm "
            "speed_limit_oil_rpm",
    };
}

}  // namespace raceway
