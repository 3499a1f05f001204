#include "analyses/contact/joins.hpp"

#include <algorithm>

#include "service/clearance_figures.hpp"
#include "service/clearance_input.hpp"
#include "service/contact_bearing.hpp"

namespace raceway {

void report_clearance_life(const Job& job, const Span& operating_um, Result& result) {
    Load load{job.inputs["Fr_N"].number, job.inputs["Fa_N"].number, job.inputs["M_Nm"].number};
    const bool loaded = load.Fr_N + load.Fa_N + load.M_Nm > 0;
    const Part& part = *job.bearing.part;
    const bool ring = part.family == Family::crossed_roller_ring;
    std::vector<FieldError> ignored;
    Context aside{job.catalogue, ignored};
    const auto geometry = ring || part.contact_angle_deg == 0
                              ? resolve_geometry(job.bearing, "bearing", aside)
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
