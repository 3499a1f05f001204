#pragma once

/// Where the catalogues' life formulas change, or stop holding.
namespace raceway {

/// Below 18°, the load factors of a ball bearing go by f0 Fa / C0.
/// Source: NSK Super Precision Bearings, part 5, section 1.
[[nodiscard]] inline bool needs_f0(double angle_deg) { return angle_deg < 18; }

}  // namespace raceway
