#pragma once

#include "core/contact/contact_duty.hpp"
#include "drawing/scene.hpp"

namespace raceway {

/// Each element's load, drawn outwards from the pitch circle, with the first element at the bottom.
[[nodiscard]] Figure element_load_figure(const BearingModel& model, const ContactOutcome& outcome);

/// Moment against tilt under the step's other loads, up to `most_Nm`, for each clearance.
[[nodiscard]] Figure tilt_figure(const BearingModel& model, const Load& load, double most_Nm,
                                 std::vector<double> clearances_um, double tilt_mrad);

}  // namespace raceway
