#include "core/fit_stresses.hpp"

#include <algorithm>

namespace raceway {

double ring_hoop_MPa(const Installation& installation, const ClearanceRanges& ranges) {
    const RingFit& fit = installation.inner;
    const double inner_rpm = installation.outer_rotates ? 0 : installation.speed_rpm;
    const double spin_MPa = spin_hoop_MPa(fit.ring, fit.seat_mm, fit.raceway_mm, inner_rpm);
    return std::max(fit_stress(fit, ranges.shaft_um.max).ring_hoop_MPa,
                    fit_stress(fit, ranges.running_shaft_um.max).ring_hoop_MPa + spin_MPa);
}

double seat_tresca_MPa(const RingFit& fit, double interference_um) {
    const FitStress stress = fit_stress(fit, interference_um);
    return fit.is_inner() ? -stress.mate_hoop_MPa : stress.mate_hoop_MPa + stress.pressure_MPa;
}

}  // namespace raceway
