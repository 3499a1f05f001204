#pragma once

#include <algorithm>
#include <numbers>

#include "core/contact/inner_geometry.hpp"

/// Estimates from a bearing's boundary dimensions alone. The proportions are Raceway's own.
namespace raceway {

struct Envelope {
    double bore_mm = 0;
    double outside_mm = 0;
    double width_mm = 0;
};

/// The printed masses of NSK's 72 series fill this share of their envelope.
inline constexpr double bearing_fill_of_envelope = 0.7;

/// m = fill ρ π (D² − d²) B / 4, for steel of 7830 kg/m³.
[[nodiscard]] constexpr double envelope_mass_kg(const Envelope& envelope, double fill) {
    const double area_mm2 =
        std::numbers::pi / 4 *
        (envelope.outside_mm * envelope.outside_mm - envelope.bore_mm * envelope.bore_mm);
    return fill * 7.83e-6 * area_mm2 * envelope.width_mm;
}

/// What fits into one row and leaves the rings a wall. Crossed rollers stand at 45°, so they take
/// more of the section and less of a row's width. Without diameters, a quarter of the pitch.
[[nodiscard]] constexpr double largest_element_mm(ElementKind kind, const Envelope& of_row,
                                                  double pitch_mm) {
    const double section_mm = (of_row.outside_mm - of_row.bore_mm) / 2;
    if (section_mm <= 0 || of_row.bore_mm == 0) return 0.25 * pitch_mm;
    return kind == ElementKind::crossed ? std::min(0.68 * section_mm, 1.3 * of_row.width_mm)
                                        : std::min(0.76 * section_mm, 0.9 * of_row.width_mm);
}

/// The rest of the width is for the ribs.
[[nodiscard]] constexpr double longest_roller_mm(const Envelope& of_row) {
    return 0.85 * of_row.width_mm;
}

}  // namespace raceway
