#include "service/clearance_charts.hpp"

#include <algorithm>
#include <cmath>

#include "drawing/plot.hpp"

namespace raceway {
namespace {

struct Bar {
    Text name;
    Text figure;
    double from_um = 0;
    double to_um = 0;
    Ink ink = Ink::accent;
    std::optional<Span> whisker_um;
};

/// A bar a line on one scale, each below its name and figure. `linked` bars follow on, with arrows.
Scene draw_bars(const std::vector<Bar>& bars, bool linked, double width, const Locale& locale) {
    constexpr double pitch = 38;
    constexpr double half = 6;
    Span ends{0, 1e-3};
    for (const Bar& bar : bars) {
        const Span reach = bar.whisker_um.value_or(Span{});
        ends = {std::min({ends.min, bar.from_um, bar.to_um, reach.min}),
                std::max({ends.max, bar.from_um, bar.to_um, reach.max})};
    }
    const auto x = [&](double um) {
        return 8 + (width - 16) * (um - ends.min) / (ends.max - ends.min);
    };
    Scene scene{.width = width, .height = pitch * static_cast<double>(bars.size()) + 16};
    double y = 25;
    for (const Bar& bar : bars) {
        scene.label({0, y - 17}, locale.rich(bar.name), Align::left, Ink::text);
        scene.label({width, y - 17}, locale.rich(bar.figure), Align::right, Ink::text);
        scene.fill(rectangle({0, y - half}, {width, y + half}), Ink::grid, 0.45);
        const double left = std::min(x(bar.from_um), x(bar.to_um));
        const double right = std::max({x(bar.from_um), x(bar.to_um), left + 1.5});
        scene.fill(rectangle({left, y - half}, {right, y + half}), bar.ink, linked ? 0.6 : 0.8);
        scene.line({{x(0), y - half - 3}, {x(0), y + half + 3}}, {Ink::text});
        if (bar.whisker_um) {
            const Span reach{x(bar.whisker_um->min), x(bar.whisker_um->max)};
            scene.line({{reach.min, y}, {reach.max, y}}, {Ink::text, 1.5});
            for (const double end : {reach.min, reach.max})
                scene.line({{end, y - 4}, {end, y + 4}}, {Ink::text, 1.5});
        } else if (linked && right - left > 10) {
            scene.arrow_head({x(bar.to_um), y}, {x(bar.from_um), y}, 8, Ink::text);
        }
        y += pitch;
    }
    scene.label({x(0), scene.height - 10}, "0", Align::centre);
    return scene;
}

Figure bar_figure(const std::string& name, std::vector<Bar> bars, bool linked) {
    return {name, message("figure." + name + ".caption"),
            [bars = std::move(bars), linked](double width, const Locale& locale) {
                return draw_bars(bars, linked, width, locale);
            }};
}

}  // namespace

Figure tolerance_zones(const InstalledBearing& installed) {
    std::vector<Bar> bars;
    const auto add = [&](const std::string& key, const std::string& code, const Span& um, Ink ink) {
        bars.push_back({formula("{0} {1}", {message(key), literal(code)}), span_text(um), um.min,
                        um.max, ink});
    };
    const Tolerances& t = installed.tolerances;
    if (!installed.driven) {
        add("field.shaft", installed.shaft.fit_class, t.shaft_um, Ink::accent);
        add("figure.fit_zones.bore", "", t.bore_um, Ink::muted);
    }
    add("figure.fit_zones.outside", "", t.outside_um, Ink::muted);
    add("field.housing", installed.housing.fit_class, t.housing_um, Ink::accent);
    return bar_figure("fit_zones", std::move(bars), false);
}

Figure clearance_waterfall(const ClearanceModel& model, const ClearanceState& middle,
                           const ClearanceRanges& ranges) {
    std::vector<Bar> bars;
    const auto total = [&](const char* key, double um, const Span& worst) {
        bars.push_back({message(key), micrometres(um), 0, um, Ink::accent, worst});
    };
    const auto change = [&](const std::string& key, double to_um) {
        const double from_um = bars.back().to_um;
        const double by_um = std::round((to_um - from_um) * 100) / 100 + 0;
        bars.push_back({message("figure.waterfall." + key), micrometres(by_um), from_um, to_um,
                        to_um < from_um ? Ink::caution : Ink::pass});
    };
    total("value.initial_um", middle.initial_um, ranges.initial_um);
    change("shaft", middle.initial_um - model.inner_factor * std::max(0.0, middle.shaft_um));
    change("housing", middle.mounted_um);
    total("value.mounted_um", middle.mounted_um, ranges.mounted_um);
    change("heat", middle.warm_um);
    change("speed", middle.operating_um);
    total("value.operating_um", middle.operating_um, ranges.operating_um);
    return bar_figure("waterfall", std::move(bars), true);
}

Figure clearance_histogram(const std::vector<double>& sample_um, const Span& worst_um) {
    if (worst_um.max - worst_um.min < 0.01) return {};
    // Zero is the edge of a bin, so that no bar is part preload and part clearance.
    const double step_um = (worst_um.max - worst_um.min) / 40;
    const double first = std::floor(worst_um.min / step_um);
    std::vector<double> shares(42);
    for (const double um : sample_um) {
        const double bin = std::clamp(std::floor(um / step_um) - first, 0.0, 41.0);
        shares[static_cast<std::size_t>(bin)] += 100 / static_cast<double>(sample_um.size());
    }
    return {"clearance_histogram",
            message("figure.clearance_histogram.caption",
                    {exact(static_cast<double>(sample_um.size()))}),
            [=](double width, const Locale& locale) {
                const double top = *std::max_element(shares.begin(), shares.end());
                Plot plot(width, locale,
                          {message("value.operating_um"), Unit::um, first * step_um,
                           (first + 41) * step_um},
                          {message("figure.clearance_histogram.share"), Unit::percent, 0, top});
                bool named_preload = false;
                bool named_play = false;
                for (std::size_t i = 0; i < shares.size(); ++i) {
                    if (shares[i] == 0) continue;
                    const double left = (first + static_cast<double>(i)) * step_um;
                    bool& named = left < 0 ? named_preload : named_play;
                    const char* key = left < 0 ? "figure.clearance_histogram.preload"
                                               : "figure.clearance_histogram.play";
                    plot.area(rectangle({left, 0}, {left + 0.9 * step_um, shares[i]}),
                              left < 0 ? Ink::caution : Ink::accent, 0.7,
                              named ? Text{} : message(key));
                    named = true;
                }
                const Stroke limit{Ink::text, 1, true};
                plot.curve({{worst_um.min, 0}, {worst_um.min, top}}, limit);
                plot.curve({{worst_um.max, 0}, {worst_um.max, top}}, limit,
                           message("figure.clearance_histogram.worst"));
                return plot.finish();
            }};
}

}  // namespace raceway
