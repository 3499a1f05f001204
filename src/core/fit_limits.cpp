#include "core/fit_limits.hpp"

namespace raceway {

Deviation interference_of(Seat seat, const Deviation& of_seat, const Deviation& of_ring) {
    const Deviation& inside = seat == Seat::shaft ? of_seat : of_ring;
    const Deviation& around = seat == Seat::shaft ? of_ring : of_seat;
    return {inside.lower_um - around.upper_um, inside.upper_um - around.lower_um};
}

double mirrored_hole_upper_um(double shaft_lower_um, double grade_um, double finer_grade_um,
                              double diameter_mm) {
    const bool stepped = diameter_mm > 3 && diameter_mm <= 500;
    return (stepped ? grade_um - finer_grade_um : 0) - shaft_lower_um;
}

}  // namespace raceway
