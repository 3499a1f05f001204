#pragma once

/// The housing and flange of a crossed roller ring, in millimetres.
/// Source: THK general catalogue, chapter A18, housing and flange.
namespace raceway {

struct RingHousing {
    double wall_mm = 0;  ///< at least
    double outside_mm = 0;
    double least_flange_mm = 0;
    double most_flange_mm = 0;
    double least_seat_depth_mm = 0;
    double most_seat_depth_mm = 0;
    double flange_gap_mm = 0;
};

///   wall T = 0.6 (D - d) / 2,   flange F = 0.5 B to 1.2 B,   seat H = B - 0.1 to B,   gap S = 0.5
[[nodiscard]] constexpr RingHousing ring_housing(double bore_mm, double outside_mm,
                                                 double width_mm) {
    const double wall_mm = 0.6 * (outside_mm - bore_mm) / 2;
    return {.wall_mm = wall_mm,
            .outside_mm = outside_mm + 2 * wall_mm,
            .least_flange_mm = 0.5 * width_mm,
            .most_flange_mm = 1.2 * width_mm,
            // In tenths, so that the figure is the nearest to its decimal.
            .least_seat_depth_mm = (10 * width_mm - 1) / 10,
            .most_seat_depth_mm = width_mm,
            .flange_gap_mm = 0.5};
}

/// The gap beside the ring that is not clamped, for rings of width tolerance A: g = 2 A.
[[nodiscard]] constexpr double ring_side_gap_mm(double width_tolerance_mm) {
    return 2 * width_tolerance_mm;
}

}  // namespace raceway
