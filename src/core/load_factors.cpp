#include "core/load_factors.hpp"

#include <algorithm>
#include <array>
#include <span>

#include "core/duty.hpp"

namespace raceway {
namespace {

/// `key` is what the table goes by. X and Y hold beyond e; opposed rows have `low` up to e.
struct FactorRow {
    double key, e, X, Y, low_X, low_Y, opposed_X, opposed_Y, Y0;
};

constexpr std::array<FactorRow, 9> deep_groove{{{0.172, 0.19, 0.56, 2.30},
                                                {0.345, 0.22, 0.56, 1.99},
                                                {0.689, 0.26, 0.56, 1.71},
                                                {1.03, 0.28, 0.56, 1.55},
                                                {1.38, 0.30, 0.56, 1.45},
                                                {2.07, 0.34, 0.56, 1.31},
                                                {3.45, 0.38, 0.56, 1.15},
                                                {5.17, 0.42, 0.56, 1.04},
                                                {6.89, 0.44, 0.56, 1.00}}};

constexpr std::array<FactorRow, 8> at_15_deg{{{0.178, 0.38, 0.44, 1.47, 1, 1.65, 0.72, 2.39, 0.46},
                                              {0.357, 0.40, 0.44, 1.40, 1, 1.57, 0.72, 2.28, 0.46},
                                              {0.714, 0.43, 0.44, 1.30, 1, 1.46, 0.72, 2.11, 0.46},
                                              {1.07, 0.46, 0.44, 1.23, 1, 1.38, 0.72, 2.00, 0.46},
                                              {1.43, 0.47, 0.44, 1.19, 1, 1.34, 0.72, 1.93, 0.46},
                                              {2.14, 0.50, 0.44, 1.12, 1, 1.26, 0.72, 1.82, 0.46},
                                              {3.57, 0.55, 0.44, 1.02, 1, 1.14, 0.72, 1.66, 0.46},
                                              {5.35, 0.56, 0.44, 1.00, 1, 1.12, 0.72, 1.63, 0.46}}};

constexpr std::array<FactorRow, 7> by_angle{{{18, 0.57, 0.43, 1.00, 1, 1.09, 0.70, 1.63, 0.42},
                                             {25, 0.68, 0.41, 0.87, 1, 0.92, 0.67, 1.41, 0.38},
                                             {30, 0.80, 0.39, 0.76, 1, 0.78, 0.63, 1.24, 0.33},
                                             {40, 1.14, 0.35, 0.57, 1, 0.55, 0.57, 0.93, 0.26},
                                             {50, 1.49, 0.73, 1, 1.37, 0.57, 0.73, 1},
                                             {55, 1.79, 0.81, 1, 1.60, 0.56, 0.81, 1},
                                             {60, 2.17, 0.92, 1, 1.90, 0.55, 0.92, 1}}};

FactorRow blend(const FactorRow& a, const FactorRow& b, double t) {
    const auto mix = [&](double FactorRow::*column) {
        return a.*column + t * (b.*column - a.*column);
    };
    return {0,
            mix(&FactorRow::e),
            mix(&FactorRow::X),
            mix(&FactorRow::Y),
            mix(&FactorRow::low_X),
            mix(&FactorRow::low_Y),
            mix(&FactorRow::opposed_X),
            mix(&FactorRow::opposed_Y),
            mix(&FactorRow::Y0)};
}

/// Beyond either end, that end's row.
FactorRow row_at(std::span<const FactorRow> table, double key) {
    std::size_t i = 0;
    while (i + 1 < table.size() && table[i + 1].key <= key) ++i;
    const FactorRow& low = table[i];
    if (i + 1 == table.size() || !(key > low.key)) return low;
    const FactorRow& high = table[i + 1];
    return blend(low, high, (key - low.key) / (high.key - low.key));
}

FactorRow angular_row(double angle_deg, double relative_axial) {
    if (angle_deg >= 18) return row_at(by_angle, angle_deg);
    if (angle_deg == 15) return row_at(at_15_deg, relative_axial);
    return blend(row_at(at_15_deg, relative_axial), by_angle.front(), (angle_deg - 15) / 3);
}

/// Only said where the axial load counts in P.
LoadFactors placed_in(std::span<const FactorRow> table, double relative_axial,
                      LoadFactors factors) {
    factors.relative_axial = relative_axial;
    if (relative_axial > table.back().key) factors.off_table = 1;
    if (relative_axial < table.front().key && relative_axial * factors.Y > 0)
        factors.off_table = -1;
    return factors;
}

}  // namespace

LoadFactors deep_groove_factors(double Fr_N, double Fa_N, double relative_axial) {
    const FactorRow row = row_at(deep_groove, relative_axial);
    return placed_in(deep_groove, relative_axial,
                     Fa_N <= row.e * Fr_N ? LoadFactors{row.e} : LoadFactors{row.e, row.X, row.Y});
}

bool has_load_factors(double angle_deg) {
    return (angle_deg >= 15 && angle_deg <= 40) || (angle_deg >= 50 && angle_deg <= 60);
}

LoadFactors angular_factors(double angle_deg, bool opposed, double Fr_N, double Fa_N,
                            double relative_axial) {
    const FactorRow row = angular_row(angle_deg, relative_axial);
    const bool low = Fa_N <= row.e * Fr_N;
    LoadFactors factors{row.e, row.X, row.Y};
    if (opposed) {
        factors = low ? LoadFactors{row.e, row.low_X, row.low_Y}
                      : LoadFactors{row.e, row.opposed_X, row.opposed_Y};
    } else if (low && angle_deg < 45) {  // a single thrust row has no second branch
        factors = {row.e};
    }
    return angle_deg < 18 ? placed_in(at_15_deg, relative_axial, factors) : factors;
}

double angular_Y0(double angle_deg) { return angular_row(angle_deg, 0).Y0; }

double estimated_f0(double bore_mm, double outside_mm, double angle_deg) {
    const double g =
        0.6 * (outside_mm - bore_mm) * std::cos(radians(angle_deg)) / (outside_mm + bore_mm);
    return std::min(14.7 + 20 * g, 18.8 - 24 * g);
}

}  // namespace raceway
