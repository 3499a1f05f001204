#include "analyses/select/trade_off.hpp"

#include <algorithm>

#include "catalogue/designation.hpp"
#include "drawing/plot.hpp"
#include "service/bearing_input.hpp"

namespace raceway {
namespace {

constexpr std::size_t most_plotted = 150;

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
        axis->logarithmic = axis->max > 20 * axis->min;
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
    std::erase_if(dots,
                  [](const Dot& dot) { return dot.at.x <= 0 || dot.at.y <= 0 || dot.at.y > 1e30; });
    if (dots.size() < 2) return;
    result.figures.push_back(
        {name, message("figure.trade_off.caption", {exact(static_cast<double>(dots.size()))}),
         [dots, x, y](double width, const Locale& locale) {
             return draw_dots(dots, x, y, width, locale);
         }});
}

Text maybe(std::optional<double> value, Unit unit, int digits = 3) {
    return value > 0 ? quantity(*value, unit, digits) : Text{};
}

std::vector<Text> compared_row(const Candidate& candidate, const Assessment& assessment, bool oil) {
    const Variant& variant = candidate.variant;
    const Part& part = *variant.part;
    const auto limit = speed_limit(variant, oil);
    const SetPreload preload = set_preload(variant);
    Text verdict = message("compare.passes");
    for (const Margin& margin : assessment.margins) {
        if (!margin.met)
            verdict =
                message("compare.fails",
                        {message("criterion." + std::string(criterion_id(margin.criterion)))});
    }
    return {literal(candidate.designation),
            verdict,
            message("family." + family_name(part.family)),
            maybe(part.bore_mm, Unit::mm, 0),
            maybe(part.outside_mm, Unit::mm, 0),
            maybe(variant.width_mm(), Unit::mm, 0),
            candidate.mass(),
            maybe(part.C_N, Unit::kN, 0),
            maybe(part.C0_N, Unit::kN, 0),
            maybe(candidate.L10_h, Unit::hours),
            maybe(candidate.fs, Unit::none),
            limit ? quantity(limit->rpm(), Unit::rpm, 3) : Text{},
            maybe(preload.preload_N, Unit::N),
            maybe(preload.axial_stiffness_N_um, Unit::N_um)};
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

void add_comparison(const Job& job, const Conditions& conditions, const Requirements& requirements,
                    Result& result) {
    Table table{.name = "comparison",
                .columns = {column("designation"), column("verdict"), column("family")},
                .sideways = true};
    for (const std::string name :
         {"bore_mm", "outside_mm", "width_mm", "mass_kg", "C_N", "C0_N", "L10_h", "fs",
          "speed_limit_rpm", "preload_N", "axial_stiffness_N_um"}) {
        table.columns.push_back({name, Unit::none, message("value." + name)});
    }
    for (const Node& given : job.inputs["compare"].children) {
        const std::string path =
            item_path("compare",
                      static_cast<std::size_t>(&given - job.inputs["compare"].children.data())) +
            ".bearing";
        const Bearing bearing = read_bearing(job.catalogue, given["bearing"], path, result);
        if (!bearing.part) continue;
        const Variant variant = variant_of(bearing);
        const Assessment assessment = assess(variant, conditions, requirements);
        table.rows.push_back(
            compared_row(make_candidate(variant, compose(job.catalogue, bearing), assessment),
                         assessment, conditions.oil));
    }
    if (!table.rows.empty()) result.tables.push_back(std::move(table));
}

}  // namespace raceway
