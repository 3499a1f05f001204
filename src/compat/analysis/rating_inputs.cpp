#include "compat/analysis/rating_inputs.hpp"

#include "service/masses.hpp"

namespace raceway {
namespace {

/// None of these forms has a bearing, so any catalogue will do.
template <typename Inputs>
Inputs read_without_job(const Form<Inputs>& form, const Node& object) {
    return form.read(Job{builtin_catalogue(), object});
}

}  // namespace

Fields motion_fields(bool with_stroke) { return motion_form(with_stroke).fields(); }

Fields load_model_fields() { return load_model_form().fields(); }

Fields condition_fields() { return conditions_form().fields(); }

Fields requirement_fields() { return requirements_form().fields(); }

Motion read_motion(const Node& step) {
    static const Form<Motion> form = motion_form(true);
    return read_without_job(form, step);
}

BuiltLoad read_load_model(const Node& model, const Motion& motion, const std::string& path,
                          bool with_working, Result& result) {
    static const Form<LoadModel> form = load_model_form();
    const LoadModel read = read_without_job(form, model);
    Context context{builtin_catalogue(), result.errors};
    const BuiltLoad built = resolve_load_model(read, motion, path, context);
    if (with_working) present_load_working(read, built, result);
    if (result.figures.empty()) result.figures.push_back(masses_figure(read));
    return built;
}

std::vector<DutyStep> read_duty(const Node& steps, Result& result) {
    static const Form<DutyInput> form = duty_form();
    Node inputs;
    inputs.set("duty", steps);
    Context context{builtin_catalogue(), result.errors};
    ResolvedDuty duty = resolve_duty(read_without_job(form, inputs), context);
    present_built_steps(duty.built, duty.steps.size(), result);
    return std::move(duty.steps);
}

Conditions read_conditions(const Job& job, Result& result) {
    static const Form<ConditionsInput> form = conditions_form();
    Context context = context_of(job, result);
    ResolvedConditions resolved = resolve_conditions(form.read(job), context);
    present_conditions(resolved, result);
    return std::move(resolved.conditions);
}

Requirements read_requirements(const Node& require, const Conditions& conditions, Result& result) {
    static const Form<Requirements> form = requirements_form();
    const Requirements requirements = read_without_job(form, require);
    Context context{builtin_catalogue(), result.errors};
    accept_requirements(requirements, conditions, context);
    return requirements;
}

}  // namespace raceway
