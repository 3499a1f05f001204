#pragma once

#include <cstdint>

/// The limits of a diameter, and the interference between two.
namespace raceway {

enum class Seat : std::uint8_t { shaft, housing };

struct Deviation {
    double lower_um = 0;
    double upper_um = 0;
};

/// Negative where the fit is loose.
[[nodiscard]] Deviation interference_of(Seat seat, const Deviation& of_seat,
                                        const Deviation& of_ring);

/// The upper deviation of a hole from K to P, which mirrors its shaft.
///   ES = Δ − ei, with Δ = IT(n) − IT(n − 1) over 3 and up to 500 mm, and 0 elsewhere
/// Source: ISO 286-1. Example: K6 at 100 mm has ES = (22 − 15) − 3 = 4 µm.
[[nodiscard]] double mirrored_hole_upper_um(double shaft_lower_um, double grade_um,
                                            double finer_grade_um, double diameter_mm);

}  // namespace raceway
