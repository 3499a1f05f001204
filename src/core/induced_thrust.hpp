#pragma once

#include "core/duty.hpp"

namespace raceway {

/// Whether a one-way bearing has less thrust than the 1.2 Fr tan a that its radial load induces, so
/// that something must oppose it. Source: NSK Super Precision Bearings, part 5.
[[nodiscard]] inline bool lacks_thrust(const Load& load, double tan_angle) {
    return load.Fa_N < 1.2 * load.Fr_N * tan_angle;
}

}  // namespace raceway
