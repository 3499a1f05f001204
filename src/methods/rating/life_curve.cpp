#include "methods/rating/life_curve.hpp"

#include <algorithm>

#include "drawing/plot.hpp"

namespace raceway {
namespace {

constexpr std::size_t longest_duty = 200;

/// Hours against per cent of the given loads, from 25 to 200.
std::vector<Point> scaled_lives(const RollingBearing& bearing, const std::vector<DutyStep>& duty,
                                const LifeFactors& factors) {
    std::vector<Point> lives;
    for (int percent = 25; percent <= 200; percent += 5) {
        std::vector<DutyStep> scaled = duty;
        for (DutyStep& step : scaled)
            step.load = {step.load.Fr_N * percent / 100, step.load.Fa_N * percent / 100};
        lives.push_back(
            {static_cast<double>(percent), rate_rolling(bearing, scaled, factors).life->L10_h});
    }
    return lives;
}

}  // namespace

Figure life_curve(const RollingBearing& bearing, std::span<const DutyStep> duty,
                  const LifeFactors& factors) {
    const LifeFactors basic{factors.load_factor, factors.temperature_factor};
    RollingBearing free = bearing;
    free.preload_N = 0;
    if (duty.size() > longest_duty || rate_rolling(free, duty, basic).life->L10_h > 1e30) return {};
    return {
        "life_curve", message("figure.life_curve.caption"),
        [bearing, free, basic, steps = std::vector(duty.begin(), duty.end())](
            double width, const Locale& locale) {
            const std::vector<Point> lives = scaled_lives(bearing, steps, basic);
            const std::vector<Point> unpreloaded = scaled_lives(free, steps, basic);
            Axis hours{message("value.L10_h"), Unit::hours, unbounded, 0, true};
            for (std::size_t i = 0; i < lives.size(); ++i) {
                hours.min = std::min({hours.min, lives[i].y, unpreloaded[i].y});
                hours.max = std::max({hours.max, lives[i].y, unpreloaded[i].y});
            }
            Plot plot(width, locale, {message("figure.life_curve.load"), Unit::percent, 0, 200},
                      hours);
            if (bearing.preloaded())
                plot.curve(unpreloaded, {Ink::muted, 1.2, true}, message("figure.life_curve.free"));
            plot.curve(lives, {Ink::accent, 2},
                       bearing.preloaded() ? message("figure.life_curve.preloaded") : Text{});
            plot.marker(lives[15], Ink::accent, quantity(lives[15].y, Unit::hours));
            return plot.finish();
        }};
}

}  // namespace raceway
