#pragma once

#include <cstdint>
#include <vector>

#include "core/contact/contact_duty.hpp"
#include "service/clearance_input.hpp"

/// Life and stiffness against the operating clearance, from the contact solver.
namespace raceway {

/// Without any, a radial load is assumed.
[[nodiscard]] Form<Load> life_load_form();

struct ClearanceLife {
    enum class Finding : std::uint8_t { no_model, no_equilibrium, curve };

    Finding finding = Finding::no_model;
    bool load_given = false;
    Load load;
    double speed_rpm = 0;
    Span operating_um;

    // Only with a curve. The lives are in hours, or in revolutions at a speed of zero.
    std::vector<ClearancePoint> points;
    ClearancePoint best;
    double best_life = 0;
    Span life;  ///< over the operating range, like the stiffness
    Span radial_N_um;
    Origin origin = Origin::own;
};

struct ClearanceLifeTerms {
    Load load;
    double speed_rpm = 0;
    bool outer_rotates = false;
    Span operating_um;
};

/// Refuses nothing: a bearing that the solver cannot take has the finding `no_model`.
[[nodiscard]] ClearanceLife compute_clearance_life(const Catalogue& catalogue,
                                                   const Bearing& bearing,
                                                   const ClearanceLifeTerms& terms);
void present_clearance_life(const ClearanceLife& life, Result& result);

}  // namespace raceway
