#include <algorithm>
#include <cmath>

#include "analyses/contact/contact.hpp"
#include "bearing/kind.hpp"
#include "core/contact/set_preload.hpp"
#include "service/clearance_input.hpp"

namespace raceway {
namespace {

/// Makers allow about these.
constexpr double cautious_ball_tilt_mrad = 2;
constexpr double cautious_roller_tilt_mrad = 1;
/// From here on it is a thrust bearing, whose balls run in the bottom of their grooves.
constexpr double pure_thrust_deg = 80;
/// The figure of tilt reaches beyond the moment in use, and at least to a working share of the
/// moment that the static rating allows.
constexpr double figure_moment_reach = 1.5;
constexpr double figure_static_safety = 7;

void refuse_loads_of_others(const ContactInputs& inputs, const std::vector<DutyStep>& duty,
                            Context& context) {
    const bool held = inputs.tilt == ContactInputs::Tilt::fixed;
    if (!held && inputs.misalignment_mrad)
        context.refuse("misalignment_mrad", message("input.needs_fixed_tilt"));
    for (std::size_t i = 0; i < duty.size() && context.ok(); ++i) {
        const std::string step = item_path("duty", i);
        if (duty[i].motion.stroke_mm > 0)
            context.refuse(step + ".stroke_mm", message("input.tables_only"));
        for (std::size_t k = 0; k < 3; ++k) {
            if (duty[i].load.table_Nm.at(k) > 0)
                context.refuse(step + std::array{".MA_Nm", ".MB_Nm", ".MC_Nm"}.at(k),
                               message("input.tables_only"));
        }
        if (held && duty[i].load.M_Nm > 0)
            context.refuse("tilt", message("input.moment_with_fixed_tilt"));
    }
}

ContactTerms contact_terms_of(const ContactInputs& inputs, const ContactBearing& bearing) {
    ContactTerms terms{
        .C_N = bearing.geometry.C_N,
        .outer_turns = resolve_fit_duty(*inputs.bearing.part, {inputs.rotating_ring}).outer_rotates,
        .thrust_reversed = inputs.reversed,
        .load_factor = inputs.load_factor};
    if (inputs.tilt == ContactInputs::Tilt::fixed)
        terms.held_tilt = inputs.misalignment_mrad.value_or(0) / 1000;
    return terms;
}

NoEquilibrium why_no_equilibrium(const BearingModel& model, Balance balance, const Load& load) {
    if (balance != Balance::none) return NoEquilibrium::unsettled;
    if (!model.carries_thrust() && load.Fa_N > 0) return NoEquilibrium::thrust;
    return model.is_one_way() || model.spring_N > 0 ? NoEquilibrium::one_way
                                                    : NoEquilibrium::crushed;
}

ContactEllipse inner_ellipse(InnerGeometry row, const ElementLoad& ball) {
    row.angle_deg = std::min(90.0, std::abs(ball.inner_deg));
    const PointContact contact = ball_contact(row, Raceway::inner);
    return {contact.a_mm(ball.inner_N), contact.b_mm(ball.inner_N)};
}

TiltStudy tilt_study_of(const Bearing& bearing, const BearingModel& model, const Load& load) {
    const InnerGeometry& row = model.geometry();
    const double static_Nm = static_rating_N(row) * row.pitch_mm / 2000;
    TiltStudy study{std::max(figure_moment_reach * load.M_Nm, static_Nm / figure_static_safety),
                    {std::round(1e4 * model.clearance_mm) / 10}};
    if (bearing.option("clearance").empty()) return study;
    if (const auto printed = printed_clearance_um(bearing))
        study.clearances_um.insert(study.clearances_um.end(), {printed->min, printed->max});
    return study;
}

void judge_lift_off(const ContactAnalysisOutcome& outcome, ContactSolution& solution) {
    const ContactBearing& bearing = outcome.bearing;
    solution.lifts = bearing.preload_N > 0 && outcome.duty.heaviest.outcome.idle_rows > 0;
    // At speed the balls stay in touch for longer, but only by their own centrifugal force.
    solution.lift_off_N = contact_lift_off_N(bearing.model, outcome.terms.thrust_reversed ? -1 : 1);
    if (!solution.lift_off_N) return;
    for (const DutyStep& step : outcome.steps.steps)
        solution.lifts |= step.load.Fa_N >= *solution.lift_off_N;
    if (solution.model.speed_rpm > 0)
        solution.running_preload_N = settled_preload_N(solution.model);
}

std::optional<ContactOverspeed> overspeed_of(const Variant& variant,
                                             const std::vector<DutyStep>& steps) {
    double top_rpm = 0;
    for (const DutyStep& step : steps) top_rpm = std::max(top_rpm, step.motion.speed_rpm);
    const auto limit = speed_limit(variant, takes_lubricant(variant, true));
    if (!limit || top_rpm <= limit->rpm()) return std::nullopt;
    return ContactOverspeed{top_rpm, limit->rpm()};
}

ContactSolution contact_solution(const Bearing& given, const ContactAnalysisOutcome& outcome) {
    const ContactDuty& duty = outcome.duty;
    const DutyStep& step = outcome.steps.steps[duty.index];
    const ContactOutcome& contacts = duty.heaviest.outcome;
    const InnerGeometry& row = outcome.bearing.model.geometry();
    const bool crossed = row.kind == ElementKind::crossed;

    ContactSolution found{.model = outcome.bearing.model,
                          .stiffness = condensed_stiffness(duty.heaviest.equilibrium.response),
                          .ratings = element_ratings(row, outcome.terms.C_N)};
    found.model.speed_rpm = outcome.terms.outer_turns ? 0 : step.motion.speed_rpm;
    if (duty.mean_rpm > 0) found.L10r_h = life_h(duty.life_rev, duty.mean_rpm);
    if (row.has_balls() && found.model.speed_rpm == 0)
        found.approach_mm = found.model.approach_mm(contacts.heaviest.inner_N);
    if (row.has_balls() && contacts.loaded > 0)
        found.ellipse = inner_ellipse(row, contacts.heaviest);
    if (crossed && !outcome.terms.held_tilt)
        found.tilt_study = tilt_study_of(given, found.model, step.load);

    found.stress = judge_stress(row, contacts.stress_MPa);
    if (row.angle_deg < pure_thrust_deg)
        found.shoulder = shoulder_reached(outcome.bearing.geometry, duty.edge_deg);
    const double tilt_mrad = std::abs(1000 * duty.heaviest.equilibrium.pose[tilt_x]);
    found.tilts_far = !crossed && tilt_mrad > (row.has_balls() ? cautious_ball_tilt_mrad
                                                               : cautious_roller_tilt_mrad);
    judge_lift_off(outcome, found);
    found.overspeed = overspeed_of(outcome.bearing.variant, outcome.steps.steps);
    found.radial_on_thrust_bearing = !kind_of(*given.part).carries_radial && step.load.Fr_N > 0;
    return found;
}

}  // namespace

std::optional<ContactAnalysisOutcome> compute(const ContactInputs& inputs, Context& context) {
    ResolvedDuty steps = resolve_duty(inputs.duty, context);
    refuse_loads_of_others(inputs, steps.steps, context);
    const auto bearing = resolve_contact_bearing(inputs.bearing, inputs.setting, "", context);
    if (!bearing || !context.ok()) return std::nullopt;

    ContactAnalysisOutcome outcome{std::move(steps), *bearing, contact_terms_of(inputs, *bearing)};
    outcome.duty = solve_duty(bearing->model, outcome.steps.steps, outcome.terms);
    if (outcome.duty.balance == Balance::found) {
        outcome.solution = contact_solution(inputs.bearing, outcome);
    } else {
        outcome.why_none = why_no_equilibrium(bearing->model, outcome.duty.balance,
                                              outcome.steps.steps[outcome.duty.index].load);
    }
    return outcome;
}

}  // namespace raceway
