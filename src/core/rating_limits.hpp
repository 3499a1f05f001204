#pragma once

/// Where the catalogues' life formulas change, or stop holding.
namespace raceway {

/// Below 18°, the load factors of a ball bearing go by f0 Fa / C0.
/// Source: NSK Super Precision Bearings, part 5, section 1.
[[nodiscard]] inline bool needs_f0(double angle_deg) { return angle_deg < 18; }

/// The life formula holds up to P = C / 2. Source: ISO 281:2007.
[[nodiscard]] inline double heavy_load_limit_N(double C_N) { return C_N / 2; }

/// Above this dm n, in mm/min, the balls' centrifugal force has to be counted in the life.
/// Source: NSK Super Precision Bearings, part 5, section 1.
inline constexpr double centrifugal_dmn = 800000;

/// The reference viscosity has one formula below this speed and another from it on.
/// Source: ISO 281:2007.
inline constexpr double reference_viscosity_break_rpm = 1000;

}  // namespace raceway
