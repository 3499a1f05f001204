#include "core/scatter.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace raceway {

Scatter scatter_of(std::span<const double> sample) {
    const auto count = static_cast<double>(sample.size());
    const double mean = std::accumulate(sample.begin(), sample.end(), 0.0) / count;
    double squares = 0;
    for (const double value : sample) squares += (value - mean) * (value - mean);
    const auto tail = static_cast<std::size_t>(share_beyond_3_sigma / 2 * count);
    return {mean, std::sqrt(squares / count), {sample[tail], sample[sample.size() - 1 - tail]}};
}

double sample_share_below(std::span<const double> sample, double limit) {
    const auto below = std::lower_bound(sample.begin(), sample.end(), limit) - sample.begin();
    return static_cast<double>(below) / static_cast<double>(sample.size());
}

double sample_share_outside(std::span<const double> sample, const Span& limits) {
    return sample_share_below(sample, limits.min) + 1 -
           sample_share_below(sample, std::nextafter(limits.max, HUGE_VAL));
}

}  // namespace raceway
