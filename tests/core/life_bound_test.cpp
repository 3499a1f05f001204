#include "core/life_bound.hpp"

#include "support/expect.hpp"

namespace raceway::test {
namespace {

TEST_CASE("1000 million revolutions need ten times the radial load, less the allowance") {
    const std::array duty{DutyStep{{.Fr_N = 2000, .Fa_N = 900}, {.speed_rpm = 1000}}};
    CHECK(least_radial_rating_N(duty, 1, 1e6 / 60) == near(0.99 * 20000));
    CHECK(least_radial_rating_N(duty, 0.5, 1e6 / 60) == near(0.99 * 40000));
}

TEST_CASE("the fewest rows go by the rating of a set, and are not claimed of a thrust bearing") {
    RollingBearing bearing{.kind = RollingKind::angular, .C_N = 1000, .angle_deg = 25};
    CHECK(fewest_rows_for(bearing, 1000) == 1);
    CHECK(fewest_rows_for(bearing, 1700) == 3);
    CHECK(fewest_rows_for(bearing, 2700) == 5);
    bearing.kind = RollingKind::thrust;
    CHECK(fewest_rows_for(bearing, 2700) == 1);
}

TEST_CASE("no load factors of a radial ball bearing put P further below Fr than is allowed for") {
    Random random(5);
    for (int i = 0; i < 20000; ++i) {
        const double Fa_N = random.between(0, 1.5);
        const double relative = random.magnitude(0.05, 10);
        const double angle_deg = random.chance(0.3) ? 15 : random.between(15, 40);
        for (const LoadFactors& factors :
             {deep_groove_factors(1, Fa_N, relative),
              angular_factors(angle_deg, random.chance(0.5), 1, Fa_N, relative)})
            REQUIRE(factors.X + factors.Y * Fa_N >= 0.993);
    }
}

TEST_CASE("a pair under its preload alone is bounded by the life of two rows under that load") {
    const RollingBearing pair{.kind = RollingKind::thrust,
                              .C_N = 10000,
                              .angle_deg = 60,
                              .rows = {1, 1},
                              .preload_N = 1000};
    const std::array duty{DutyStep{{}, {.speed_rpm = 1000}}};
    AngularLifeBound bound(duty, 1);
    bound.turn_to(pair);
    CHECK(bound.longest_h(pair.rows, pair.preload_N) == near(1e9 / 60000 / 1.87, 1e-8));
}

TEST_CASE("the bound of a bearing does not depend on the bearing before") {
    const std::array duty{DutyStep{{.Fr_N = 2000, .Fa_N = 900}, {.speed_rpm = 1000}}};
    AngularLifeBound reused(duty, 0.8);
    double C_N = 10000;
    for (const double angle_deg : {15, 15, 30, 60, 60, 15}) {
        C_N += 1000;
        const RollingBearing bearing{
            .kind = angle_deg < 45 ? RollingKind::angular : RollingKind::thrust,
            .C_N = C_N,
            .angle_deg = angle_deg};
        AngularLifeBound fresh(duty, 0.8);
        fresh.turn_to(bearing);
        reused.turn_to(bearing);
        CHECK(reused.longest_h({2, 1}, 500) == fresh.longest_h({2, 1}, 500));
        CHECK(reused.lacks_thrust() == fresh.lacks_thrust());
    }
}

}  // namespace
}  // namespace raceway::test
