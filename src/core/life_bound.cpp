#include "core/life_bound.hpp"

#include <algorithm>

namespace raceway {
namespace {

/// The printed factors are rounded: just beyond e, X Fr + Y Fa falls to 0.994 Fr, and a set's
/// rating factor is up to 0.1 % below the rows^(1 - 1/3.3) that even sharing gives.
constexpr double allowance_for_rounding = 0.99;

constexpr int most_rows_of_set = 4;

/// rows^(1/1.1), rounded down so that the life stays an upper bound.
constexpr std::array life_divisors{1.0, 1.87, 2.71};

bool carries_at_least_Fr(const RollingBearing& bearing) {
    return bearing.kind == RollingKind::deep_groove ||
           (bearing.kind == RollingKind::angular && has_load_factors(bearing.angle_deg));
}

}  // namespace

double least_radial_rating_N(std::span<const DutyStep> duty, double alpha, double L10_h) {
    MeanLoad mean(ball_exponent);
    for (const DutyStep& step : duty)
        mean.add(step.load.Fr_N, step.motion.equivalent_rpm(), step.share);
    const double million_rev = 60 * mean.mean_rate() * L10_h / 1e6;
    return allowance_for_rounding * mean.P_N() * std::cbrt(million_rev) / alpha;
}

int fewest_rows_for(const RollingBearing& bearing, double least_rating_N) {
    if (!carries_at_least_Fr(bearing)) return 1;
    int rows = 1;
    while (rows <= most_rows_of_set && set_rating_factor(rows) * bearing.C_N < least_rating_N)
        ++rows;
    return rows;
}

double weaker_side_life_h(const RollingBearing& bearing, std::span<const DutyStep> duty,
                          double alpha) {
    const double exponent = life_exponent(bearing.contact());
    MeanLoad loaded(exponent);
    MeanLoad opposing(exponent);
    for (const DutyStep& step : duty) {
        const double rpm = step.motion.equivalent_rpm();
        const std::array<RatedLoad, 2> sides = rated_loads(bearing, step.load);
        loaded.add(sides[0].P_N(), rpm, step.share);
        opposing.add(sides[1].P_N(), rpm, step.share);
    }
    const auto side_rev = [&](const MeanLoad& mean, int rows) {
        return life_rev(alpha * bearing.C_N, mean.P_N(), exponent) /
               life_divisors.at(static_cast<std::size_t>(rows - 1));
    };
    if (!loaded.moves()) return unbounded;
    return life_h(
        std::min(side_rev(loaded, bearing.rows.loaded), side_rev(opposing, bearing.rows.opposing)),
        loaded.mean_rate());
}

}  // namespace raceway
