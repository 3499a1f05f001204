#pragma once

#include <span>

#include "core/clearance.hpp"

/// The statistics of a sample, which is in rising order and not empty.
namespace raceway {

/// The share of a normal distribution that lies more than 3σ from its mean, on either side.
inline constexpr double share_beyond_3_sigma = 0.0027;

struct Scatter {
    double mean = 0;
    double standard_deviation = 0;  ///< of the sample itself, with the divisor n
    Span probable;                  ///< holds all but `share_beyond_3_sigma` of it
};

[[nodiscard]] Scatter scatter_of(std::span<const double> sample);

/// From 0 to 1. A value that equals a limit is neither below nor outside it.
[[nodiscard]] double sample_share_below(std::span<const double> sample, double limit);
[[nodiscard]] double sample_share_outside(std::span<const double> sample, const Span& limits);

}  // namespace raceway
