#include "core/shoulder.hpp"

#include <algorithm>

#include "core/contact/bearing_model.hpp"
#include "core/contact/reference_life.hpp"

namespace raceway {

double shoulder_angle_deg(const InnerGeometry& row, double permissible_axial_N) {
    if (permissible_axial_N == 0) return std::max(52.0, row.angle_deg + 30);
    const BearingModel one(row, {1, 0}, false, 0, 0);
    const double shift_mm = under_thrust(row, one.ball().spring, permissible_axial_N).shift_mm;
    return std::min(90.0, contact_outcome(one, {0, 0, shift_mm}, 0).edge_deg);
}

}  // namespace raceway
