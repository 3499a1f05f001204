#include <cmath>

#include "analyses/contact/contact.hpp"
#include "analyses/contact/contact_figures.hpp"
#include "analyses/contact/working.hpp"

namespace raceway {
namespace {

/// A millionth of a newton or of a degree is the solver's rounding.
constexpr double solver_rounding = 1e-6;

double shown_degrees(double angle_deg) {
    return std::abs(angle_deg) < solver_rounding ? 0 : angle_deg;
}

/// In micrometres or milliradians, of which less than a ten-millionth is rounding.
double shown_shift(const ContactDuty& duty, Freedom freedom) {
    const double value = 1000 * duty.heaviest.equilibrium.pose[freedom];
    return std::abs(value) < 1e-7 ? 0 : value;
}

void add_ring_values(const ContactAnalysisOutcome& outcome, const ContactSolution& solution,
                     Result& result) {
    const ContactDuty& duty = outcome.duty;
    const Stiffness& stiffness = solution.stiffness;
    const auto add = [&](const char* group, const char* name, double value, Unit unit) {
        result.add(group, name, quantity(value, unit, 3), outcome.bearing.origin());
    };
    if (solution.L10r_h) add("key", "L10r_h", *solution.L10r_h, Unit::hours);
    add("key", "L10r_rev", duty.life_rev, Unit::rev);
    add("key", "Qmax_N", duty.heaviest.outcome.Qmax_N, Unit::N);
    add("key", "stress_max_MPa", duty.heaviest.outcome.stress_MPa, Unit::MPa);
    add("deflection", "radial_um", shown_shift(duty, along_x), Unit::um);
    add("deflection", "axial_um", shown_shift(duty, along_z), Unit::um);
    add("deflection", "tilt_mrad", shown_shift(duty, tilt_x), Unit::mrad);
    add("deflection", "radial_stiffness_N_um", stiffness[along_x][along_x] / 1e3, Unit::N_um);
    add("deflection", "axial_stiffness_N_um", stiffness[along_z][along_z] / 1e3, Unit::N_um);
    add("deflection", "moment_stiffness_Nm_mrad", stiffness[tilt_x][tilt_x] / 1e6, Unit::Nm_mrad);
    if (outcome.terms.held_tilt)
        add("deflection", "reaction_Nm",
            shown_reaction(duty.heaviest.equilibrium.response, tilt_x) / 1000, Unit::Nm);
}

void add_element_values(const ContactAnalysisOutcome& outcome, const ContactSolution& solution,
                        Result& result) {
    const Origin origin = outcome.bearing.origin();
    const ContactOutcome& contacts = outcome.duty.heaviest.outcome;
    const auto add = [&](const char* name, double value, Unit unit) -> Value& {
        return result.add("contacts", name, quantity(value, unit, 3), origin);
    };
    result.add("contacts", "loaded_elements", exact(contacts.loaded), origin);
    if (outcome.bearing.preload_N > 0)
        result.add("contacts", "preload_N", quantity(outcome.bearing.preload_N, Unit::N, 3));
    if (solution.ellipse) {
        const ElementLoad& ball = contacts.heaviest;
        add("inner_angle_deg", shown_degrees(ball.inner_deg), Unit::deg);
        add("outer_angle_deg", shown_degrees(ball.outer_deg), Unit::deg);
        add("ellipse_a_mm", solution.ellipse->a_mm, Unit::mm);
        add("ellipse_b_mm", solution.ellipse->b_mm, Unit::mm);
        if (solution.model.speed_rpm != 0) {
            add("centrifugal_N", ball.centrifugal_N, Unit::N);
            add("gyroscopic_Nm", ball.inner_deg == 0 ? 0 : ball.gyroscopic_Nm, Unit::Nm);
        }
    }
    if (solution.lift_off_N)
        add("lift_off_N", *solution.lift_off_N, Unit::N).label = message("value.resting_lift_off");
    if (solution.running_preload_N) add("running_preload_N", *solution.running_preload_N, Unit::N);
}

void add_contact_checks(const ContactDuty& duty, const ContactSolution& solution, Result& result) {
    result.checks.push_back(stress_check(solution.stress));
    if (solution.shoulder) result.checks.push_back(shoulder_check(*solution.shoulder));
    if (solution.tilts_far)
        result.check("tilt", Status::caution,
                     message("check.large_tilt",
                             {quantity(std::abs(shown_shift(duty, tilt_x)), Unit::mrad, 2)}));
    if (duty.bottoms) result.check("low_shoulder", Status::caution, message("check.low_shoulder"));
    if (solution.lifts) result.check("lift_off", Status::caution, message("check.row_lifts"));
    if (const auto& speed = solution.overspeed)
        result.check("speed", Status::caution,
                     message("check.beyond_speed", {exact(speed->top_rpm, Unit::rpm),
                                                    quantity(speed->limit_rpm, Unit::rpm, 3)}));
    if (solution.radial_on_thrust_bearing)
        result.check("load_kind", Status::caution, message("check.thrust_only"));
}

Table stiffness_matrix_table(const Stiffness& stiffness) {
    constexpr std::array names{"x", "y", "z", "tilt_x", "tilt_y"};
    Table table{"stiffness", {column("reaction")}};
    for (std::size_t i = 0; i < names.size(); ++i) {
        table.columns.push_back(column(std::string("by_") + names.at(i)));
        std::vector<Text>& cells =
            table.rows.emplace_back(1, message(std::string("reaction.") + names.at(i)));
        for (std::size_t j = 0; j < names.size(); ++j) {
            const bool rounding = std::abs(stiffness[i][j]) <
                                  1e-7 * std::sqrt(std::abs(stiffness[i][i] * stiffness[j][j]));
            cells.push_back(quantity(rounding ? 0 : stiffness[i][j] / (i < tilt_x ? 1e3 : 1e6)));
        }
    }
    return table;
}

Table element_loads_table(const ContactOutcome& contacts) {
    Table table{"elements",
                {column("row"), column("position_deg", Unit::deg), column("inner_N", Unit::N),
                 column("outer_N", Unit::N), column("inner_angle_deg", Unit::deg),
                 column("outer_angle_deg", Unit::deg)}};
    for (std::size_t row = 0; row < contacts.rows.size(); ++row) {
        for (const ElementLoad& element : contacts.rows[row].elements) {
            const bool touches = element.inner_N > solver_rounding;
            const auto angle = [&](double deg) {
                return touches ? quantity(shown_degrees(deg), Unit::deg, 3) : Text{};
            };
            table.rows.push_back(
                {exact(static_cast<double>(row + 1)), quantity(element.at_deg, Unit::deg),
                 quantity(touches ? element.inner_N : 0, Unit::N),
                 quantity(element.outer_N > solver_rounding ? element.outer_N : 0, Unit::N),
                 angle(element.inner_deg), angle(element.outer_deg)});
        }
    }
    return table;
}

Table contact_steps_table(const ContactDuty& duty) {
    Table table{"duty",
                {column("step"), column("Qmax_N", Unit::N), column("stress_max_MPa", Unit::MPa),
                 column("L10r_rev", Unit::rev)}};
    for (const auto& [Q_N, stress_MPa, life_rev] : duty.steps)
        table.rows.push_back({exact(static_cast<double>(table.rows.size() + 1)),
                              quantity(Q_N, Unit::N, 3), quantity(stress_MPa, Unit::MPa, 3),
                              quantity(life_rev, Unit::rev, 3)});
    return table;
}

void add_contact_tables(const ContactDuty& duty, const ContactSolution& solution, Result& result) {
    result.tables.push_back(stiffness_matrix_table(solution.stiffness));
    result.tables.push_back(element_loads_table(duty.heaviest.outcome));
    if (duty.steps.size() == 1) return;
    result.tables.push_back(contact_steps_table(duty));
    result.note("heaviest_step", {exact(static_cast<double>(duty.index + 1))});
}

/// Before any figure of the loads.
void add_contact_figures(const ContactAnalysisOutcome& outcome, const ContactSolution& solution,
                         Result& result) {
    const ContactDuty& duty = outcome.duty;
    std::vector<Figure> figures{element_load_figure(solution.model, duty.heaviest.outcome)};
    if (const auto& study = solution.tilt_study)
        figures.push_back(tilt_figure(solution.model, outcome.steps.steps[duty.index].load,
                                      study->most_Nm, study->clearances_um,
                                      shown_shift(duty, tilt_x)));
    result.figures.insert(result.figures.begin(), figures.begin(), figures.end());
}

void add_contact_notes(const ContactAnalysisOutcome& outcome, Result& result) {
    result.note("contact_method");
    if (!outcome.bearing.geometry.row.has_balls()) {
        result.note("contact_rollers");
    } else if (outcome.duty.mean_rpm > 0) {
        result.note(outcome.terms.outer_turns ? "contact_outer" : "contact_speed");
    }
    if (std::isinf(outcome.duty.life_rev)) result.note("contact_unloaded");
    if (outcome.bearing.geometry.printed.C_N == 0)
        result.note("rating_from_inside", {quantity(outcome.terms.C_N, Unit::N, 3)});
}

void add_no_equilibrium(const ContactAnalysisOutcome& outcome, Result& result) {
    constexpr std::array reasons{"thrust", "one_way", "crushed", "unsettled"};  // as NoEquilibrium
    const std::string reason = reasons.at(static_cast<std::size_t>(outcome.why_none));
    result.check("equilibrium", Status::fail,
                 message("check.no_equilibrium." + reason,
                         {exact(static_cast<double>(outcome.duty.index + 1))}),
                 0);
}

}  // namespace

void present(const ContactInputs& /*inputs*/, const ContactAnalysisOutcome& outcome,
             Result& result) {
    present_built_steps(outcome.steps.built, outcome.steps.steps.size(), result);
    add_setting_notes(outcome.bearing, result);
    if (!outcome.solution) {
        add_no_equilibrium(outcome, result);
        report_geometry(outcome.bearing.geometry, result);
        return;
    }
    const ContactSolution& solution = *outcome.solution;
    add_ring_values(outcome, solution, result);
    add_element_values(outcome, solution, result);
    add_contact_checks(outcome.duty, solution, result);
    report_geometry(outcome.bearing.geometry, result);
    add_contact_tables(outcome.duty, solution, result);
    add_contact_working(outcome, solution, result);
    add_contact_figures(outcome, solution, result);
    add_contact_notes(outcome, result);
}

}  // namespace raceway
