// The solver's parts against closed forms. The published cases are in tests/validation.
#include <cstdlib>
#include <new>

#include "core/contact/contact_duty.hpp"
#include "core/contact/set_preload.hpp"
#include "support/expect.hpp"

namespace {
long allocations = 0;
}

// NOLINTBEGIN: counts the allocations of the whole test program.
void* operator new(std::size_t size) {
    ++allocations;
    return std::malloc(size == 0 ? 1 : size);
}
void operator delete(void* block) noexcept { std::free(block); }
void operator delete(void* block, std::size_t) noexcept { std::free(block); }
// NOLINTEND

namespace raceway::test {
namespace {

const InnerGeometry spindle_balls{ElementKind::ball, 20, 11.9, 0, 90, 15};

TEST_CASE("the fast ninth root is that of pow") {
    Random random(9);
    for (int i = 0; i < 2000; ++i) {
        const double x = random.magnitude(1e-18, 1e3);
        const Lanes found = ninth_roots(std::array{Lanes{x, 0}})[0];
        CHECK(found[0] == near(std::pow(x, 1.0 / 9), 1e-14));
        CHECK(found[1] == 0);
    }
}

TEST_CASE("the ball rating has the factors of ISO 281's table") {
    for (const auto& [g, fc] :
         {std::pair{0.05, "46.7"}, {0.1, "55.5"}, {0.15, "59.3"}, {0.3, "56.0"}}) {
        const InnerGeometry row{ElementKind::ball, 8, 10, 0, 10 / g};
        CHECK(dynamic_rating_N(row) / (1.3 * 4 * std::pow(10, 1.8)) == printed(fc));
    }
}

TEST_CASE("a flat thrust bearing shares its load evenly, and lives (Ca / Fa)^3") {
    InnerGeometry row{ElementKind::ball, 16, 8, 0, 60, 90};
    row.axially_rated = true;
    const ContactDuty found =
        solve_duty({row, {1, 0}, false, 0, 0}, std::array{DutyStep{{0, 3200}}}, {32000});
    CHECK(found.heaviest.outcome.Qmax_N == near(200, 1e-9));
    CHECK(found.life_rev == near(1e9, 1e-8));
}

TEST_CASE("a steep pair lifts off at 2.83 times its preload, and a spring keeps its force") {
    InnerGeometry steep = spindle_balls;
    steep.angle_deg = 90;
    BearingModel pair(steep, {1, 1}, false, 20, 0);
    pair.preload(500);
    CHECK(settled_preload_N(pair) == near(500, 1e-9));
    CHECK(contact_lift_off_N(pair).value_or(0) == near(500 * std::sqrt(8), 1e-9));

    BearingModel sprung(spindle_balls, {1, 1}, false, 20, 0);
    sprung.preload_by_spring(500);
    sprung.speed_rpm = 15000;
    const Equilibrium found = solve_contact(sprung, {force_of({0, 2000})});
    const ElementLoad ball = sprung.element_loads(sprung.rows[1], found.pose)[3];
    CHECK(20 * ball.inner_N * std::sin(radians(ball.inner_deg)) == near(500, 1e-8));
}

TEST_CASE("a ball at speed is flung outwards by m r w^2 of its cage") {
    BearingModel row(InnerGeometry{ElementKind::ball, 10, 10, 0, 50});
    row.clearance_mm = -0.002;
    row.speed_rpm = 20000;
    const ElementLoad ball = row.element_loads(row.rows[0], {})[0];
    const double cage_rad_s = 20000 * std::numbers::pi / 30 * (1 - 0.2) / 2;
    CHECK(ball.outer_N - ball.inner_N ==
          near(7830 * std::numbers::pi / 6 * 1e-6 * 0.025 * cage_rad_s * cage_rad_s, 1e-6));
}

TEST_CASE("a load that nothing holds has no equilibrium") {
    const BearingModel one(spindle_balls, {1, 0}, false, 0, 0);
    CHECK(solve_contact(one, {{1000}}).balance == Balance::none);
    CHECK(solve_contact(one, {{0, 0, -1}}).balance == Balance::none);
    CHECK(solve_contact(one, {{0, 0, 100, 45 * 101}}).balance == Balance::none);  // beyond Fa R
    CHECK(solve_contact(one, {{0, 0, 100, 45 * 90}}).balance == Balance::found);
    CHECK(solve_contact(BearingModel({ElementKind::roller, 20, 10, 10, 90}), {{1000, 0, 1}})
              .balance == Balance::none);
}

TEST_CASE("a loose ring that is only tilted shifts until no roller carries a load") {
    // Its last rollers barely touch, which leaves the stiffness singular to within rounding.
    BearingModel ring({ElementKind::crossed, 16, 11, 10, 90, 45});
    ring.clearance_mm = 0.029769100552385644;
    const Equilibrium found = solve_contact(ring, {.held_tilt = 0.00033199487124177795});
    CHECK(found.balance == Balance::found);
    CHECK(found.response.gross_N < 1e-9);
}

TEST_CASE("solving allocates nothing") {
    BearingModel pair(spindle_balls, {2, 1}, false, 20, 10);
    pair.preload(500);
    pair.speed_rpm = 9000;
    const std::array models{pair, BearingModel({ElementKind::ball, 9, 12, 0, 60}),
                            BearingModel({ElementKind::roller, 20, 10, 10, 90})};
    const long before = allocations;
    int evaluations = 0;
    for (const BearingModel& model : models)
        evaluations += solve_contact(model, {{3000, 0, 0, 2000}}).evaluations;
    CHECK(allocations == before);
    CHECK((before > 0 && evaluations > 6));
}

}  // namespace
}  // namespace raceway::test
