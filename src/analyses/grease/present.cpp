#include <algorithm>

#include "analyses/grease/grease.hpp"
#include "bearing/kind.hpp"
#include "bearing/part_data.hpp"
#include "drawing/plot.hpp"
#include "methods/rating/speed_report.hpp"

namespace raceway {
namespace {

Figure grease_life_figure(const GreaseLife& life) {
    return {"grease_life", message("figure.grease_life.caption"),
            [=](double width, const Locale& locale) {
                Plot plot(
                    width, locale,
                    {message("field.temperature_C"), Unit::celsius, grease_least_C, grease_most_C},
                    {message("value.grease_life_h"), Unit::hours, 1e3, 1e5, true});
                const auto line = [&](double ratio, Stroke stroke, const char* name) {
                    std::vector<Point> ends;
                    for (const double T : {grease_least_C, grease_most_C})
                        ends.push_back({T, grease_life(ratio, T).value_or(life).hours});
                    plot.curve(ends, stroke, message(name));
                };
                line(grease_least_speed_ratio, {Ink::pass, 1, true}, "figure.grease_life.slow");
                line(1, {Ink::caution, 1, true}, "figure.grease_life.limit");
                line(life.speed_ratio, {Ink::accent, 2}, "figure.grease_life.given");
                plot.marker({life.temperature_C, life.hours}, Ink::accent,
                            quantity(life.hours, Unit::hours, 3));
                return plot.finish();
            }};
}

void add_grease_life(const GreaseInputs& inputs, const GreaseLifeEstimate& estimate,
                     const Text& limit, Result& result) {
    const Text most_load = quantity(estimate.most_load_N, Unit::N, 3);
    if (estimate.overloaded) {
        return result.check(
            "grease_life", Status::caution,
            message("check.grease_life.load", {exact(inputs.P_N.value_or(0), Unit::N), most_load}));
    }
    if (!inputs.P_N && estimate.most_load_N > 0) result.note("grease_load", {most_load});
    const GreaseLife& life = estimate.life;
    const Text hours = quantity(life.hours, Unit::hours, 3);
    result.add("key", "grease_life_h", hours);
    const Text source = message("source.nsk.grease_life");
    result.step("grease_exponent", "x = 6.12 − 1.4 n/N_{max} − (0.018 − 0.006 n/N_{max}) T",
                "6.12 − 1.4 × {0} − (0.018 − 0.006 × {0}) × {1}",
                {life.speed_ratio, life.temperature_C}, quantity(estimate.exponent), source);
    result.step("grease_life", "t = 10^{x}", "", {}, hours, source);
    result.check(
        "grease_life", estimate.seizing ? Status::caution : Status::pass,
        message(estimate.seizing ? "check.grease_life.seizing" : "check.grease_life", {hours}), 0);
    result.note(inputs.speed_limit_rpm ? "Nmax_entered" : "Nmax", {limit});
    if (estimate.speed_raised) result.note("grease_speed_raised");
    if (estimate.temperature_raised) result.note("grease_temperature_raised");
    if (!inputs.temperature_C) result.note("grease_temperature_assumed");
    if (!kind_of(*inputs.bearing.part).grease_life_applies) result.note("grease_life_kind");
    result.figures.push_back(grease_life_figure(life));
}

void add_grease_running(const GreaseInputs& inputs, const SpindleLubrication& found,
                        Result& result) {
    if (inputs.speed_limit_rpm) {
        result.add("speed", "speed_limit_rpm", exact(*inputs.speed_limit_rpm, Unit::rpm));
    } else {
        report_speed_limit(found.variant, false, "speed", result);
    }
    if (inputs.speed_rpm == 0) return result.note("grease_needs_speed");
    if (!found.running)
        return result.check("grease_life", Status::caution, message("check.grease_life.no_limit"));
    const GreaseRunning& running = *found.running;
    const Text limit = quantity(running.limit_rpm, Unit::rpm);
    result.check("speed", running.too_fast ? Status::fail : Status::pass,
                 message(running.too_fast ? "check.grease_life.speed" : "check.speed.met",
                         {exact(inputs.speed_rpm, Unit::rpm), limit}));
    result.add("speed", "speed_ratio", quantity(running.speed_ratio, Unit::none, 3));
    if (running.too_hot)
        result.check("grease_life", Status::fail, message("check.grease_life.hot"));
    if (running.estimate) add_grease_life(inputs, *running.estimate, limit, result);
}

void add_grease_fill(const SpindleLubrication& found, Result& result) {
    if (found.prefilled) return result.note("prefilled");
    if (!found.fill) return result.note(found.for_motors ? "fill_share" : "no_fill");
    const GreaseFill& fill = *found.fill;
    const Text grams = quantity(fill.g, Unit::g, 3);
    result.add("key", "grease_fill_cc", exact(fill.cc, Unit::cc), fill.origin);
    result.add("key", "grease_fill_g", grams, fill.origin);
    result.step("grease_mass", "m = 0.93 V", "0.93 × {0}", {fill.cc}, grams,
                message("source.nsk.fill"));
    if (fill.bearings > 1) {
        result.add("fill", "set_bearings", exact(fill.bearings));
        result.add("fill", "set_fill_cc", quantity(fill.set_cc, Unit::cc, 3), fill.origin);
        result.add("fill", "set_fill_g", quantity(fill.set_g, Unit::g, 3), fill.origin);
    }
    add_remarks(fill.row, {"grease_cc"}, result);
    if (!fill.borrowed_note.empty()) result.note(fill.borrowed_note);
    const bool rollers = kind_of(*found.variant.part).elements == ElementKind::roller;
    result.note(rollers ? "fill_rollers" : "fill_balls");
}

Text grease_suits_text(GreaseSuits suits) {
    if (suits == GreaseSuits::out_of_range) return message("suits.temperature");
    return message(suits == GreaseSuits::yes ? "suits.yes" : "suits.other");
}

/// Those that suit come first.
void add_listed_greases(std::vector<ListedGrease> greases, Result& result) {
    for (const ListedGrease& grease : greases) {
        for (const Remark& remark : grease.row.remarks())
            result.note("grease_in_doubt", {literal(remark.row), remark_text(remark.why)});
    }
    const auto others = std::stable_partition(
        greases.begin(), greases.end(),
        [](const ListedGrease& grease) { return grease.suits == GreaseSuits::yes; });
    if (others == greases.begin())
        result.check("grease", Status::caution, message("check.no_grease"));
    Table table{"greases",
                {column("grease"), column("suits"), column("range_C", Unit::celsius),
                 column("viscosity_mm2s", Unit::mm2_s), column("make_up"), column("use")}};
    for (const ListedGrease& grease : greases) {
        const Row& row = grease.row;
        const auto word = [&](const char* name) { return message("grease." + row.text(name)); };
        table.rows.push_back({literal(row.text("name")), grease_suits_text(grease.suits),
                              range(exact(row.number("min_C"), Unit::celsius),
                                    exact(row.number("max_C"), Unit::celsius)),
                              exact(row.number("viscosity_mm2s"), Unit::mm2_s),
                              message("grease.make_up", {word("thickener"), word("base_oil"),
                                                         literal(row.text("maker"))}),
                              word("use")});
    }
    result.tables.push_back(std::move(table));
}

/// `method` is the key of the method's name.
Text method_reach_text(const std::string& method, MethodReach reach) {
    switch (reach) {
        case MethodReach::low: return message(method + ".low");
        case MethodReach::middle: return message(method + ".middle");
        case MethodReach::high: return message(method + ".high");
        case MethodReach::too_fast: return message("method.too_fast");
        case MethodReach::not_made: return message("method.not_made");
    }
    return {};
}

void add_lubrication_methods(double speed_rpm, const SpindleLubrication& found, Result& result) {
    const Text dmn = quantity(found.dmn_mm_min, Unit::none, 3);
    result.add("speed", "dmn_mm_min", dmn);
    result.step("dmn", "d_{m} n", "{0} × {1}", {found.variant.part->pitch_mm, speed_rpm}, dmn,
                message("source.nsk.methods"));
    if (const auto& oil = found.oil_limit)
        result.add("speed", "oil_speed_limit_rpm", quantity(oil->rpm(), Unit::rpm),
                   oil->estimated ? Origin::estimated : Origin::own);
    Table table{"methods", {column("method"), column("at_this_speed")}};
    for (const LubricationMethod& method : found.methods) {
        const std::string key = "method." + std::string(method.name);
        table.rows.push_back({message(key), method_reach_text(key, method.reach)});
    }
    result.tables.push_back(std::move(table));
}

void add_spindle_lubrication(const GreaseInputs& inputs, const SpindleLubrication& found,
                             Result& result) {
    if (found.takes_grease) {
        add_grease_running(inputs, found, result);
        add_grease_fill(found, result);
    } else {
        result.check("lubrication", Status::fail, message("check.lubrication.oil_only"));
    }
    if (!found.methods.empty()) add_lubrication_methods(inputs.speed_rpm, found, result);
    if (!found.greases.empty()) add_listed_greases(found.greases, result);
    if (!found.takes_oil) return;
    add_figures(found.nozzle, "nozzle", "nozzle_circle_mm nozzle_B_mm", result);
    result.note(found.nozzle ? "nozzle" : "no_nozzle");
}

void add_grease_advice(const Part& part, const GreaseAdvice& advice, Result& result) {
    if (advice.runs_dry)
        return result.check("grease", Status::pass, message("check.grease.dry"), 0);
    if (!advice.message_key.empty())
        result.check("grease", Status::pass, message(advice.message_key), 0);
    if (!advice.note.empty()) return result.note(advice.note);
    result.note("grease_unprinted", {literal(part.maker)});
}

}  // namespace

void present(const GreaseInputs& inputs, const GreaseOutcome& outcome, Result& result) {
    if (const auto& temperature = outcome.temperature) {
        result.check(
            "temperature", temperature->met ? Status::pass : Status::fail,
            message(temperature->met ? "check.temperature.met" : "check.temperature.missed",
                    {exact(temperature->given_C, Unit::celsius),
                     exact(temperature->limit_C, Unit::celsius)}));
    }
    if (const auto* advice = std::get_if<GreaseAdvice>(&outcome.lubrication))
        add_grease_advice(*inputs.bearing.part, *advice, result);
    if (const auto* spindle = std::get_if<SpindleLubrication>(&outcome.lubrication))
        add_spindle_lubrication(inputs, *spindle, result);
}

}  // namespace raceway
