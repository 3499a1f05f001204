#include "analyses/select/shortfall.hpp"

#include <algorithm>
#include <cmath>

namespace raceway {
namespace {

/// A life counts by the load that it stands for, which goes as about its cube root.
constexpr double weight_of_life = 0.3;
/// A size counts more than a load, as the machine around the bearing would have to change.
constexpr double weight_of_size = 2;
/// What is simply lacking counts like a factor of three.
constexpr double shortfall_of_lack = 1.1;
/// A kind that cannot carry the loads comes after all that can.
constexpr double shortfall_of_wrong_kind = 1000;
/// Keeps the closest miss above 0.
constexpr double slightest_shortfall = 1e-9;

double shortfall_of_margin(const Margin& margin) {
    if (!margin.has_ratio) return shortfall_of_lack;
    const bool life =
        margin.criterion == Criterion::life || margin.criterion == Criterion::modified_life;
    return -(life ? weight_of_life : 1) * std::log(margin.ratio);
}

double shortfall_of_size(const SizeMiss& miss) {
    if (miss.size_mm <= 0) return shortfall_of_lack;
    const double limit_mm = std::max(miss.limit_mm, slightest_shortfall);  // a bound may end at 0
    return weight_of_size * std::abs(std::log(miss.size_mm / limit_mm));
}

}  // namespace

double shortfall(const Margins& margins) {
    double sum = 0;
    for (const Margin& margin : margins) {
        if (margin.met) continue;
        sum += slightest_shortfall + shortfall_of_margin(margin);
        if (margin.criterion == Criterion::load_kind) sum += shortfall_of_wrong_kind;
    }
    return sum;
}

double shortfall(const ScopeMisses& misses) {
    double sum = 0;
    for (const SizeMiss& size : misses.sizes) sum += slightest_shortfall + shortfall_of_size(size);
    if (misses.mounting_holes) sum += shortfall_of_lack;
    if (misses.accuracy_class > 0) sum += shortfall_of_lack;
    return sum;
}

}  // namespace raceway
