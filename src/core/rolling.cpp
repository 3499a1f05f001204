#include "core/rolling.hpp"

#include <algorithm>

#include "core/induced_thrust.hpp"

namespace raceway {
namespace {

double tan_angle(const RollingBearing& bearing) { return std::tan(radians(bearing.angle_deg)); }

/// `sharing` rows carry the thrust.
RatedLoad with_factors(const RollingBearing& bearing, bool opposed, int sharing, double Fr_N,
                       double Fa_N) {
    const double relative =
        Fa_N > 0 && bearing.C0_N > 0 ? bearing.f0 * Fa_N / (sharing * bearing.C0_N) : 0;
    if (bearing.kind == RollingKind::cylindrical) return {Fr_N, Fa_N};
    if (bearing.kind == RollingKind::deep_groove)
        return {Fr_N, Fa_N, deep_groove_factors(Fr_N, Fa_N, relative)};
    if (bearing.kind == RollingKind::thrust && Fr_N == 0) return {0, Fa_N, {.X = 0, .Y = 1}};
    return {Fr_N, Fa_N, angular_factors(bearing.angle_deg, opposed, Fr_N, Fa_N, relative)};
}

void note_limits(const RollingBearing& bearing, const Load& load,
                 const std::array<RatedLoad, 2>& sides, RollingRating& rating) {
    const bool preloaded = bearing.preloaded();
    rating.row_thrust_N = std::max({rating.row_thrust_N, sides[1].Fa_N,
                                    sides[0].Fa_N / (preloaded ? 1 : bearing.rows.loaded)});
    if (preloaded && load.Fa_N > bearing.preload_N) {
        const double preload_N = raised_preload_N(bearing.preload_N, tan_angle(bearing), load.Fr_N);
        rating.lifts_off = rating.lifts_off || load.Fa_N >= lift_off_N(bearing.rows, preload_N);
    }
    const bool one_way = !bearing.rows.opposed() && bearing.angle_deg > 0;
    rating.unopposed = rating.unopposed || (one_way && lacks_thrust(load, tan_angle(bearing)));
}

double of_both_sides(const RollingBearing& bearing, double first, double second) {
    if (!bearing.preloaded()) return first;
    const std::array sides{CountedLife{first, static_cast<double>(bearing.rows.loaded)},
                           CountedLife{second, static_cast<double>(bearing.rows.opposing)}};
    return system_life(sides);
}

ModifiedLife modified_life(const RollingBearing& bearing, std::span<const DutyStep> duty,
                           const LifeFactors& factors) {
    const bool each = bearing.preloaded();
    const FatigueModel model{bearing.contact(), each ? bearing.C_N : bearing.set_C_N(),
                             bearing.Cu_N * (each ? 1 : bearing.rated_rows()), bearing.pitch_mm};
    FatigueDamage first(model, factors);
    FatigueDamage second(model, factors);
    for (const DutyStep& step : duty) {
        const std::array<RatedLoad, 2> sides = rated_loads(bearing, step.load);
        first.add(sides[0].P_N(), step);
        if (each) second.add(sides[1].P_N(), step);
    }
    ModifiedLife life = first.life();
    if (life.Lm_h) life.Lm_h = of_both_sides(bearing, *life.Lm_h, second.life().Lm_h.value_or(0));
    return life;
}

}  // namespace

Contact RollingBearing::contact() const {
    if (kind == RollingKind::cylindrical) return Contact::roller;
    return kind == RollingKind::thrust ? Contact::thrust_ball : Contact::ball;
}

std::array<RatedLoad, 2> rated_loads(const RollingBearing& bearing, const Load& load) {
    if (!bearing.preloaded()) {
        return {with_factors(bearing, bearing.rows.opposed(), bearing.rows.loaded, load.Fr_N,
                             load.Fa_N)};
    }
    const SetLoads shared =
        share_set_loads(bearing.rows, bearing.preload_N, tan_angle(bearing), load);
    return {with_factors(bearing, false, 1, shared.Fr1_N, shared.Fa1_N),
            with_factors(bearing, false, 1, shared.Fr2_N, shared.Fa2_N)};
}

StaticLoad static_load(const RollingBearing& bearing, const Load& load) {
    StaticLoad factors;
    if (bearing.kind == RollingKind::deep_groove) factors = {0.6, 0.5};
    if (bearing.kind == RollingKind::thrust) factors = {2.3 * tan_angle(bearing), 1};
    if (bearing.kind == RollingKind::angular) {
        const double sides = bearing.rows.opposed() ? 2 : 1;
        factors = {0.5 * sides, angular_Y0(bearing.angle_deg) * sides};
    }
    factors.P0_N = factors.X0 * load.Fr_N + factors.Y0 * load.Fa_N;
    return factors.P0_N < load.Fr_N ? StaticLoad{1, 0, load.Fr_N} : factors;
}

RollingRating rate_rolling(const RollingBearing& bearing, std::span<const DutyStep> duty,
                           const LifeFactors& factors) {
    RollingRating rating;
    const double exponent = life_exponent(bearing.contact());
    std::array means{MeanLoad(exponent), MeanLoad(exponent)};
    for (std::size_t i = 0; i < duty.size(); ++i) {
        const DutyStep& step = duty[i];
        const std::array<RatedLoad, 2> sides = rated_loads(bearing, step.load);
        note_limits(bearing, step.load, sides, rating);
        const double P0_N = static_load(bearing, step.load).P0_N;
        if (P0_N > rating.safety.P0_N) rating.safety = {P0_N, bearing.set_C0_N() / P0_N, i};
        const double rpm = step.motion.equivalent_rpm();
        for (std::size_t k = 0; k < 2 && rpm > 0; ++k) {
            means[k].add(sides[k].P_N(), rpm, step.share);
            rating.peak_P_N = std::max(rating.peak_P_N, sides[k].P_N());
            rating.below_table = rating.below_table || sides[k].factors.off_table < 0;
            rating.above_table = rating.above_table || sides[k].factors.off_table > 0;
        }
    }
    if (!means[0].moves()) return rating;
    const double C_N = factors.alpha() * (bearing.preloaded() ? bearing.C_N : bearing.set_C_N());
    for (std::size_t k = 0; k < 2; ++k) {
        rating.side_P_N[k] = means[k].P_N();
        rating.side_L10_rev[k] = life_rev(C_N, rating.side_P_N[k], exponent);
    }
    const double L10_rev = of_both_sides(bearing, rating.side_L10_rev[0], rating.side_L10_rev[1]);
    const double rpm = means[0].mean_rate();
    rating.life =
        Life{std::max(rating.side_P_N[0], rating.side_P_N[1]), rpm, L10_rev, life_h(L10_rev, rpm)};
    if (factors.lubrication) rating.modified = modified_life(bearing, duty, factors);
    return rating;
}

}  // namespace raceway
