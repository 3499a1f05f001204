#include "core/preload_classes.hpp"

#include <algorithm>
#include <cmath>
#include <vector>

#include "core/preload.hpp"

namespace raceway {
namespace {

// The powers of the preload that these go with, by Hertz's law for balls.
constexpr double stiffness_power = 1.0 / 3;
constexpr double approach_power = 2.0 / 3;
constexpr double torque_power = 4.0 / 3;

/// Through the classes that have the figure; one of them must.
double along_classes(std::span<const PreloadPoint> classes, double (*figure)(const PreloadPoint&),
                     double preload_N, double power) {
    std::vector<CurvePoint> points;
    for (const PreloadPoint& known : classes) {
        if (figure(known) > 0) points.push_back({known.preload_N, figure(known)});
    }
    return along_power_laws(points, preload_N, power);
}

/// Absent unless there is a class with a clearance on either side.
std::optional<double> clearance_between_um(std::span<const PreloadPoint> classes,
                                           double preload_N) {
    const auto next = std::find_if(classes.begin(), classes.end(), [&](const PreloadPoint& known) {
        return known.preload_N > preload_N;
    });
    if (next == classes.begin() || next == classes.end()) return std::nullopt;
    const PreloadPoint& below = *(next - 1);
    const PreloadPoint& above = *next;
    if (!below.clearance_um || !above.clearance_um) return std::nullopt;
    const auto approach = [&](double force_N) {
        return std::pow(force_N / below.preload_N, approach_power) - 1;
    };
    return *below.clearance_um + (*above.clearance_um - *below.clearance_um) * approach(preload_N) /
                                     approach(above.preload_N);
}

}  // namespace

std::size_t nearest_class(std::span<const PreloadPoint> classes, double preload_N) {
    const auto nearest = std::min_element(classes.begin(), classes.end(),
                                          [&](const PreloadPoint& a, const PreloadPoint& b) {
                                              return std::abs(std::log(a.preload_N / preload_N)) <
                                                     std::abs(std::log(b.preload_N / preload_N));
                                          });
    return static_cast<std::size_t>(nearest - classes.begin());
}

double set_overlap_um(RowCount rows, double preload_N, double axial_N_um) {
    const PreloadedSet set(rows, preload_N, axial_N_um);
    return set.loaded_um() + set.opposing_um();
}

PreloadPoint between_classes(RowCount rows, std::span<const PreloadPoint> classes,
                             double preload_N) {
    const auto axial = [](const PreloadPoint& known) { return known.axial_N_um; };
    const auto radial = [](const PreloadPoint& known) { return known.radial_N_um; };
    const auto torque = [](const PreloadPoint& known) { return known.torque_Nm.value_or(0); };
    const PreloadPoint& nearest = classes[nearest_class(classes, preload_N)];
    PreloadPoint point{preload_N, along_classes(classes, axial, preload_N, stiffness_power)};
    if (radial(nearest) > 0)
        point.radial_N_um = along_classes(classes, radial, preload_N, stiffness_power);
    if (torque(nearest) > 0)
        point.torque_Nm = along_classes(classes, torque, preload_N, torque_power);
    point.clearance_um = clearance_between_um(classes, preload_N);
    if (!point.clearance_um && nearest.clearance_um) {
        point.clearance_um = *nearest.clearance_um +
                             set_overlap_um(rows, nearest.preload_N, nearest.axial_N_um) -
                             set_overlap_um(rows, preload_N, point.axial_N_um);
    }
    return point;
}

std::optional<double> preload_for_clearance_N(RowCount rows, std::span<const PreloadPoint> classes,
                                              double clearance_um) {
    const double least_N = classes.front().preload_N / 1000;
    const double most_N = classes.back().preload_N * 5;
    const auto overlap_um = [&](double preload_N) {
        return -between_classes(rows, classes, preload_N).clearance_um.value();
    };
    if (-clearance_um <= overlap_um(least_N) || -clearance_um >= overlap_um(most_N))
        return std::nullopt;
    return solve_rising(overlap_um, -clearance_um, least_N, most_N);
}

double scaled_torque_Nm(double known_Nm, double known_N, double preload_N) {
    return known_Nm * std::pow(preload_N / known_N, torque_power);
}

}  // namespace raceway
