#pragma once

#include "core/rolling.hpp"
#include "drawing/scene.hpp"

namespace raceway {

/// The life as all loads of the duty are scaled together, which shows how much a wrong guess of
/// the load matters, and what the preload costs. Has no drawing without a load, or for a long duty.
[[nodiscard]] Figure life_curve(const RollingBearing& bearing, std::span<const DutyStep> duty,
                                const LifeFactors& factors);

}  // namespace raceway
