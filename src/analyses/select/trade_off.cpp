#include "analyses/select/trade_off.hpp"

#include <algorithm>

#include "drawing/plot.hpp"

namespace raceway {
namespace {

/// More dots than this hide each other.
constexpr std::size_t most_plotted = 150;
/// On a linear axis, figures that differ by more than this factor would crowd at its start.
constexpr double widest_linear_ratio = 20;
/// A life or a margin beyond this is as good as unbounded, and has no place on an axis.
constexpr double largest_plotted = 1e30;

struct Dot {
    Point at;
    std::string designation;
};

/// Lower is better along x, and higher along y.
Scene draw_dots(const std::vector<Dot>& dots, Axis x, Axis y, double width, const Locale& locale) {
    x.min = y.min = unbounded;
    x.max = y.max = 0;
    for (const Dot& dot : dots) {
        x = {x.label, x.unit, std::min(x.min, dot.at.x), std::max(x.max, dot.at.x), x.logarithmic};
        y = {y.label, y.unit, std::min(y.min, dot.at.y), std::max(y.max, dot.at.y), y.logarithmic};
    }
    for (Axis* axis : {&x, &y}) {
        axis->logarithmic = axis->max > widest_linear_ratio * axis->min;
        if (!axis->logarithmic) axis->min = 0;
    }
    Plot plot(width, locale, x, y);
    for (const bool best : {false, true}) {
        for (const Dot& dot : dots) {
            const bool beaten = std::any_of(dots.begin(), dots.end(), [&](const Dot& other) {
                return other.at.x <= dot.at.x && other.at.y >= dot.at.y &&
                       (other.at.x < dot.at.x || other.at.y > dot.at.y);
            });
            if (beaten == best) continue;
            const Text tip =
                formula("{0}: {1}, {2}", {literal(dot.designation), quantity(dot.at.x, x.unit, 3),
                                          quantity(dot.at.y, y.unit, 3)});
            plot.marker(dot.at, best ? Ink::accent : Ink::muted, tip, best ? 8 : 4.5,
                        dot.designation);
        }
    }
    plot.legend_marker(Ink::accent, message("figure.trade_off.best"));
    plot.legend_marker(Ink::muted, message("figure.trade_off.others"));
    return plot.finish();
}

void add_plot(const char* name, std::vector<Dot> dots, const Axis& x, const Axis& y,
              Result& result) {
    std::erase_if(dots, [](const Dot& dot) {
        return dot.at.x <= 0 || dot.at.y <= 0 || dot.at.y > largest_plotted;
    });
    if (dots.size() < 2) return;
    result.figures.push_back(
        {name, message("figure.trade_off.caption", {exact(static_cast<double>(dots.size()))}),
         [dots, x, y](double width, const Locale& locale) {
             return draw_dots(dots, x, y, width, locale);
         }});
}

}  // namespace

void add_trade_offs(const std::vector<Candidate>& matches, Result& result) {
    std::vector<Dot> by_mass;
    std::vector<Dot> by_size;
    const auto last =
        matches.begin() + static_cast<std::ptrdiff_t>(std::min(matches.size(), most_plotted));
    const bool lives = std::any_of(matches.begin(), last,
                                   [](const Candidate& match) { return match.L10_h.has_value(); });
    const bool speeds = std::any_of(matches.begin(), last, [](const Candidate& match) {
        return match.speed_margin.has_value();
    });
    for (auto match = matches.begin(); match != last; ++match) {
        const double merit = (lives ? match->L10_h : match->fs).value_or(0);
        by_mass.push_back({{match->mass_kg, merit}, match->designation});
        by_size.push_back(
            {{match->variant.part->outside_mm, speeds ? match->speed_margin.value_or(0) : merit},
             match->designation});
    }
    const Axis merit =
        lives ? Axis{message("value.L10_h"), Unit::hours} : Axis{message("value.fs")};
    add_plot("trade_off_mass", by_mass, {message("value.mass_kg"), Unit::kg}, merit, result);
    add_plot("trade_off_size", by_size, {message("value.outside_mm"), Unit::mm},
             speeds ? Axis{message("value.speed_margin")} : merit, result);
}

}  // namespace raceway
