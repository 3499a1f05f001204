#include "core/contact/clearance_curve.hpp"

#include <algorithm>
#include <cmath>

namespace raceway {
namespace {

constexpr int curve_intervals = 40;
/// Under a very light load the curve would otherwise be narrower than can be measured.
constexpr double least_curve_scale_um = 0.5;

/// The model ends at a preload of 2 % of the element's diameter, and at the play with which a
/// ball's contact angle reaches 90°.
bool model_covers(const InnerGeometry& row, double low_um, double high_um) {
    return low_um > -20 * row.element_mm &&
           (!row.has_balls() || high_um < 2000 * row.groove_distance_mm());
}

}  // namespace

std::vector<ClearancePoint> curve_over_clearance(const BearingModel& model, const Load& load,
                                                 const ContactTerms& terms, const Span& range_um) {
    const Equilibrium snug = solve_contact(model, {force_of(load), terms.held_tilt});
    if (snug.balance != Balance::found) return {};
    // The curve's features are as wide as an element's approach.
    const double Qmax_N = contact_outcome(model, snug.pose, 0).Qmax_N;
    const double scale_um = std::max(least_curve_scale_um, 1000 * model.approach_mm(Qmax_N));
    const double low_um = std::min(range_um.min - scale_um / 2, -2.5 * scale_um);
    const double high_um = std::max(range_um.max + scale_um / 2, 3 * scale_um);
    const bool solvable = Qmax_N > 0 && model_covers(model.geometry(), low_um, high_um);
    if (!solvable) return {};

    const double from = std::asinh(low_um / scale_um);
    const double to = std::asinh(high_um / scale_um);
    std::vector<ClearancePoint> points;
    for (int i = 0; i <= curve_intervals; ++i) {
        const double um = scale_um * std::sinh(from + (to - from) * i / curve_intervals);
        points.push_back(at_clearance(model, load, terms, um));
        if (points.back().life_rev == 0 || std::isinf(points.back().life_rev)) return {};
    }
    return points;
}

}  // namespace raceway
