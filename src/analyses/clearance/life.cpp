#include "analyses/clearance/life.hpp"

#include <algorithm>

#include "bearing/kind.hpp"
#include "core/contact/clearance_curve.hpp"
#include "service/contact_geometry.hpp"

namespace raceway {
namespace {

/// C over the load that is assumed: a normal load for a radial bearing.
constexpr double assumed_load_ratio = 10;

/// Absent for a bearing that needs a partner, and for one whose inside cannot be known.
std::optional<PartGeometry> radial_geometry(const Catalogue& catalogue, const Bearing& bearing) {
    const Part& part = *bearing.part;
    if (!kind_of(part).carries_moment && part.contact_angle_deg != 0) return std::nullopt;
    std::vector<FieldError> unreported;
    Context aside{catalogue, unreported};
    return resolve_geometry(bearing, "bearing", aside);
}

void read_off_curve(const BearingModel& model, const ContactTerms& terms, ClearanceLife& found) {
    const Span& operating = found.operating_um;
    found.best = best_clearance(model, found.load, terms, found.points);
    const ClearancePoint tightest = at_clearance(model, found.load, terms, operating.min);
    const ClearancePoint loosest = at_clearance(model, found.load, terms, operating.max);
    const bool peak_within =
        found.best.clearance_um > operating.min && found.best.clearance_um < operating.max;
    const auto life_of = [&](double rev) {
        return found.speed_rpm > 0 ? life_h(rev, found.speed_rpm) : rev;
    };
    const auto [least_rev, most_rev] = std::minmax(tightest.life_rev, loosest.life_rev);
    const auto [softest, stiffest] = std::minmax(tightest.radial_N_um, loosest.radial_N_um);
    found.best_life = life_of(found.best.life_rev);
    found.life = {life_of(least_rev), peak_within ? found.best_life : life_of(most_rev)};
    found.radial_N_um = {softest, stiffest};
}

}  // namespace

ClearanceLife compute_clearance_life(const Catalogue& catalogue, const Bearing& bearing,
                                     const ClearanceLifeTerms& terms) {
    ClearanceLife found{.load_given = terms.load.Fr_N + terms.load.Fa_N + terms.load.M_Nm > 0,
                        .load = terms.load,
                        .speed_rpm = terms.speed_rpm,
                        .operating_um = terms.operating_um};
    const auto geometry = radial_geometry(catalogue, bearing);
    if (!geometry) return found;
    if (!found.load_given) found.load.Fr_N = geometry->C_N / assumed_load_ratio;

    const BearingModel model = bearing_model(variant_of(bearing), *geometry);
    const bool tilts = kind_of(*bearing.part).carries_moment || found.load.M_Nm > 0;
    const ContactTerms contact{geometry->C_N, tilts ? std::nullopt : std::optional(0.0),
                               terms.outer_rotates};
    found.points = curve_over_clearance(model, found.load, contact, terms.operating_um);
    if (found.points.empty()) {
        found.finding = ClearanceLife::Finding::no_equilibrium;
        return found;
    }
    found.finding = ClearanceLife::Finding::curve;
    found.origin = geometry->estimated ? Origin::estimated : Origin::own;
    read_off_curve(model, contact, found);
    return found;
}

}  // namespace raceway
