#include "core/life_bound.hpp"

#include <algorithm>

#include "core/induced_thrust.hpp"

namespace raceway {
namespace {

/// The printed factors are rounded: just beyond e, X Fr + Y Fa falls to 0.994 Fr, and a set's
/// rating factor is up to 0.1 % below the rows^(1 - 1/3.3) that even sharing gives.
constexpr double allowance_for_rounding = 0.99;

/// Keeps a bound that is met exactly from falling on the wrong side by the last bits.
constexpr double allowance_for_last_bits = 1 - 1e-9;

/// rows^(1/1.1), rounded down so that the life stays an upper bound.
constexpr std::array life_divisors{1.0, 1.87, 2.71, 3.52};

double life_divisor_of(int rows) { return life_divisors.at(static_cast<std::size_t>(rows - 1)); }

/// An X and a Y that give no more than P under any load. Y is least under the greatest thrust.
/// Below 45°, P = Fr up to e, where X Fr + Y Fa may be a little more than that.
LoadFactors least_load_factors(double angle_deg) {
    const LoadFactors beyond_e = angular_factors(angle_deg, false, 0, 1, unbounded);
    const double at_e = angle_deg < 45 ? beyond_e.X + beyond_e.Y * beyond_e.e : 1;
    const double scale = allowance_for_last_bits / std::max(at_e, 1.0);
    return {.X = scale * beyond_e.X, .Y = scale * beyond_e.Y};
}

/// The least of the radial load that each of the `own` rows takes, from each side's thrust per row.
double least_radial_share(int own, double own_Fa_N, int other, double other_Fa_N) {
    if (own_Fa_N <= 0) return 0;
    return 1 / (own + (other_Fa_N > 0 ? other * (1 + 2 * other_Fa_N / own_Fa_N) / 3 : 0));
}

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

bool AngularLifeBound::covers(const RollingBearing& bearing) {
    return (bearing.kind == RollingKind::angular || bearing.kind == RollingKind::thrust) &&
           has_load_factors(bearing.angle_deg);
}

void AngularLifeBound::turn_to(const RollingBearing& bearing) {
    C_N_ = alpha_ * bearing.C_N;
    radial_ = bearing.kind == RollingKind::angular;
    if (bearing.angle_deg == angle_deg_) return;
    angle_deg_ = bearing.angle_deg;
    tan_angle_ = std::tan(radians(angle_deg_));
    least_ = least_load_factors(angle_deg_);
}

double AngularLifeBound::least_P_N(double Fr_N, double Fa_N) const {
    return std::max(least_.X * Fr_N + least_.Y * Fa_N, radial_ ? allowance_for_rounding * Fr_N : 0);
}

double AngularLifeBound::longest_one_way_h(int rows) const {
    MeanLoad mean(ball_exponent);
    for (const DutyStep& step : duty_)
        mean.add(least_P_N(step.load.Fr_N, step.load.Fa_N), step.motion.equivalent_rpm(),
                 step.share);
    if (!mean.moves()) return unbounded;
    return life_h(life_rev(set_rating_factor(rows) * C_N_, mean.P_N(), ball_exponent),
                  mean.mean_rate());
}

double AngularLifeBound::longest_preloaded_h(RowCount rows, double preload_N) const {
    const auto [n1, n2] = rows;
    double damage1 = 0;  // sum(P^3 n t) of one row
    double damage2 = 0;
    for (const DutyStep& step : duty_) {
        const double Fr_N = step.load.Fr_N;
        const SetLoads thrusts =
            share_set_loads(rows, raised_preload_N(preload_N, tan_angle_, Fr_N), tan_angle_,
                            {.Fa_N = step.load.Fa_N});
        const double Fr1_N = Fr_N * least_radial_share(n1, thrusts.Fa1_N, n2, thrusts.Fa2_N);
        const double Fr2_N = Fr_N * least_radial_share(n2, thrusts.Fa2_N, n1, thrusts.Fa1_N);
        const double travel = step.motion.equivalent_rpm() * step.share;
        damage1 += power(least_P_N(Fr1_N, thrusts.Fa1_N), ball_exponent) * travel;
        damage2 += power(least_P_N(Fr2_N, thrusts.Fa2_N), ball_exponent) * travel;
    }
    const double mean_damage = (n1 * damage1 + n2 * damage2) / rows.all();
    const double damage = std::max({life_divisor_of(n1) * damage1, life_divisor_of(n2) * damage2,
                                    life_divisor_of(rows.all()) * mean_damage});
    return ratio(power(C_N_, ball_exponent) * 1e6, 60 * damage);
}

double AngularLifeBound::longest_h(RowCount rows, double preload_N) const {
    if (rows.opposed() != (preload_N > 0)) return unbounded;
    return rows.opposed() ? longest_preloaded_h(rows, preload_N) : longest_one_way_h(rows.loaded);
}

bool AngularLifeBound::lacks_thrust() const {
    return std::any_of(duty_.begin(), duty_.end(), [&](const DutyStep& step) {
        return raceway::lacks_thrust(step.load, tan_angle_);
    });
}

}  // namespace raceway
