#include "service/conditions.hpp"

#include <algorithm>

#include "catalogue/pack.hpp"
#include "core/viscosity.hpp"

namespace raceway {
namespace {

/// NSK's "normal" cleanliness.
constexpr double usual_contamination = 0.5;
/// THK's load factors above this are those for severe vibration and impact.
constexpr double shock_load_factor = 1.5;
/// Below this an oil sets, and its viscosity no longer follows from its grade.
constexpr double coldest_graded_C = -50;

void resolve_oil_grade(const LubricationInput& given, Conditions& conditions, Context& context) {
    double at_40_mm2s = given.iso_vg.value_or(0);
    if (const Row grease = given.grease ? reference_table("greases").row(*given.grease) : Row{}) {
        at_40_mm2s = grease.number("viscosity_mm2s");
        conditions.grease_range_C = {grease.number("min_C"), grease.number("max_C")};
        if (conditions.oil) context.refuse("lubrication.grease", message("input.grease_with_oil"));
    }
    if (at_40_mm2s == 0) return;
    const auto at_100 = given.viscosity_100_mm2s;
    conditions.grade = {at_40_mm2s, at_100.value_or(estimated_viscosity_100_mm2s(at_40_mm2s)),
                        !at_100};
    if (at_100 >= at_40_mm2s) {
        context.refuse("lubrication.viscosity_100_mm2s",
                       message("input.thicker_hot", {exact(at_40_mm2s, Unit::mm2_s)}));
    }
    if (!conditions.temperature_C) {
        context.refuse("temperature_C", message("input.needed_for_viscosity"));
    } else if (*conditions.temperature_C < coldest_graded_C) {
        context.refuse("temperature_C", message("input.too_cold"));
    }
}

void resolve_lubrication(const LubricationInput& given, ResolvedConditions& resolved,
                         Context& context) {
    Conditions& conditions = resolved.conditions;
    conditions.oil = given.oil();
    resolve_oil_grade(given, conditions, context);
    if (!context.ok()) return;
    std::optional<double> running_mm2s = given.viscosity_mm2s;
    if (const auto& grade = conditions.grade) {
        running_mm2s =
            viscosity_mm2s(grade->at_40_mm2s, grade->at_100_mm2s, *conditions.temperature_C);
    }
    if (running_mm2s)
        conditions.factors.lubrication = {*running_mm2s,
                                          given.contamination.value_or(usual_contamination)};
    resolved.contamination_assumed = running_mm2s && !given.contamination;
    resolved.contamination_unused = !running_mm2s && given.contamination;
}

/// Constant if every step has the same load and there is no shock.
RodLoad rod_load_of_duty(const Conditions& conditions) {
    const bool steady = std::all_of(
        conditions.duty.begin(), conditions.duty.end(),
        [&](const DutyStep& step) { return step.load.Fr_N == conditions.most.load.Fr_N; });
    return steady && !conditions.shock ? RodLoad::constant : RodLoad::varying;
}

}  // namespace

ResolvedConditions resolve_conditions(const ConditionsInput& given, Context& context) {
    ResolvedDuty duty = resolve_duty(given.duty, context);
    ResolvedConditions resolved{{std::move(duty.steps)}, std::move(duty.built)};
    Conditions& conditions = resolved.conditions;
    conditions.most = demands_of(conditions.duty);
    conditions.most.built = !resolved.built.empty();
    conditions.factors = {given.load_factor, given.temperature_factor.value_or(1)};
    conditions.temperature_factor_given = given.temperature_factor.has_value();
    conditions.shock = given.shock || given.load_factor > shock_load_factor;
    conditions.reversing_thrust = given.reversing_thrust;
    conditions.temperature_C = given.temperature_C;
    conditions.reliability_pct = given.reliability_pct;
    conditions.a1 = reliability_factor(given.reliability_pct);
    conditions.rod_load = given.load_kind.value_or(rod_load_of_duty(conditions));
    conditions.rod_load_given = given.load_kind.has_value();
    conditions.tilt_deg = given.tilt_deg;
    conditions.creep_risks = given.creep_risks;
    resolve_lubrication(given.lubrication, resolved, context);
    return resolved;
}

void present_conditions(const ResolvedConditions& resolved, Result& result) {
    present_built_steps(resolved.built, resolved.conditions.duty.size(), result);
    if (resolved.contamination_assumed)
        result.note("usual_contamination", {exact(usual_contamination)});
    if (resolved.contamination_unused) result.note("no_viscosity");
}

bool accept_requirements(const Requirements& required, const Conditions& conditions,
                         Context& context) {
    if (conditions.most.moves) return true;
    const bool basic = required.L10_h > 0;
    const bool modified = required.Lnm_h > 0;
    if (basic) context.refuse("require.L10_h", message("input.no_motion"));
    if (modified) context.refuse("require.Lnm_h", message("input.no_motion"));
    return !basic && !modified;
}

}  // namespace raceway
