#include <algorithm>
#include <cmath>

#include "analyses/grease/grease.hpp"
#include "base/spelling.hpp"
#include "bearing/part_data.hpp"
#include "catalogue/mounting.hpp"
#include "service/bearing_input.hpp"
#include "service/spindle_lubrication.hpp"

namespace raceway {
namespace {

std::optional<GreaseTemperature> grease_temperature(const GreaseInputs& inputs) {
    const auto limit_C = temperature_limit_C(*inputs.bearing.part);
    if (!inputs.temperature_C || !limit_C) return std::nullopt;
    return GreaseTemperature{*inputs.temperature_C, *limit_C, *inputs.temperature_C <= *limit_C};
}

std::optional<GreaseLifeEstimate> estimate_grease_life(const GreaseInputs& inputs,
                                                       double speed_ratio, Context& context) {
    const Part& part = *inputs.bearing.part;
    const auto life = grease_life(speed_ratio, inputs.temperature_C.value_or(grease_least_C));
    if (!life) return std::nullopt;
    if (inputs.P_N) require_entered(inputs.bearing, "C_N", context);
    const double most_load_N = grease_most_load_ratio * part.C_N;
    return GreaseLifeEstimate{
        .life = *life,
        .exponent = std::log10(life->hours),
        .most_load_N = most_load_N,
        .overloaded = inputs.P_N && *inputs.P_N > most_load_N,
        .seizing = inputs.speed_rpm * part.pitch_mm >= grease_seizing_dmn,
        .speed_raised = speed_ratio < life->speed_ratio,
        .temperature_raised = inputs.temperature_C && *inputs.temperature_C < life->temperature_C};
}

std::optional<GreaseRunning> grease_running(const GreaseInputs& inputs, const Variant& variant,
                                            Context& context) {
    const auto printed = speed_limit(variant, false);
    const double limit_rpm = inputs.speed_limit_rpm.value_or(printed ? printed->rpm() : 0);
    if (inputs.speed_rpm == 0 || limit_rpm == 0) return std::nullopt;
    const double speed_ratio = inputs.speed_rpm / limit_rpm;
    return GreaseRunning{.limit_rpm = limit_rpm,
                         .speed_ratio = speed_ratio,
                         .too_fast = speed_ratio > 1,
                         .too_hot = inputs.temperature_C && *inputs.temperature_C > grease_most_C,
                         .estimate = estimate_grease_life(inputs, speed_ratio, context)};
}

std::optional<GreaseFill> grease_fill(const Bearing& bearing, const Variant& variant) {
    const Row row = grease_fill_row(bearing);
    if (!row) return std::nullopt;
    GreaseFill fill{row, origin_of(row, "grease_cc"), fact_text(bearing, "fill_note")};
    if (!fill.borrowed_note.empty() && fill.origin == Origin::own) fill.origin = Origin::derived;
    fill.cc = row.number("grease_cc");
    fill.g = fill.cc * grease_density_g_cc;
    fill.bearings = has_fact(bearing, "double_direction") ? 1 : variant.arrangement->rows.all();
    fill.set_cc = fill.bearings * fill.cc;
    fill.set_g = fill.bearings * fill.g;
    return fill;
}

bool grease_is_meant_for(std::string_view use, const Kind& kind) {
    const std::vector<std::string> words = split(kind.grease_uses);
    return std::any_of(words.begin(), words.end(), [&](const std::string& word) {
        return use.find(word) != std::string_view::npos;
    });
}

GreaseSuits how_grease_suits(const Row& grease, const GreaseInputs& inputs) {
    const auto& given_C = inputs.temperature_C;
    if (given_C && (*given_C < grease.number("min_C") || *given_C > grease.number("max_C")))
        return GreaseSuits::out_of_range;
    return grease_is_meant_for(grease.text("use"), kind_of(*inputs.bearing.part))
               ? GreaseSuits::yes
               : GreaseSuits::other_use;
}

std::vector<LubricationMethod> lubrication_methods(const GreaseInputs& inputs,
                                                   const Variant& variant, double dmn) {
    const auto reach = [&](bool oil, const DmnBand& band) {
        if (!inputs.bearing.is_entered() && !takes_lubricant(variant, oil))
            return MethodReach::not_made;
        const auto limit = speed_limit(variant, oil);
        if (limit && inputs.speed_rpm > limit->rpm()) return MethodReach::too_fast;
        if (dmn <= band.from) return MethodReach::low;
        return dmn <= band.to ? MethodReach::middle : MethodReach::high;
    };
    return {{"grease", reach(false, grease_band)},
            {"oil_air", reach(true, oil_air_band)},
            {"jet", reach(true, oil_jet_band)}};
}

SpindleLubrication spindle_lubrication(const GreaseInputs& inputs, Context& context) {
    const Bearing& bearing = inputs.bearing;
    const Variant variant = variant_of(bearing);
    SpindleLubrication found{.variant = variant,
                             .takes_grease = takes_lubricant(variant, false),
                             .takes_oil = takes_lubricant(variant, true),
                             .prefilled = is_prefilled(bearing),
                             .for_motors = grease_is_meant_for("motor", kind_of(*bearing.part)),
                             .dmn_mm_min = inputs.speed_rpm * bearing.part->pitch_mm,
                             .oil_limit = speed_limit(variant, true),
                             .nozzle = fact_row(bearing, "nozzle_table")};
    if (found.takes_grease) found.running = grease_running(inputs, variant, context);
    if (found.takes_grease && !found.prefilled) {
        found.fill = grease_fill(bearing, variant);
        for (const Row& row : reference_table("greases").rows())
            found.greases.push_back({row, how_grease_suits(row, inputs)});
    }
    if (found.dmn_mm_min > 0)
        found.methods = lubrication_methods(inputs, variant, found.dmn_mm_min);
    return found;
}

}  // namespace

std::optional<GreaseOutcome> compute(const GreaseInputs& inputs, Context& context) {
    const Bearing& bearing = inputs.bearing;
    if (is_lubricated_as_spindle(bearing)) {
        GreaseOutcome outcome{grease_temperature(inputs), spindle_lubrication(inputs, context)};
        if (!context.ok()) return std::nullopt;
        return outcome;
    }
    if (bearing.is_entered()) return context.refuse("bearing", message("input.no_grease_method"));
    return GreaseOutcome{
        grease_temperature(inputs),
        GreaseAdvice{fact_text(bearing, "grease_advice"), fact_text(bearing, "grease_note"),
                     has_fact(bearing, "runs_dry")}};
}

}  // namespace raceway
