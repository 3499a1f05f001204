#include "analyses/contact/joins.hpp"

#include <algorithm>

#include "analyses/contact/contact_figures.hpp"
#include "service/clearance_input.hpp"
#include "service/contact_bearing.hpp"

namespace raceway {
namespace {

/// A rating must stay quick however long its duty is.
constexpr std::size_t most_steps_beside = 200;
constexpr double large_difference = 1.5;

const char* reason_for(double life_ratio, const ContactBearing& bearing,
                       const ContactOutcome& outcome) {
    if (life_ratio > 1) return bearing.model.geometry().has_balls() ? "balls" : "rollers";
    if (outcome.heaviest.centrifugal_N > 0.1 * outcome.Qmax_N) return "speed";
    return bearing.model.clearance_mm < 0 ? "preload" : "few";
}

}  // namespace

void report_reference_life(const RatedJob& rated, const Requirements& requirements,
                           Result& result) {
    const Conditions& conditions = rated.conditions;
    const Value* catalogue_h = result.find("L10_h");
    if (!catalogue_h || !has_contact_model(rated.part()) || rated.assessment.needs_partner) return;
    if (conditions.duty.size() > most_steps_beside)
        return result.note("no_reference_life", {exact(most_steps_beside)});
    Result aside;
    const auto bearing =
        read_contact_bearing(rated.job.catalogue, rated.job.bearing, {}, "", aside);
    if (!bearing) return;
    const bool ring = rated.part().family == Family::crossed_roller_ring;
    const RingSide turning = requirements.rotating_ring.value_or(
        rated.part().series == "RE" ? RingSide::outer : RingSide::inner);
    const ContactDuty duty =
        solve_duty(bearing->model, conditions.duty,
                   {.C_N = bearing->geometry.C_N * conditions.factors.temperature_factor,
                    .held_tilt = ring ? std::nullopt : std::optional(0.0),
                    .outer_turns = turning == RingSide::outer,
                    .thrust_reversed = conditions.reversing_thrust,
                    .load_factor = conditions.factors.load_factor});
    if (duty.balance != Balance::found || std::isinf(duty.life_rev)) return;
    const double L10r_h = life_h(duty.life_rev, duty.mean_rpm);
    const double life_ratio = L10r_h / catalogue_h->value.number;
    const Text hours = quantity(L10r_h, Unit::hours, 3);
    const std::ptrdiff_t beside = catalogue_h - result.values.data() + 1;
    result.add("key", "L10r_h", hours, bearing->origin());
    std::rotate(result.values.begin() + beside, result.values.end() - 1, result.values.end());
    result.add("", "L10r_rev", quantity(duty.life_rev, Unit::rev, 3), bearing->origin());
    result.note("reference_life");
    for (const Note& note : aside.notes) result.notes.push_back(note);
    if (life_ratio > large_difference || life_ratio < 1 / large_difference) {
        result.note("reference_differs",
                    {quantity(life_ratio, Unit::none, 2),
                     message(std::string("reference.") +
                             reason_for(life_ratio, *bearing, duty.heaviest.outcome))});
    }
    if (requirements.L10_h && L10r_h < *requirements.L10_h &&
        rated.assessment.L10_h >= requirements.L10_h)
        result.check(
            "reference_life", Status::caution,
            message("check.reference_life", {hours, exact(*requirements.L10_h, Unit::hours)}));
}

void report_clearance_life(const Job& job, const Span& operating_um, Result& result) {
    Load load{job.inputs["Fr_N"].number, job.inputs["Fa_N"].number, job.inputs["M_Nm"].number};
    const bool loaded = load.Fr_N + load.Fa_N + load.M_Nm > 0;
    const Part& part = *job.bearing.part;
    const bool ring = part.family == Family::crossed_roller_ring;
    Result aside;
    const auto geometry = ring || part.contact_angle_deg == 0
                              ? read_geometry(job.bearing, "bearing", aside)
                              : std::nullopt;
    if (!geometry) {
        if (loaded) result.note("no_clearance_life");
        return;
    }
    if (!loaded) load.Fr_N = geometry->C_N / 10;
    const BearingModel model = bearing_model(variant_of(job.bearing), *geometry);
    const ContactTerms terms{geometry->C_N,
                             ring || load.M_Nm > 0 ? std::nullopt : std::optional(0.0),
                             read_fit_duty(job).outer_rotates};
    const Equilibrium snug = solve_contact(model, {force_of(load), terms.held_tilt});
    // The curve's features are as wide as an element's approach.
    const InnerGeometry& row = geometry->row;
    const double Qmax_N =
        snug.balance == Balance::found ? contact_outcome(model, snug.pose, 0).Qmax_N : 0;
    const double scale_um = std::max(0.5, 1000 * model.approach_mm(Qmax_N));
    const double low_um = std::min(operating_um.min - scale_um / 2, -2.5 * scale_um);
    const double high_um = std::max(operating_um.max + scale_um / 2, 3 * scale_um);
    std::vector<ClearancePoint> points;
    const bool in_range = low_um > -20 * row.element_mm &&
                          (!row.has_balls() || high_um < 2000 * row.groove_distance_mm());
    for (int i = 0; i <= 40 && Qmax_N > 0 && in_range; ++i) {
        const double from = std::asinh(low_um / scale_um);
        points.push_back(at_clearance(
            model, load, terms,
            scale_um * std::sinh(from + (std::asinh(high_um / scale_um) - from) * i / 40)));
    }
    if (points.empty() ||
        std::any_of(points.begin(), points.end(), [](const ClearancePoint& point) {
            return point.life_rev == 0 || std::isinf(point.life_rev);
        }))
        return result.check("equilibrium", Status::caution, message("check.no_clearance_life"));

    const ClearancePoint best = best_clearance(model, load, terms, points);
    const std::array ends{at_clearance(model, load, terms, operating_um.min),
                          at_clearance(model, load, terms, operating_um.max)};
    const bool peak_within =
        best.clearance_um > operating_um.min && best.clearance_um < operating_um.max;
    const double rpm = job.inputs["speed_rpm"].number;
    const auto life = [&](double rev) {
        return rpm > 0 ? quantity(life_h(rev, rpm), Unit::hours, 3) : quantity(rev, Unit::rev, 3);
    };
    const Origin origin = geometry->estimated ? Origin::estimated : Origin::own;
    const auto [least_rev, most_rev] = std::minmax(ends[0].life_rev, ends[1].life_rev);
    const auto [softest, stiffest] = std::minmax(ends[0].radial_N_um, ends[1].radial_N_um);
    result.add("under_load", "best_clearance_um", quantity(best.clearance_um, Unit::um, 2), origin);
    result.add("under_load", rpm > 0 ? "best_L10r_h" : "best_L10r_rev", life(best.life_rev), origin)
        .label = message("value.best_life");
    result
        .add("under_load", rpm > 0 ? "L10r_range_h" : "L10r_range_rev",
             range(life(least_rev), life(peak_within ? best.life_rev : most_rev)), origin)
        .label = message("value.range_life");
    result.add("under_load", "radial_stiffness_range_N_um",
               range(quantity(softest, Unit::N_um, 3), quantity(stiffest, Unit::N_um, 3)), origin);
    if (!loaded) result.note("assumed_load", {quantity(load.Fr_N, Unit::N, 3)});
    result.note("clearance_life");
    for (Figure& figure : clearance_figures(points, best, operating_um, rpm))
        result.figures.push_back(std::move(figure));
}

}  // namespace raceway
