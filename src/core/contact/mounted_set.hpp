#pragma once

#include "core/clearance.hpp"
#include "core/contact/set_preload.hpp"

/// What its fits, its nut, heat and speed do to a preloaded set of balls.
namespace raceway {

/// How far a set is from the state in which it was delivered.
struct SetChange {
    double clearance_um = 0;  ///< radial
    double overlap_um = 0;    ///< axial; positive presses the sides together
    double speed_rpm = 0;
};

/// `delivered` has its preload.
[[nodiscard]] BearingModel changed_set(BearingModel delivered, const SetChange& change);

struct SetMounting {
    RingFit inner;  ///< the raceways' diameters are taken from the set
    RingFit outer;
    double shaft_um = 0;  ///< of interference
    double housing_um = 0;
    double nut_N = 0;
    double inner_C = reference_C;  ///< of the balls and the shaft too
    double outer_C = reference_C;  ///< of the housing too
    double speed_rpm = 0;
};

struct MountedSet {
    double distance_mm = 0;   ///< as side_distance_mm
    double inner_factor = 0;  ///< Lamé's, as in ClearanceModel
    double outer_factor = 0;
    Clamped nut;
    double growth_um = 0;  ///< of the inner parts over the outer ones, along that distance
    // Each includes those before it.
    SetChange fitted;
    SetChange clamped;
    SetChange warm;
    SetChange running;
};

/// The changes, stage by stage, to a set that was delivered with a preload Fao.
///   radial:  as ClearanceModel, less the inner ring's swelling under the nut
///   axial:   s L / E - a (Ti - Te) L, with the stress s from the nut's force
/// Back to back, the nut first takes up Fao, and so must be at least that, or 0.
/// Source: Lamé's rings, Hooke's law and free thermal expansion.
[[nodiscard]] MountedSet mount_set(const BearingModel& delivered, double preload_N,
                                   const SetMounting& mounting);

}  // namespace raceway
