#include "core/preload.hpp"

#include "core/preload_classes.hpp"
#include "core/spring_preload.hpp"
#include "support/expect.hpp"

namespace raceway::test {
namespace {

constexpr RowCount opposed_pair{1, 1};

/// A pair that follows Hertz's law exactly, with a preload of 125 x^3: its overlap, 6 F / K, is
/// 15 x^2, and its clearance is 10 without preload.
PreloadPoint hertzian_pair(double x) {
    return {125 * x * x * x, 50 * x, 300 * x, 10 - 15 * x * x, 0.1 * x * x * x * x};
}

TEST_CASE("classes that follow Hertz's law are continued by it, between them and beyond") {
    const std::array classes{hertzian_pair(1), hertzian_pair(2), hertzian_pair(3)};
    for (const double x : {0.5, 1.0, 1.5, 2.0, 2.7, 3.0, 4.0}) {
        CAPTURE(x);
        const PreloadPoint law = hertzian_pair(x);
        const PreloadPoint found = between_classes(opposed_pair, classes, law.preload_N);
        CHECK(found.axial_N_um == near(law.axial_N_um));
        CHECK(found.radial_N_um == near(law.radial_N_um));
        CHECK(found.clearance_um.value() == near(law.clearance_um.value()));
        CHECK(found.torque_Nm.value() == near(law.torque_Nm.value()));
        CHECK(preload_for_clearance_N(opposed_pair, classes, law.clearance_um.value()).value() ==
              near(law.preload_N));
    }
    CHECK(!preload_for_clearance_N(opposed_pair, classes, 10));
    CHECK(!preload_for_clearance_N(opposed_pair, classes, -1000));
}

TEST_CASE("between two classes the stiffness follows their own power law") {
    const std::array classes{PreloadPoint{100, 40}, PreloadPoint{400, 90}};
    const PreloadPoint found = between_classes(opposed_pair, classes, 200);
    CHECK(found.axial_N_um == near(60));  // the geometric mean
    CHECK(found.radial_N_um == 0);
    CHECK(!found.clearance_um);
    CHECK(!found.torque_Nm);
    CHECK(nearest_class(classes, 199) == 0);
    CHECK(nearest_class(classes, 201) == 1);
}

TEST_CASE("a class that lacks a figure does not spoil its neighbour's") {
    const std::array classes{hertzian_pair(1), PreloadPoint{1000, 100}};
    const PreloadPoint law = hertzian_pair(1.2);
    const PreloadPoint found = between_classes(opposed_pair, classes, law.preload_N);
    CHECK(found.clearance_um.value() == near(law.clearance_um.value()));
    CHECK(found.torque_Nm.value() == near(law.torque_Nm.value()));
}

TEST_CASE("eight times the load gives four times the approach and sixteen times the torque") {
    const SprungRows rows{200, 30};
    CHECK(rows.pressed_um() == near(10));
    CHECK(rows.at_shift(30).loaded_N == near(1600));
    CHECK(rows.at_shift(-20).loaded_N == 0);
    CHECK(scaled_torque_Nm(0.5, 200, 1600) == near(8));
}

TEST_CASE("a mass of 1 kg on 1 N/µm resonates at 1000 rad/s") {
    CHECK(resonant_frequency_Hz(1, 1) == near(500 / std::numbers::pi));
}

}  // namespace
}  // namespace raceway::test
