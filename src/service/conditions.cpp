#include "service/conditions.hpp"

#include <algorithm>

#include "core/viscosity.hpp"
#include "service/duty_input.hpp"

namespace raceway {
namespace {

/// NSK's "normal" cleanliness.
constexpr double usual_contamination = 0.5;

Field lubrication_field() {
    std::vector<std::string> greases;
    for (const Row& row : reference_table("greases").rows()) greases.push_back(row.text("name"));
    return object_field(
               "lubrication",
               {lubricant_field(),
                selector_field("@viscosity", {"unknown", "grease", "grade", "entered"}),
                choice_field("grease", greases).with_option_keys("").when("@viscosity", "grease"),
                number_field("iso_vg", Unit::none, 2, 3200).required().when("@viscosity", "grade"),
                number_field("viscosity_mm2s", Unit::mm2_s, 0, 1e6)
                    .above_min()
                    .when("@viscosity", "entered"),
                number_field("contamination", Unit::none, 0, 1)
                    .when("@viscosity", "grease grade entered"),
                number_field("viscosity_100_mm2s", Unit::mm2_s, 0.5, 1000)
                    .advanced()
                    .when("@viscosity", "grease grade")})
        .only_for(rotary_families())
        .under("lubrication");
}

void read_grade(const Job& job, Conditions& conditions, Result& result) {
    const Node& given = job.inputs["lubrication"];
    double at_40_mm2s = given["iso_vg"].number;
    if (const Row grease = job.catalogue.table("nsk.greases").row(given["grease"].text)) {
        at_40_mm2s = grease.number("viscosity_mm2s");
        conditions.grease_range_C = {grease.number("min_C"), grease.number("max_C")};
        if (conditions.oil) result.refuse("lubrication.grease", message("input.grease_with_oil"));
    }
    if (at_40_mm2s == 0) return;
    const auto at_100 = optional_number(given["viscosity_100_mm2s"]);
    conditions.grade = {at_40_mm2s, at_100.value_or(estimated_viscosity_100_mm2s(at_40_mm2s)),
                        !at_100};
    if (at_100 >= at_40_mm2s) {
        result.refuse("lubrication.viscosity_100_mm2s",
                      message("input.thicker_hot", {exact(at_40_mm2s, Unit::mm2_s)}));
    }
    if (!conditions.temperature_C) {
        result.refuse("temperature_C", message("input.needed_for_viscosity"));
    } else if (*conditions.temperature_C < -50) {
        result.refuse("temperature_C", message("input.too_cold"));
    }
}

void read_lubrication(const Job& job, Conditions& conditions, Result& result) {
    const Node& given = job.inputs["lubrication"];
    conditions.oil = given["kind"].text == "oil";
    read_grade(job, conditions, result);
    if (!result.ok()) return;
    std::optional<double> running_mm2s = optional_number(given["viscosity_mm2s"]);
    if (const auto& grade = conditions.grade) {
        running_mm2s =
            viscosity_mm2s(grade->at_40_mm2s, grade->at_100_mm2s, *conditions.temperature_C);
    }
    const auto contamination = optional_number(given["contamination"]);
    if (running_mm2s) {
        conditions.factors.lubrication = {*running_mm2s,
                                          contamination.value_or(usual_contamination)};
        if (!contamination) result.note("usual_contamination", {exact(usual_contamination)});
    } else if (contamination) {
        result.note("no_viscosity");
    }
}

Demands demands_of(const std::vector<DutyStep>& duty, const Node& steps) {
    Demands most;
    for (const DutyStep& step : duty) {
        const Load& load = step.load;
        most.load = {std::max(most.load.Fr_N, load.Fr_N), std::max(most.load.Fa_N, load.Fa_N),
                     std::max(most.load.M_Nm, load.M_Nm)};
        most.table_moments = most.table_moments || load.table_Nm != std::array<double, 3>{};
        most.rpm = std::max(most.rpm, step.motion.peak_rpm());
        most.stroke_mm = std::max(most.stroke_mm, step.motion.stroke_mm);
        most.moves = most.moves ||
                     step.share * (step.motion.equivalent_rpm() + step.motion.travel_mm_min()) > 0;
    }
    most.built = std::any_of(steps.children.begin(), steps.children.end(),
                             [](const Node& step) { return step.find("loads"); });
    return most;
}

/// Unless it is given: constant if every step has the same load and there is no shock.
RodLoad rod_load_of(const std::string& given, const Conditions& conditions) {
    if (given == "alternating") return RodLoad::alternating;
    const bool steady =
        !conditions.shock &&
        std::all_of(conditions.duty.begin(), conditions.duty.end(), [&](const DutyStep& step) {
            return step.load.Fr_N == conditions.most.load.Fr_N;
        });
    return given == "constant" || (given.empty() && steady) ? RodLoad::constant : RodLoad::varying;
}

}  // namespace

Field lubricant_field() {
    return choice_field("kind", {"grease", "oil"}).or_else("grease").labelled("field.lubricant");
}

Fields condition_fields() {
    std::vector<Family> rolling = rotary_families();
    rolling.push_back(Family::crossed_roller_table);
    return {duty_field(),
            number_field("load_factor", Unit::none, 1, 10).or_else(1).under("conditions"),
            flag_field("shock"),
            flag_field("reversing_thrust")
                .only_for({Family::angular_contact, Family::ball_screw_support}),
            number_field("temperature_C", Unit::celsius, -100, 350),
            choice_field("load_kind", {"constant", "varying", "alternating"})
                .only_for({Family::rod_end}),
            number_field("tilt_deg", Unit::deg, 0, 90).only_for({Family::rod_end}),
            choices_field("creep_risks",
                          {"vertical", "air_cylinder", "cam", "fast_crank", "external_stopper"})
                .only_for({Family::crossed_roller_table}),
            number_field("reliability_pct", Unit::percent, 90, 99.95)
                .or_else(90)
                .only_for(rotary_families())
                .advanced(),
            number_field("temperature_factor", Unit::none, 0, 1)
                .above_min()
                .only_for(rolling)
                .advanced(),
            lubrication_field()};
}

Conditions read_conditions(const Job& job, Result& result) {
    const Node& inputs = job.inputs;
    Conditions conditions{.duty = read_duty(inputs["duty"], result)};
    conditions.most = demands_of(conditions.duty, inputs["duty"]);
    conditions.factors = {inputs["load_factor"].number,
                          optional_number(inputs["temperature_factor"]).value_or(1)};
    // THK's load factors above 1.5 are those for severe vibration and impact.
    conditions.shock = inputs["shock"].number != 0 || conditions.factors.load_factor > 1.5;
    conditions.reversing_thrust = inputs["reversing_thrust"].number != 0;
    conditions.temperature_C = optional_number(inputs["temperature_C"]);
    conditions.reliability_pct = inputs["reliability_pct"].number;
    conditions.a1 = reliability_factor(conditions.reliability_pct);
    conditions.rod_load = rod_load_of(inputs["load_kind"].text, conditions);
    conditions.tilt_deg = optional_number(inputs["tilt_deg"]);
    read_lubrication(job, conditions, result);
    return conditions;
}

}  // namespace raceway
