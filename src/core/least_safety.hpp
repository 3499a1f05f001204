#pragma once

#include <array>

#include "core/modified_life.hpp"

/// The lowest static safety factors that each rating method allows. core/rod_end.hpp has its own.
namespace raceway {

/// 1 for balls and 1.5 for rollers, and 0.5 more with shock.
/// Source: NSK Super Precision Bearings, part 5, table 2.2.
[[nodiscard]] inline double rolling_least_fs(Contact contact, bool shock) {
    return (contact == Contact::roller ? 1.5 : 1) + (shock ? 0.5 : 0);
}

/// The upper end of the lowest factors, which are 1 to 2, and 2 to 3 with shock.
/// Source: THK general catalogue, chapter A18.
[[nodiscard]] inline double ring_least_fs(bool shock) { return shock ? 3 : 2; }

/// For a ring that runs. Source: THK general catalogue, chapter A18.
inline constexpr double ring_advised_fs = 7;

/// The range for the lowest factor: 1 to 1.3, and 2 to 3 with shock.
/// Source: THK general catalogue, chapter A8.
[[nodiscard]] inline std::array<double, 2> table_safety_range(bool shock) {
    return shock ? std::array{2.0, 3.0} : std::array{1.0, 1.3};
}

}  // namespace raceway
