// The load on every ball or roller, and the deflection, stiffness and life that follow from it.
#include <algorithm>

#include "analyses/all.hpp"
#include "analyses/contact/contact_figures.hpp"
#include "bearing/part_data.hpp"
#include "core/contact/hertz.hpp"
#include "core/contact/set_preload.hpp"
#include "service/bearing_input.hpp"
#include "service/clearance_input.hpp"
#include "service/conditions.hpp"
#include "service/contact_bearing.hpp"
#include "service/duty_input.hpp"

namespace raceway {
namespace {

constexpr double most_steps = 2000;
/// Makers allow about 2 mrad in ball bearings and 1 in roller bearings.
constexpr double cautious_tilt_mrad = 2;

struct Solved {
    const ContactBearing& bearing;
    const ContactTerms& terms;
    const ContactDuty& duty;
    const DutyStep& step;  ///< the heaviest
    BearingModel model;    ///< at that step's speed

    [[nodiscard]] const ContactOutcome& outcome() const { return duty.heaviest.outcome; }
    /// In micrometres or milliradians. Less than a millionth of one is rounding.
    [[nodiscard]] double shift(Freedom freedom) const {
        const double value = 1000 * duty.heaviest.equilibrium.pose[freedom];
        return std::abs(value) < 1e-7 ? 0 : value;
    }
};

void add_values(const Solved& solved, Result& result) {
    const Origin origin = solved.bearing.origin();
    const ContactOutcome& outcome = solved.outcome();
    const ContactDuty& duty = solved.duty;
    const auto add = [&](const char* group, const char* name, double value, Unit unit,
                         int digits = 3) {
        result.add(group, name, quantity(value, unit, digits), origin);
    };
    if (duty.mean_rpm > 0) add("key", "L10r_h", life_h(duty.life_rev, duty.mean_rpm), Unit::hours);
    add("key", "L10r_rev", duty.life_rev, Unit::rev);
    add("key", "Qmax_N", outcome.Qmax_N, Unit::N);
    add("key", "stress_max_MPa", outcome.stress_MPa, Unit::MPa);
    add("deflection", "radial_um", solved.shift(along_x), Unit::um);
    add("deflection", "axial_um", solved.shift(along_z), Unit::um);
    add("deflection", "tilt_mrad", solved.shift(tilt_x), Unit::mrad);
    const Response& response = duty.heaviest.equilibrium.response;
    const Stiffness stiffness = condensed_stiffness(response);
    add("deflection", "radial_stiffness_N_um", stiffness[along_x][along_x] / 1e3, Unit::N_um);
    add("deflection", "axial_stiffness_N_um", stiffness[along_z][along_z] / 1e3, Unit::N_um);
    add("deflection", "moment_stiffness_Nm_mrad", stiffness[tilt_x][tilt_x] / 1e6, Unit::Nm_mrad);
    if (solved.terms.held_tilt)
        add("deflection", "reaction_Nm",
            std::abs(response.force[tilt_x]) < 1e-8 * response.gross_N
                ? 0
                : response.force[tilt_x] / 1000,
            Unit::Nm);
    result.add("contacts", "loaded_elements", exact(outcome.loaded), origin);
    if (solved.bearing.preload_N > 0)
        result.add("contacts", "preload_N", quantity(solved.bearing.preload_N, Unit::N, 3));
    if (!solved.model.geometry().has_balls() || outcome.loaded == 0) return;
    const auto degrees = [](double angle) { return std::abs(angle) < 1e-6 ? 0 : angle; };
    add("contacts", "inner_angle_deg", degrees(outcome.heaviest.inner_deg), Unit::deg);
    add("contacts", "outer_angle_deg", degrees(outcome.heaviest.outer_deg), Unit::deg);
    InnerGeometry at_angle = solved.model.geometry();
    at_angle.angle_deg = std::min(90.0, std::abs(outcome.heaviest.inner_deg));
    const PointContact ellipse = ball_contact(at_angle, Raceway::inner);
    add("contacts", "ellipse_a_mm", ellipse.a_mm(outcome.heaviest.inner_N), Unit::mm);
    add("contacts", "ellipse_b_mm", ellipse.b_mm(outcome.heaviest.inner_N), Unit::mm);
    if (solved.model.speed_rpm == 0) return;
    add("contacts", "centrifugal_N", outcome.heaviest.centrifugal_N, Unit::N);
    add("contacts", "gyroscopic_Nm",
        outcome.heaviest.inner_deg == 0 ? 0 : outcome.heaviest.gyroscopic_Nm, Unit::Nm);
}

void add_checks(const Solved& solved, const std::vector<DutyStep>& steps, Result& result) {
    const InnerGeometry& row = solved.model.geometry();
    result.checks.push_back(stress_check(row, solved.outcome().stress_MPa));
    if (const double shoulder = row.has_balls() ? shoulder_deg(solved.bearing.geometry) : unbounded;
        solved.duty.edge_deg > shoulder - 2 && row.angle_deg < 80)
        result.check("shoulder", Status::caution,
                     message("check.shoulder", {quantity(solved.duty.edge_deg, Unit::deg, 2),
                                                quantity(shoulder, Unit::deg, 2)}));
    if (std::abs(solved.shift(tilt_x)) > cautious_tilt_mrad / (row.has_balls() ? 1 : 2) &&
        row.kind != ElementKind::crossed)
        result.check(
            "tilt", Status::caution,
            message("check.large_tilt", {quantity(std::abs(solved.shift(tilt_x)), Unit::mrad, 2)}));
    if (solved.duty.bottoms)
        result.check("low_shoulder", Status::caution, message("check.low_shoulder"));
    double top_rpm = 0;
    bool lifts = solved.bearing.preload_N > 0 && solved.outcome().idle_rows > 0;
    // At speed the balls stay in touch for longer, but only by their own centrifugal force.
    const auto lift_N =
        contact_lift_off_N(solved.bearing.model, solved.terms.thrust_reversed ? -1 : 1);
    for (const DutyStep& step : steps) {
        top_rpm = std::max(top_rpm, step.motion.speed_rpm);
        lifts = lifts || step.load.Fa_N >= lift_N.value_or(unbounded);
    }
    if (lift_N) {
        result.add("contacts", "lift_off_N", quantity(*lift_N, Unit::N, 3), solved.bearing.origin())
            .label = message("value.resting_lift_off");
        if (solved.model.speed_rpm > 0)
            result.add("contacts", "running_preload_N",
                       quantity(settled_preload_N(solved.model), Unit::N, 3),
                       solved.bearing.origin());
    }
    if (lifts) result.check("lift_off", Status::caution, message("check.row_lifts"));
    const Variant& variant = solved.bearing.variant;
    if (const auto limit = speed_limit(variant, takes_lubricant(variant, true));
        limit && top_rpm > limit->rpm())
        result.check("speed", Status::caution,
                     message("check.beyond_speed",
                             {exact(top_rpm, Unit::rpm), quantity(limit->rpm(), Unit::rpm, 3)}));
    if (variant.part->family == Family::thrust_angular_contact && solved.step.load.Fr_N > 0)
        result.check("load_kind", Status::caution, message("check.thrust_only"));
}

void add_tables(const Solved& solved, Result& result) {
    Table matrix{"stiffness", {column("reaction")}};
    constexpr std::array names{"x", "y", "z", "tilt_x", "tilt_y"};
    const Stiffness stiffness = condensed_stiffness(solved.duty.heaviest.equilibrium.response);
    for (std::size_t i = 0; i < names.size(); ++i) {
        matrix.columns.push_back(column(std::string("by_") + names.at(i)));
        std::vector<Text>& cells =
            matrix.rows.emplace_back(1, message(std::string("reaction.") + names.at(i)));
        for (std::size_t j = 0; j < names.size(); ++j) {
            const bool rounding = std::abs(stiffness[i][j]) <
                                  1e-7 * std::sqrt(std::abs(stiffness[i][i] * stiffness[j][j]));
            cells.push_back(quantity(rounding ? 0 : stiffness[i][j] / (i < tilt_x ? 1e3 : 1e6)));
        }
    }
    result.tables.push_back(std::move(matrix));
    Table elements{"elements",
                   {column("row"), column("position_deg", Unit::deg), column("inner_N", Unit::N),
                    column("outer_N", Unit::N), column("inner_angle_deg", Unit::deg),
                    column("outer_angle_deg", Unit::deg)}};
    for (const RowOutcome& row : solved.outcome().rows) {
        for (const ElementLoad& element : row.elements) {
            const bool touches = element.inner_N > 1e-6;
            const auto angle = [&](double deg) {
                return touches ? quantity(std::abs(deg) < 1e-6 ? 0 : deg, Unit::deg, 3) : Text{};
            };
            elements.rows.push_back(
                {exact(static_cast<double>(&row - solved.outcome().rows.data() + 1)),
                 quantity(element.at_deg, Unit::deg),
                 quantity(touches ? element.inner_N : 0, Unit::N),
                 quantity(element.outer_N > 1e-6 ? element.outer_N : 0, Unit::N),
                 angle(element.inner_deg), angle(element.outer_deg)});
        }
    }
    result.tables.push_back(std::move(elements));
    if (solved.duty.steps.size() == 1) return;
    Table steps{"duty",
                {column("step"), column("Qmax_N", Unit::N), column("stress_max_MPa", Unit::MPa),
                 column("L10r_rev", Unit::rev)}};
    for (const auto& [Q_N, stress_MPa, life_rev] : solved.duty.steps)
        steps.rows.push_back({exact(static_cast<double>(steps.rows.size() + 1)),
                              quantity(Q_N, Unit::N, 3), quantity(stress_MPa, Unit::MPa, 3),
                              quantity(life_rev, Unit::rev, 3)});
    result.tables.push_back(std::move(steps));
    result.note("heaviest_step", {exact(static_cast<double>(solved.duty.index + 1))});
}

void add_working(const Solved& solved, Result& result) {
    const InnerGeometry& row = solved.model.geometry();
    const Text iso = message("source.iso16281");
    const double Q_N = solved.outcome().heaviest.inner_N;
    const ElementRatings ratings = element_ratings(row, solved.terms.C_N);
    const Response& response = solved.duty.heaviest.equilibrium.response;
    if (row.has_balls() && solved.model.speed_rpm == 0) {
        result.step("ball_load", "Q = c_{P} δ^{3/2}", "{0} × {1}^{3/2}",
                    {solved.model.ball().spring, solved.model.approach_mm(Q_N)},
                    quantity(Q_N, Unit::N), iso);
    } else if (row.has_balls()) {
        const ElementLoad& ball = solved.outcome().heaviest;
        result.step("fast_ball", "Q_{e} = Q_{i} cos(α_{i} − α_{e}) + F_{c} cos α_{e}",
                    "{0} × cos({1}° − {2}°) + {3} × cos {2}°",
                    {Q_N, ball.inner_deg, ball.outer_deg, ball.centrifugal_N},
                    quantity(ball.outer_N, Unit::N), message("source.jones"));
    } else {
        result.step("roller_load", "Q = Σ 35948 L_{we}^{8/9} δ_{k}^{10/9} / n_{s}",
                    "Σ 35948 × {0}^{8/9} × δ_{k}^{10/9} / {1}", {row.length_mm, laminae},
                    quantity(Q_N, Unit::N), iso);
    }
    const auto settled = [&](Freedom i) {
        return quantity(
            std::abs(response.force[i]) < 1e-8 * response.gross_N ? 0 : response.force[i], Unit::N);
    };
    result.step("radial_balance", "Σ Q cos α cos φ", "", {}, settled(along_x), iso);
    result.step("axial_balance", "Σ Q sin α", "", {}, settled(along_z), iso);
    result.step("hertz_stress",
                row.has_balls() ? "p = 3 Q / (2 π a b)" : "p = √(2 q E* / (π D_{w} (1 − γ)))", "",
                {}, quantity(solved.outcome().stress_MPa, Unit::MPa), message("source.hertz"));
    result.step("inner_rating", "Q_{ci}(C, Z, α, γ)", "Q_{ci}({0}, {1}, {2}°, {3})",
                {solved.terms.C_N, row.elements, row.angle_deg, row.gamma()},
                quantity(ratings.inner_N, Unit::N), iso);
    result.step("outer_rating", "Q_{ce}(C, Z, α, γ)", "Q_{ce}({0}, {1}, {2}°, {3})",
                {solved.terms.C_N, row.elements, row.angle_deg, row.gamma()},
                quantity(ratings.outer_N, Unit::N), iso);
    result.step(
        "reference_life",
        row.has_balls()
            ? "L_{10r} = (Σ (Q_{ei} / Q_{ci})^{10/3} + (Q_{ee} / Q_{ce})^{10/3})^{−0.9} × 10^{6}"
            : "L_{10r} = (Σ (q_{ei} / q_{ci})^{4.5} + (q_{ee} / q_{ce})^{4.5})^{−8/9} × 10^{6}",
        "", {}, quantity(solved.duty.steps[solved.duty.index][2], Unit::rev), iso);
}

/// For the clearance in use, and the ends of its class.
Figure ring_tilt_figure(const Job& job, const Solved& solved) {
    std::vector<double> clearances_um{std::round(1e4 * solved.model.clearance_mm) / 10};
    if (const auto printed = job.bearing.option("clearance").empty()
                                 ? std::nullopt
                                 : printed_clearance_um(job.catalogue, job.bearing))
        clearances_um.insert(clearances_um.end(), {printed->min, printed->max});
    const InnerGeometry& row = solved.model.geometry();
    const double most_Nm =
        std::max(1.5 * solved.step.load.M_Nm, static_rating_N(row) * row.pitch_mm / 2000 / 7);
    return tilt_figure(solved.model, solved.step.load, most_Nm, std::move(clearances_um),
                       solved.shift(tilt_x));
}

void refuse_other_loads(const Job& job, const std::vector<DutyStep>& duty, Result& result) {
    const bool held = job.inputs["tilt"].text == "fixed";
    if (!held && job.inputs.find("misalignment_mrad"))
        result.refuse("misalignment_mrad", message("input.needs_fixed_tilt"));
    for (std::size_t i = 0; i < duty.size() && result.ok(); ++i) {
        const std::string step = item_path("duty", i);
        if (duty[i].motion.stroke_mm > 0)
            result.refuse(step + ".stroke_mm", message("input.tables_only"));
        for (std::size_t k = 0; k < 3; ++k) {
            if (duty[i].load.table_Nm.at(k) > 0)
                result.refuse(step + std::array{".MA_Nm", ".MB_Nm", ".MC_Nm"}.at(k),
                              message("input.tables_only"));
        }
        if (held && duty[i].load.M_Nm > 0)
            result.refuse("tilt", message("input.moment_with_fixed_tilt"));
    }
}

void run_contact(const Job& job, Result& result) {
    const std::vector<DutyStep> steps = read_duty(job.inputs["duty"], result);
    refuse_other_loads(job, steps, result);
    const auto bearing = read_contact_bearing(job.catalogue, job.bearing, job.inputs, "", result);
    if (!bearing || !result.ok()) return;
    result.subject = bearing_subject(job);
    const ContactTerms terms{
        .C_N = bearing->geometry.C_N,
        .held_tilt = job.inputs["tilt"].text == "fixed"
                         ? std::optional(job.inputs["misalignment_mrad"].number / 1000)
                         : std::nullopt,
        .outer_turns = read_fit_duty(job).outer_rotates,
        .thrust_reversed = job.inputs["reversed"].number != 0,
        .load_factor = job.inputs["load_factor"].number};
    const ContactDuty duty = solve_duty(bearing->model, steps, terms);
    if (duty.balance != Balance::found) {
        const char* why =
            !bearing->model.carries_thrust() && steps[duty.index].load.Fa_N > 0
                ? "thrust"
                : (bearing->model.is_one_way() || bearing->model.spring_N > 0 ? "one_way"
                                                                              : "crushed");
        result.check("equilibrium", Status::fail,
                     message(std::string("check.no_equilibrium.") +
                                 (duty.balance == Balance::none ? why : "unsettled"),
                             {exact(static_cast<double>(duty.index + 1))}),
                     0);
        return report_geometry(bearing->geometry, result);
    }
    Solved solved{*bearing, terms, duty, steps[duty.index], bearing->model};
    solved.model.speed_rpm = terms.outer_turns ? 0 : solved.step.motion.speed_rpm;
    add_values(solved, result);
    add_checks(solved, steps, result);
    report_geometry(bearing->geometry, result);
    add_tables(solved, result);
    add_working(solved, result);
    result.figures.insert(result.figures.begin(),
                          {element_load_figure(solved.model, solved.outcome()),
                           solved.model.geometry().kind == ElementKind::crossed && !terms.held_tilt
                               ? ring_tilt_figure(job, solved)
                               : Figure{}});
    const bool balls = solved.model.geometry().has_balls();
    result.note("contact_method");
    if (!balls || duty.mean_rpm > 0)
        result.note(balls ? (terms.outer_turns ? "contact_outer" : "contact_speed")
                          : "contact_rollers");
    if (std::isinf(duty.life_rev)) result.note("contact_unloaded");
    if (bearing->geometry.printed.C_N == 0)
        result.note("rating_from_inside", {quantity(terms.C_N, Unit::N, 3)});
}

}  // namespace

Analysis contact_analysis() {
    Fields fields{bearing_field(), duty_field(),
                  number_field("load_factor", Unit::none, 1, 10).or_else(1).under("conditions"),
                  choice_field("tilt", {"free", "fixed"}).or_else("free")};
    fields[1].max = most_steps;
    for (Field& field : setting_fields()) fields.push_back(std::move(field));
    fields.push_back(number_field("misalignment_mrad", Unit::mrad, -20, 20).advanced());
    fields.push_back(flag_field("reversed").advanced());
    fields.push_back(Field(fit_duty_fields().front()).advanced());
    return {"contact", std::move(fields), run_contact};
}

}  // namespace raceway
