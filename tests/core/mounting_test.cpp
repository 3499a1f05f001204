#include "core/mounting.hpp"

#include "core/lubrication.hpp"
#include "core/ring_housing.hpp"
#include "support/expect.hpp"

namespace raceway::test {
namespace {

TEST_CASE("a nut without friction does the work of its lead") {
    CHECK(LockNut{50, 1.5, 58, 0}.torque_Nm(1000) == near(1.5 / (2 * std::numbers::pi)));
    CHECK(LockNut{20, 1, 24, 0}.flank_mm() == printed("19.350"));  // ISO 724, M20 x 1
}

TEST_CASE("pressing and heating follow their closed forms") {
    CHECK(press_force_N(0.12, 10, 50, 20) == near(1200 * std::numbers::pi));
    CHECK(shrink_fit_rise_K(50, 100, 12.5e-6) == near(40));
}

TEST_CASE("a solid shaft's wall factor is 1, and one of half its diameter hollow has 5/3") {
    CHECK(thick_wall_factor(0) == near(1));
    CHECK(thick_wall_factor(0.5) == near(5.0 / 3));
}

TEST_CASE("the housing of a ring of 100 by 150 by 20 follows its closed forms") {
    const RingHousing housing = ring_housing(100, 150, 20);
    CHECK(housing.wall_mm == near(15));
    CHECK(housing.outside_mm == near(180));
    CHECK(housing.least_flange_mm == near(10));
    CHECK(housing.most_flange_mm == near(24));
    CHECK(housing.least_seat_depth_mm == near(19.9));
}

double log_life(double ratio, double temperature_C) {
    return std::log10(grease_life(ratio, temperature_C).value_or(GreaseLife{}).hours);
}

TEST_CASE("grease life at the corners of its range, and outside it") {
    CHECK(log_life(1, 70) == near(3.88));
    CHECK(log_life(1, 130) == near(3.16));
    CHECK(log_life(0.25, 70) == near(4.615));
    CHECK(log_life(0.01, -20) == near(4.615));
    CHECK_FALSE(grease_life(1.001, 70).has_value());
    CHECK_FALSE(grease_life(0.5, 130.1).has_value());
}

}  // namespace
}  // namespace raceway::test
