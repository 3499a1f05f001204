#pragma once

#include "core/clearance.hpp"

/// The stresses by which a pair of fits is judged, in MPa.
namespace raceway {

/// A customary limit for through-hardened rings, and no maker's figure.
inline constexpr double customary_hoop_limit_MPa = 120;

/// The inner ring's largest hoop stress: that of the tightest fit when cold, or that of the
/// tightest running fit together with that of the ring's own spin.
[[nodiscard]] double ring_hoop_MPa(const Installation& installation, const ClearanceRanges& ranges);

/// Tresca's equivalent stress at the bore of a shaft or a housing, in plane stress.
///   shaft: |σθ|;   housing: σθ + p, as the hoop stress and the pressure have opposite signs there
/// It is zero for a loose fit.
[[nodiscard]] double seat_tresca_MPa(const RingFit& fit, double interference_um);

}  // namespace raceway
