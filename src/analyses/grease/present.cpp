// How much grease a bearing takes, how long it lasts, and when oil is needed instead.
#include "analyses/all.hpp"
#include "bearing/part_data.hpp"
#include "catalogue/facts.hpp"
#include "catalogue/mounting.hpp"
#include "core/lubrication.hpp"
#include "drawing/plot.hpp"
#include "methods/rating/speed_report.hpp"
#include "methods/sheets/sheets.hpp"
#include "service/bearing_input.hpp"

namespace raceway {
namespace {

/// Here NSK reports grease lives of a few hundred hours, far below its formula's.
constexpr double seizing_dmn = 1.8e6;

void add_fill(const Job& job, const Variant& variant, Result& result) {
    const Part& part = *variant.part;
    if (is_prefilled(job.bearing)) return result.note("prefilled");
    const Row row = grease_fill_row(job.bearing);
    if (!row) return result.note(part.family == Family::deep_groove ? "fill_share" : "no_fill");
    const bool double_direction = variant.is_unit() && part.series.starts_with("TAC");
    const bool borrowed = double_direction || part.series == "NNU49";
    const double cc = row.number("grease_cc");
    const double count = double_direction ? 1 : variant.arrangement->rows.all();
    const Origin printed = origin_of(row, "grease_cc");
    const Origin origin = borrowed && printed == Origin::own ? Origin::derived : printed;
    const Text grams = quantity(cc * grease_density_g_cc, Unit::g, 3);
    result.add("key", "grease_fill_cc", exact(cc, Unit::cc), origin);
    result.add("key", "grease_fill_g", grams, origin);
    result.step("grease_mass", "m = 0.93 V", "0.93 × {0}", {cc}, grams, message("source.nsk.fill"));
    if (count > 1) {
        result.add("fill", "set_bearings", exact(count));
        result.add("fill", "set_fill_cc", quantity(count * cc, Unit::cc, 3), origin);
        result.add("fill", "set_fill_g", quantity(count * grams.number, Unit::g, 3), origin);
    }
    add_remarks(row, {"grease_cc"}, result);
    if (borrowed) result.note("fill_borrowed." + part.series);
    result.note(part.family == Family::cylindrical_roller ? "fill_rollers" : "fill_balls");
}

Figure life_figure(const GreaseLife& life) {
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

/// The limiting speed with grease, as entered or for the set as it is arranged and preloaded.
std::optional<double> add_speed_limit(const Job& job, const Variant& variant, Result& result) {
    if (const auto entered = optional_number(job.inputs["speed_limit_rpm"])) {
        result.add("speed", "speed_limit_rpm", exact(*entered, Unit::rpm));
        return entered;
    }
    report_speed_limit(variant, false, "speed", result);
    const auto limit = speed_limit(variant, false);
    return limit ? std::optional(limit->rpm()) : std::nullopt;
}

/// False, with the reason as a check, if the load is beyond the formula.
bool load_is_light(const Job& job, Result& result) {
    const auto P_N = optional_number(job.inputs["P_N"]);
    if (P_N) require_entered(job.bearing, "C_N", result);
    const double most_N = grease_most_load_ratio * job.bearing.part->C_N;
    if (!P_N && most_N > 0) result.note("grease_load", {quantity(most_N, Unit::N, 3)});
    if (!P_N || *P_N <= most_N) return true;
    result.check(
        "grease_life", Status::caution,
        message("check.grease_life.load", {exact(*P_N, Unit::N), quantity(most_N, Unit::N, 3)}));
    return false;
}

void add_life(const Job& job, double speed_rpm, double limit_rpm, Result& result) {
    const Part& part = *job.bearing.part;
    const double ratio = speed_rpm / limit_rpm;
    const Text limit = quantity(limit_rpm, Unit::rpm);
    result.check("speed", ratio > 1 ? Status::fail : Status::pass,
                 message(ratio > 1 ? "check.grease_life.speed" : "check.speed.met",
                         {exact(speed_rpm, Unit::rpm), limit}));
    result.add("speed", "speed_ratio", quantity(ratio, Unit::none, 3));
    const auto given_C = optional_number(job.inputs["temperature_C"]);
    if (given_C > grease_most_C)
        result.check("grease_life", Status::fail, message("check.grease_life.hot"));
    const auto life = grease_life(ratio, given_C.value_or(grease_least_C));
    if (!life || !load_is_light(job, result)) return;
    const Text hours = quantity(life->hours, Unit::hours, 3);
    result.add("key", "grease_life_h", hours);
    const Text source = message("source.nsk.grease_life");
    result.step("grease_exponent", "x = 6.12 − 1.4 n/N_{max} − (0.018 − 0.006 n/N_{max}) T",
                "6.12 − 1.4 × {0} − (0.018 − 0.006 × {0}) × {1}",
                {life->speed_ratio, life->temperature_C}, quantity(std::log10(life->hours)),
                source);
    result.step("grease_life", "t = 10^{x}", "", {}, hours, source);
    const bool seizing = speed_rpm * part.pitch_mm >= seizing_dmn;
    result.check("grease_life", seizing ? Status::caution : Status::pass,
                 message(seizing ? "check.grease_life.seizing" : "check.grease_life", {hours}), 0);
    result.note(job.inputs["speed_limit_rpm"].exists() ? "Nmax_entered" : "Nmax", {limit});
    if (ratio < life->speed_ratio) result.note("grease_speed_raised");
    if (given_C < life->temperature_C)
        result.note(given_C ? "grease_temperature_raised" : "grease_temperature_assumed");
    if (part.family != Family::angular_contact && part.family != Family::deep_groove)
        result.note("grease_life_kind");
    result.figures.push_back(life_figure(*life));
}

/// Whether NSK lists a grease with this `use` for such a bearing.
bool is_meant_for(std::string_view use, Family family) {
    if (family == Family::ball_screw_support) return use == "ball_screw_support";
    if (family == Family::deep_groove && use == "motor") return true;
    if (family == Family::cylindrical_roller && use == "heavily_loaded_roller") return true;
    return use.find("spindle") != std::string_view::npos;
}

void add_greases(const Job& job, Result& result) {
    const auto given_C = optional_number(job.inputs["temperature_C"]);
    Table table{"greases",
                {column("grease"), column("suits"), column("range_C", Unit::celsius),
                 column("viscosity_mm2s", Unit::mm2_s), column("make_up"), column("use")}};
    std::size_t suited = 0;
    for (const Row& row : job.catalogue.table("nsk.greases").rows()) {
        const double min_C = row.number("min_C");
        const double max_C = row.number("max_C");
        const bool in_range = !given_C || (*given_C >= min_C && *given_C <= max_C);
        const bool meant = is_meant_for(row.text("use"), job.bearing.part->family);
        const auto word = [&](const char* name) { return message("grease." + row.text(name)); };
        const std::size_t place = in_range && meant ? suited++ : table.rows.size();
        table.rows.insert(
            table.rows.begin() + static_cast<std::ptrdiff_t>(place),
            {literal(row.text("name")),
             message(!in_range ? "suits.temperature" : (meant ? "suits.yes" : "suits.other")),
             range(exact(min_C, Unit::celsius), exact(max_C, Unit::celsius)),
             exact(row.number("viscosity_mm2s"), Unit::mm2_s),
             message("grease.make_up",
                     {word("thickener"), word("base_oil"), literal(row.text("maker"))}),
             word("use")});
        for (const Remark& remark : row.remarks())
            result.note("grease_in_doubt", {literal(remark.row), remark_text(remark.why)});
    }
    if (suited == 0) result.check("grease", Status::caution, message("check.no_grease"));
    result.tables.push_back(std::move(table));
}

/// The speeds that NSK's model spindles of part 3 reach, from the stiffest to the fastest.
void add_methods(const Job& job, const Variant& variant, double speed_rpm, Result& result) {
    const double dmn = speed_rpm * variant.part->pitch_mm;
    if (dmn == 0) return;
    result.add("speed", "dmn_mm_min", quantity(dmn, Unit::none, 3));
    result.step("dmn", "d_{m} n", "{0} × {1}", {variant.part->pitch_mm, speed_rpm},
                quantity(dmn, Unit::none, 3), message("source.nsk.methods"));
    if (const auto oil = speed_limit(variant, true))
        result.add("speed", "oil_speed_limit_rpm", quantity(oil->rpm(), Unit::rpm),
                   oil->estimated ? Origin::estimated : Origin::own);
    Table table{"methods", {column("method"), column("at_this_speed")}};
    const auto add = [&](const std::string& method, bool oil, double from_dmn, double to_dmn) {
        const auto limit = speed_limit(variant, oil);
        const char* band = dmn <= from_dmn ? ".low" : (dmn <= to_dmn ? ".middle" : ".high");
        std::string key = "method." + method + band;
        if (limit && speed_rpm > limit->rpm()) key = "method.too_fast";
        if (!job.bearing.is_entered() && !takes_lubricant(variant, oil)) key = "method.not_made";
        table.rows.push_back({message("method." + method), message(key)});
    };
    add("grease", false, 0.8e6, 2e6);
    add("oil_air", true, 1.8e6, 3.5e6);
    add("jet", true, 1e6, unbounded);
    result.tables.push_back(std::move(table));
}

void add_nozzle(const Job& job, const Variant& variant, Result& result) {
    if (!takes_lubricant(variant, true)) return;
    const Row row = fact_row(job.bearing, "nozzle_table");
    add_figures(row, "nozzle", "nozzle_circle_mm nozzle_B_mm", result);
    result.note(row ? "nozzle" : "no_nozzle");
}

void check_temperature(const Job& job, Result& result) {
    const auto given_C = optional_number(job.inputs["temperature_C"]);
    const auto limit_C = temperature_limit_C(*job.bearing.part);
    if (!given_C || !limit_C) return;
    const bool met = *given_C <= *limit_C;
    result.check("temperature", met ? Status::pass : Status::fail,
                 message(met ? "check.temperature.met" : "check.temperature.missed",
                         {exact(*given_C, Unit::celsius), exact(*limit_C, Unit::celsius)}));
}

/// THK names a kind of grease, and prints neither a fill nor a life.
void advise_thk(const Part& part, Result& result) {
    const bool dry = part.series.ends_with("-T");
    result.check("grease", Status::pass,
                 message("check.grease." + (dry ? "dry" : family_name(part.family))), 0);
    if (!dry) result.note("thk_grease");
}

void run_grease(const Job& job, Result& result) {
    const Part& part = *job.bearing.part;
    const Variant variant = variant_of(job.bearing);
    const double speed_rpm = job.inputs["speed_rpm"].number;
    result.subject = bearing_subject(job);
    check_temperature(job, result);
    if (part.maker == "THK") return advise_thk(part, result);
    if (part.family == Family::crossed_roller_ring)
        return result.refuse("bearing", message("input.no_grease_method"));
    const bool greased = takes_lubricant(variant, false);
    if (greased) {
        const auto limit_rpm = add_speed_limit(job, variant, result);
        if (speed_rpm > 0 && limit_rpm) {
            add_life(job, speed_rpm, *limit_rpm, result);
        } else if (speed_rpm > 0) {
            result.check("grease_life", Status::caution, message("check.grease_life.no_limit"));
        } else {
            result.note("grease_needs_speed");
        }
        add_fill(job, variant, result);
    } else {
        result.check("lubrication", Status::fail, message("check.lubrication.oil_only"));
    }
    add_methods(job, variant, speed_rpm, result);
    if (greased && !is_prefilled(job.bearing)) add_greases(job, result);
    add_nozzle(job, variant, result);
}

}  // namespace

Analysis grease_analysis() {
    return {"grease",
            {bearing_field(), number_field("speed_rpm", Unit::rpm, 0, 1e6).under("conditions"),
             number_field("temperature_C", Unit::celsius, -100, 350),
             number_field("P_N", Unit::N, 0, 1e8).labelled("field.grease_load"),
             number_field("speed_limit_rpm", Unit::rpm, 1, 1e6)
                 .labelled("field.grease_speed_limit")
                 .advanced()},
            run_grease};
}

}  // namespace raceway
