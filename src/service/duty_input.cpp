#include "service/duty_input.hpp"

#include "bearing/kind.hpp"
#include "service/masses.hpp"

namespace raceway {
namespace {

Field direct_load_field(std::string_view name, Unit unit, double most) {
    return number_field(name, unit, 0, most).or_else(0).when("@loads", "direct");
}

Field table_moment_field(std::string_view name) {
    return number_field(name, Unit::Nm, 0, max_input_moment_Nm)
        .when("@loads", "direct")
        .only_for(
            families_where([](const Kind& kind) { return kind.movement == Movement::sliding; }));
}

Form<DutyStepInput> duty_step_form() {
    using In = DutyStepInput;
    return {selector_field("@loads", {"direct", "masses"}),
            input(&In::Fr_N, direct_load_field("Fr_N", Unit::N, max_input_force_N)),
            input(&In::Fa_N, direct_load_field("Fa_N", Unit::N, max_input_force_N)),
            input(&In::M_Nm, direct_load_field("M_Nm", Unit::Nm, max_input_moment_Nm)),
            nested(&In::loads, object_field("loads", {}).required().when("@loads", "masses"),
                   load_model_form()),
            input(&In::MA_Nm, table_moment_field("MA_Nm")),
            input(&In::MB_Nm, table_moment_field("MB_Nm")),
            input(&In::MC_Nm, table_moment_field("MC_Nm")),
            embedded(&In::motion, motion_form(true)),
            input(&In::share, number_field("share", Unit::none, 0, 1e9).or_else(1))};
}

}  // namespace

Form<DutyInput> duty_form() {
    return nested(&DutyInput::steps, list_field("duty", {}, 1, max_duty_steps).under("duty"),
                  duty_step_form());
}

Field duty_field() { return duty_form().fields().front(); }

ResolvedDuty resolve_duty(const DutyInput& duty, Context& context) {
    ResolvedDuty resolved;
    resolved.steps.reserve(duty.steps.size());
    double total_share = 0;
    for (const DutyStepInput& given : duty.steps) {
        DutyStep step{{given.Fr_N, given.Fa_N, given.M_Nm, {given.MA_Nm, given.MB_Nm, given.MC_Nm}},
                      given.motion,
                      given.share};
        if (given.loads) {
            const std::size_t index = resolved.steps.size();
            const std::string path = item_path("duty", index) + ".loads";
            const BuiltLoad built = resolve_load_model(*given.loads, step.motion, path, context);
            if (step.motion.stroke_mm > 0) context.refuse(path, message("input.not_for_tables"));
            step.load = built.load();
            resolved.built.push_back({index, *given.loads, built});
        }
        total_share += step.share;
        resolved.steps.push_back(step);
    }
    if (total_share == 0) context.refuse("duty[0].share", message("input.no_share"));
    for (DutyStep& step : resolved.steps) step.share = ratio(step.share, total_share);
    return resolved;
}

void present_built_steps(const std::vector<BuiltStep>& built, std::size_t step_count,
                         Result& result) {
    if (built.empty()) return;
    if (result.figures.empty()) result.figures.push_back(masses_figure(built.front().model));
    result.note("built_loads");
    if (step_count > max_worked_steps) return;
    for (const BuiltStep& step : built) {
        const std::size_t first = result.steps.size();
        present_load_working(step.model, step.load, result);
        if (step_count > 1) attribute_to_step(result, first, step.index);
    }
}

}  // namespace raceway
