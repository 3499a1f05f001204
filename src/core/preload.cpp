#include "core/preload.hpp"

#include <algorithm>

namespace raceway {
namespace {

/// How much further the opposing side is pressed in than the loaded one.
double depth_ratio(RowCount rows) {
    return std::pow(static_cast<double>(rows.loaded) / rows.opposing, 2.0 / 3);
}

}  // namespace

PreloadedSet::PreloadedSet(RowCount rows, double preload_N, double stiffness_N_um)
    : preload_N_(preload_N),
      loaded_um_(1.5 * preload_N * (1 + 1 / depth_ratio(rows)) / stiffness_N_um),
      opposing_um_(loaded_um_ * depth_ratio(rows)) {}

AxialState PreloadedSet::at_shift(double shift_um) const {
    const double loaded = std::max(0.0, 1 + shift_um / loaded_um_);
    const double opposing = std::max(0.0, 1 - shift_um / opposing_um_);
    return {
        shift_um, preload_N_ * loaded * std::sqrt(loaded),
        preload_N_ * opposing * std::sqrt(opposing),
        1.5 * preload_N_ * (std::sqrt(loaded) / loaded_um_ + std::sqrt(opposing) / opposing_um_)};
}

AxialState PreloadedSet::under(double Fa_N) const {
    if (Fa_N == 0) return at_shift(0);
    const double alone_um = loaded_um_ * (std::pow(Fa_N / preload_N_, 2.0 / 3) - 1);
    if (alone_um >= opposing_um_) return at_shift(alone_um);
    const auto thrust_N = [&](double shift_um) {
        const AxialState state = at_shift(shift_um);
        return state.loaded_N - state.opposing_N;
    };
    return at_shift(solve_rising(thrust_N, Fa_N, 0, opposing_um_));
}

AxialState under_spring(double spring_N, double stiffness_N_um, double Fa_N) {
    const double root = std::cbrt(1 + Fa_N / spring_N);
    return {1.5 * spring_N / stiffness_N_um * (root * root - 1), spring_N + Fa_N, spring_N,
            stiffness_N_um * root};
}

double along_power_laws(std::span<const CurvePoint> points, double x, double exponent) {
    std::size_t i = 0;
    while (i + 1 < points.size() && points[i + 1].x <= x) ++i;
    const CurvePoint& from = points[i];
    if (x > from.x && i + 1 < points.size()) {
        exponent = std::log(points[i + 1].y / from.y) / std::log(points[i + 1].x / from.x);
    }
    return from.y * std::pow(x / from.x, exponent);
}

double radial_stiffness_factor(double angle_deg, std::size_t heaviness) {
    if (angle_deg == 15) return std::array{6.5, 6.0, 5.0, 4.5}.at(heaviness);
    for (const CurvePoint& row : {CurvePoint{18, 4.5}, {25, 2.0}, {30, 1.4}, {40, 0.7}}) {
        if (row.x == angle_deg) return row.y;
    }
    return 0;
}

double resonant_stiffness_N_um(double frequency_Hz, double mass_kg) {
    const double omega = 2 * std::numbers::pi * frequency_Hz;
    return mass_kg * omega * omega / 1e6;
}

double resonant_frequency_Hz(double stiffness_N_um, double mass_kg) {
    return std::sqrt(stiffness_N_um / resonant_stiffness_N_um(1, mass_kg));
}

}  // namespace raceway
