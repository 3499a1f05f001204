#pragma once

/// A ball screw support bearing is printed with a limiting axial load, and with no static rating.
/// Source: NSK Super Precision Bearings, the notes to the tables of ball screw support bearings.
namespace raceway {

/// 0.7 of the limiting axial load is permitted.
[[nodiscard]] constexpr double permissible_of_limiting_N(double limiting_N) {
    return limiting_N * 7 / 10;
}

[[nodiscard]] constexpr double limiting_of_permissible_N(double permissible_N) {
    return permissible_N * 10 / 7;
}

}  // namespace raceway
