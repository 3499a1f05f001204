#pragma once

#include "core/clearance.hpp"

/// A ring that is driven up a taper of 1:12. Interferences are diametral.
namespace raceway {

/// A GN gauge's dial moves two divisions for a micrometre of clearance.
/// Source: NSK Super Precision Bearings, part 6, section 3.4.
inline constexpr double gn_divisions_per_um = 2;

///   Δ = travel / 12
[[nodiscard]] inline double taper_interference_um(double travel_mm) {
    return travel_mm * 1000 / taper_length;
}

///   travel = 12 Δ
[[nodiscard]] inline double taper_travel_mm(double interference_um) {
    return interference_um * taper_length / 1000;
}

/// The drive-up for a unit of clearance, from the transfer factor λ of Lamé's thick rings.
///   K = 12 / λ
[[nodiscard]] inline double derived_drive_up_factor(const RingFit& fit) {
    return taper_length / transfer_factor(fit);
}

/// The outer raceway's change in a housing whose bore is `fit_um` larger than the ring.
///   Δre = min(0, Dh − D) h, with the share h of an interference that reaches the raceway
/// Source: NSK Super Precision Bearings, part 6, section 3.4.
[[nodiscard]] inline double outer_raceway_change_um(double fit_um, double shrinkage) {
    return (fit_um < 0 ? fit_um : 0) * shrinkage;
}

}  // namespace raceway
