// Ball screw support bearings: steep angular contact bearings, in sets or as a housed unit.
#include "methods/rating/methods.hpp"
#include "methods/sections/rolling_profile.hpp"
#include "methods/sheets/sheets.hpp"

namespace raceway {
namespace {

Profile support_profile(const Bearing& bearing) {
    return bearing.part->traits.housed ? housed_profile(bearing) : ball_set_profile(bearing);
}

}  // namespace

Kind ball_screw_support_kind() {
    return {
        .thrust = Thrust::one_way,
        .rating = rolling_method(),
        .rated_axially = true,
        .limiting_axial_load = true,
        .elements = ElementKind::ball,
        .sets = Sets::matched,
        .usually_face_to_face = true,
        .prints_larger_sets = true,
        .setting = Setting::preload,
        .grease_uses = "ball_screw_support",
        .section = rolling_section,
        .profile = support_profile,
        .data_sheet = rolling_sheet,
        .listed_columns =
            "bore_mm outside_mm width_mm C_kN limiting_axial_kN speed_limit_grease_rpm "
            "speed_limit_oil_rpm",
    };
}

}  // namespace raceway
