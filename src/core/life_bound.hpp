#pragma once

#include <span>

#include "core/rolling.hpp"

/// Bounds on the L10 of `rate_rolling` that cost far less than it does. A bearing that they rule
/// out misses the life for certain; one that they let pass may still miss it.
namespace raceway {

/// The dynamic rating that a radial ball bearing or set needs for the radial load alone.
///   C = Frm (60 n L10h / 10^6)^(1/3) / alpha,   in N, with Frm the mean of Fr over the duty
/// Thrust and preload only add to it: P is at least Fr, and the rows of a set last longest when
/// they share the load evenly, which is what the set's rating stands for. Source: ISO 281:2007.
[[nodiscard]] double least_radial_rating_N(std::span<const DutyStep> duty, double alpha,
                                           double L10_h);

inline constexpr int most_rows_of_set = 4;

/// The fewest rows of this bearing that have that rating; 5 if even four have not. It is 1 for
/// rollers, thrust bearings and angles without load factors, as the bound does not hold for them.
[[nodiscard]] int fewest_rows_for(const RollingBearing& bearing, double least_rating_N);

/// The longest life that the sets of one angular contact bearing can have.
///   Pk >= X Frk + Y Fak with the least Y of the angle, and Pk >= Frk for a radial bearing
///   Fr1 >= Fr / (n1 + n2 (1 + 2 r) / 3),   as r^(2/3) lies below that tangent;  r = Fa2 / Fa1
///   L <= C^3 / (n^(1/1.1) mean(P^3)),   for the n rows of either side, and for all of them
/// The symbols are those of `share_set_loads`.
class AngularLifeBound {
public:
    /// Whether it has a contact angle with load factors.
    [[nodiscard]] static bool covers(const RollingBearing& bearing);
    /// The duty must outlive the bound.
    AngularLifeBound(std::span<const DutyStep> duty, double alpha) : duty_(duty), alpha_(alpha) {}

    /// The rest is about this bearing, whose rows and preload are not used. What goes by the
    /// contact angle is kept from the bearing before, if that has the same.
    void turn_to(const RollingBearing& bearing);

    /// In hours. Unbounded if nothing moves, and for opposed rows without preload.
    [[nodiscard]] double longest_h(RowCount rows, double preload_N) const;
    /// Whether, in some step, a single row or a tandem has too little thrust for its radial load.
    [[nodiscard]] bool lacks_thrust() const;

private:
    [[nodiscard]] double least_P_N(double Fr_N, double Fa_N) const;
    [[nodiscard]] double longest_one_way_h(int rows) const;
    [[nodiscard]] double longest_preloaded_h(RowCount rows, double preload_N) const;

    std::span<const DutyStep> duty_;
    double alpha_;
    double C_N_ = 0;  ///< of one row, times alpha
    bool radial_ = false;
    double angle_deg_ = 0;  ///< that the next two are for; no bearing that is covered has 0
    double tan_angle_ = 0;
    LoadFactors least_;
};

}  // namespace raceway
