#pragma once

#include "core/preload.hpp"

namespace raceway {

/// The stiffness of n rows that face one way, from that of a pair with the same load on each row.
///   K = n Kpair / 2
[[nodiscard]] double tandem_stiffness_N_um(int rows, double pair_N_um);

/// Rows under a spring that is far softer than they are. Source: Hertz's law, delta = c F^(2/3).
struct SprungRows {
    double spring_N = 0;
    double stiffness_N_um = 0;  ///< of the rows, at the spring's force

    /// How far the spring has pressed them in:  d0 = 1.5 Fs / K.
    [[nodiscard]] double pressed_um() const;
    /// The loads after a further shift d, without the stiffness:  F = Fs (1 + d / d0)^(3/2).
    [[nodiscard]] AxialState at_shift(double shift_um) const;
};

}  // namespace raceway
