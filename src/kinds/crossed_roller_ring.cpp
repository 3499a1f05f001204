// Crossed roller rings: rollers at 45° that alternate, so that one bearing carries every load.
#include "methods/rating/methods.hpp"
#include "methods/sections/ring_figures.hpp"
#include "methods/sections/rolling_profile.hpp"
#include "methods/sheets/sheets.hpp"

namespace raceway {
namespace {

// A part that a user entered has no shoulders to draw from.

Profile any_ring_profile(const Bearing& bearing) {
    return bearing.is_entered() ? crossed_roller_profile(bearing) : ring_profile(bearing);
}

Figure any_ring_section(const Bearing& bearing, const Load& load) {
    return bearing.is_entered() ? rolling_section(bearing, load) : ring_section(bearing, load);
}

}  // namespace

Kind crossed_roller_ring_kind() {
    return {
        .entry = {"crossed_roller", 3},
        .thrust = Thrust::both_ways,
        .carries_moment = true,
        .rating = ring_method(),
        .elements = ElementKind::crossed,
        .fixed_angle_deg = 45,
        .setting = Setting::clearance,
        .fixing = Fixing::flanges,
        .section = any_ring_section,
        .profile = any_ring_profile,
        .data_sheet = ring_sheet,
        .listed_columns = "bore_mm outside_mm width_mm pitch_mm C_kN C0_kN mass_kg",
    };
}

}  // namespace raceway
