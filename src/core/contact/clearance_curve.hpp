#pragma once

#include <vector>

#include "core/clearance.hpp"
#include "core/contact/contact_duty.hpp"

namespace raceway {

/// Life and stiffness over a range of clearance that takes in `range_um` and the peak of the life.
/// The points are closest around zero, where the curve bends most. Empty unless every one of them
/// has an equilibrium and a finite life.
[[nodiscard]] std::vector<ClearancePoint> curve_over_clearance(const BearingModel& model,
                                                               const Load& load,
                                                               const ContactTerms& terms,
                                                               const Span& range_um);

}  // namespace raceway
