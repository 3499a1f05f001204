#pragma once

#include <cmath>
#include <numbers>

/// Forces and temperatures of assembly. Source: NSK Super Precision Bearings, part 6, section 1.
namespace raceway {

struct LockNut {
    double thread_mm = 0;
    double pitch_mm = 0;
    double face_mm = 0;  ///< the diameter at which the face's friction acts
    double friction = 0;

    /// Of an ISO metric thread: d - 3 sqrt(3) P / 8.
    [[nodiscard]] double flank_mm() const { return thread_mm - 0.649519 * pitch_mm; }
    [[nodiscard]] double lead_rad() const {
        return std::atan(pitch_mm / (std::numbers::pi * flank_mm()));
    }
    /// T = F [dp tan(atan(mu) + beta) + dw mu] / 2
    [[nodiscard]] double torque_Nm(double force_N) const {
        const double thread = flank_mm() * std::tan(std::atan(friction) + lead_rad());
        return 0.5e-3 * force_N * (thread + face_mm * friction);
    }
};

/// In the thread and on the face.
inline constexpr double usual_nut_friction = 0.15;

// The nut's force over the preload of a set of ball screw support bearings.
inline constexpr double least_nut_force_per_preload = 2.5;
inline constexpr double most_nut_force_per_preload = 3;

/// The fine pitch that bearing lock nuts of this size usually have.
[[nodiscard]] constexpr double usual_nut_pitch_mm(double thread_mm) {
    if (thread_mm < 8) return 0.5;
    if (thread_mm <= 10) return 0.75;
    if (thread_mm <= 20) return 1;
    if (thread_mm <= 50) return 1.5;
    if (thread_mm <= 150) return 2;
    return thread_mm <= 200 ? 3 : 4;
}

/// An estimate: the middle of an inner ring's face, which takes about 0.3 of the section.
[[nodiscard]] constexpr double usual_nut_face_mm(double bore_mm, double outside_mm) {
    return bore_mm + 0.15 * (outside_mm - bore_mm);
}

// On a cylindrical seat, from NSK's general catalogue.
inline constexpr double press_on_friction = 0.12;
inline constexpr double press_off_friction = 0.18;

/// Lamé's factor of a thick ring whose bore over its outside is k: w = (1 + k^2) / (1 - k^2).
[[nodiscard]] constexpr double thick_wall_factor(double k) { return (1 + k * k) / (1 - k * k); }

/// K = mu p pi d B
[[nodiscard]] constexpr double press_force_N(double friction, double pressure_MPa,
                                             double diameter_mm, double width_mm) {
    return friction * pressure_MPa * std::numbers::pi * diameter_mm * width_mm;
}

/// The warming that takes up an interference: dT = interference / (alpha d).
[[nodiscard]] constexpr double shrink_fit_rise_K(double interference_um, double diameter_mm,
                                                 double expansion_per_K) {
    return interference_um * 1e-3 / (expansion_per_K * diameter_mm);
}

// Added for the cooling while a ring is handled.
inline constexpr double least_heating_margin_K = 20;
inline constexpr double most_heating_margin_K = 30;

}  // namespace raceway
