#include <array>
#include <cmath>
#include <numbers>

#include "core/fit_stresses.hpp"
#include "core/raceway_estimate.hpp"
#include "core/scatter.hpp"
#include "core/taper.hpp"
#include "support/expect.hpp"

namespace raceway::test {
namespace {

TEST_CASE("a seat's equivalent stress follows Lamé's closed forms") {
    // With one material, p = E Δ (1 − k²) / (2 d) on a solid shaft or in a massive housing.
    const RingFit on_solid_shaft{50, 62.5};
    const double shaft_MPa = 208000 * 0.010 * (1 - 0.8 * 0.8) / (2 * 50);
    CHECK(seat_tresca_MPa(on_solid_shaft, 10) == doctest::Approx(shaft_MPa));

    // At a hole in a large plate the hoop stress equals the pressure.
    const RingFit in_massive_housing{100, 90};
    const double housing_MPa = 208000 * 0.010 * (1 - 0.9 * 0.9) / (2 * 100);
    CHECK(seat_tresca_MPa(in_massive_housing, 10) == doctest::Approx(2 * housing_MPa));
    CHECK(seat_tresca_MPa(in_massive_housing, -10) == 0);
}

TEST_CASE("a taper of 1:12 turns travel into interference") {
    CHECK(taper_interference_um(0.12) == doctest::Approx(10));
    CHECK(taper_travel_mm(10) == doctest::Approx(0.12));
    // On a solid shaft the transfer factor is d / Di.
    CHECK(derived_drive_up_factor({50, 62.5}) == doctest::Approx(12 / 0.8));
    CHECK(outer_raceway_change_um(-2, 0.5) == -1);
    CHECK(outer_raceway_change_um(2, 0.5) == 0);
}

TEST_CASE("a sample's statistics are those worked out by its definition") {
    const std::array<double, 8> sample{2, 4, 4, 4, 5, 5, 7, 9};
    const Scatter scatter = scatter_of(sample);
    CHECK(scatter.mean == 5);
    CHECK(scatter.standard_deviation == 2);
    CHECK(scatter.probable.min == 2);
    CHECK(scatter.probable.max == 9);
    CHECK(sample_share_below(sample, 4) == 1.0 / 8);
    CHECK(sample_share_outside(sample, {4, 5}) == 3.0 / 8);
    CHECK(std::abs(share_beyond_3_sigma - std::erfc(3 / std::numbers::sqrt2)) < 0.00005);
}

TEST_CASE("an element reaches across the radius by its diameter, foreshortened if it is crossed") {
    CHECK(element_reach_mm({.room_mm = 10, .element_mm = 6}) == 6);
    CHECK(element_reach_mm({.room_mm = 10, .rollers = true, .crossed = true, .element_mm = 6}) ==
          doctest::Approx(6 * std::cos(std::numbers::pi / 4)));
    CHECK(element_reach_mm({.room_mm = 10, .element_mm = 12}) < 10);
}

}  // namespace
}  // namespace raceway::test
