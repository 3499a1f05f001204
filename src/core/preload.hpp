#pragma once

#include <span>

#include "core/bearing_set.hpp"

/// The axial spring of a preloaded set. Each row follows Hertz's law, delta = c F^(2/3), with c
/// chosen to give the set its printed stiffness at its preload. A row whose contact angle opens
/// under load stiffens faster than this, so lift-off and deflection err on the safe side.
namespace raceway {

struct AxialState {
    double shift_um = 0;
    double loaded_N = 0;    ///< on all rows of that side
    double opposing_N = 0;  ///< likewise
    double stiffness_N_um = 0;
};

/// A set at fixed position.
class PreloadedSet {
public:
    PreloadedSet(RowCount rows, double preload_N, double stiffness_N_um);

    /// How far the preload has pressed each side in.
    [[nodiscard]] double loaded_um() const { return loaded_um_; }
    [[nodiscard]] double opposing_um() const { return opposing_um_; }
    [[nodiscard]] AxialState at_shift(double shift_um) const;
    [[nodiscard]] AxialState under(double Fa_N) const;

private:
    double preload_N_;
    double loaded_um_;
    double opposing_um_;
};

/// Rows under a spring that is far softer than they are. `stiffness_N_um` is theirs at the spring's
/// force; a negative thrust acts against the spring, and must be less than it.
[[nodiscard]] AxialState under_spring(double spring_N, double stiffness_N_um, double Fa_N);

struct CurvePoint {
    double x = 0;
    double y = 0;
};

/// Joins points that rise in x by power laws, and continues beyond the ends with y ~ x^exponent.
[[nodiscard]] double along_power_laws(std::span<const CurvePoint> points, double x,
                                      double exponent);

/// Radial over axial stiffness of a pair (NSK's table A). At 15° it falls with the class, which
/// counts from 0 for EL to 3 for H. Zero for an angle that is not tabled.
[[nodiscard]] double radial_stiffness_factor(double angle_deg, std::size_t heaviness);

/// The stiffness on which a mass resonates at this frequency:  K = m (2 pi f)^2 / 10^6.
[[nodiscard]] double resonant_stiffness_N_um(double frequency_Hz, double mass_kg);
/// The inverse:  f = sqrt(10^6 K / m) / (2 pi).
[[nodiscard]] double resonant_frequency_Hz(double stiffness_N_um, double mass_kg);

/// The argument from `low` to `high` at which a rising function reaches a target, by bisection.
template <typename Rising>
[[nodiscard]] double solve_rising(const Rising& function, double target, double low, double high) {
    for (int i = 0; i < 100; ++i) {
        const double middle = (low + high) / 2;
        (function(middle) < target ? low : high) = middle;
    }
    return (low + high) / 2;
}

}  // namespace raceway
