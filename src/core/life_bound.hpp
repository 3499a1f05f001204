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

/// The fewest rows of this bearing that have that rating; 5 if even four have not. It is 1 for
/// rollers, thrust bearings and angles without load factors, as the bound does not hold for them.
[[nodiscard]] int fewest_rows_for(const RollingBearing& bearing, double least_rating_N);

/// For a preloaded set: the life in hours of its weaker side, as if the other never failed.
///   L = min(Lk / nk^(1/1.1)),   for the nk rows of side k, each of life Lk
/// Unbounded if nothing moves.
[[nodiscard]] double weaker_side_life_h(const RollingBearing& bearing,
                                        std::span<const DutyStep> duty, double alpha);

}  // namespace raceway
