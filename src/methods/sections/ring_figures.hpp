#pragma once

#include <span>

#include "catalogue/part.hpp"
#include "core/ring.hpp"
#include "drawing/section.hpp"

namespace raceway {

[[nodiscard]] Profile ring_profile(const Bearing& bearing);
[[nodiscard]] Figure ring_section(const Bearing& bearing, const Load& load);

struct SafetyLimits {
    double least = 0;    ///< fails below
    double advised = 0;  ///< caution below
};

/// The static limit of moment against axial load, with each step's operating point.
[[nodiscard]] Figure ring_limit_curve(const Ring& ring, std::span<const DutyStep> duty,
                                      SafetyLimits limits);

}  // namespace raceway
