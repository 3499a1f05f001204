#pragma once

#include <optional>
#include <span>

#include "core/bearing_set.hpp"

/// What lies between and beyond the preloads for which a maker prints a set's figures.
/// `classes` is never empty, and rises in preload.
namespace raceway {

struct PreloadPoint {
    double preload_N = 0;  ///< of the whole set
    double axial_N_um = 0;
    double radial_N_um = 0;              ///< 0 if unknown
    std::optional<double> clearance_um;  ///< axial, as measured before the set is clamped
    std::optional<double> torque_Nm;     ///< to start
};

/// The index of the class whose preload differs by the least factor.
[[nodiscard]] std::size_t nearest_class(std::span<const PreloadPoint> classes, double preload_N);

/// How far a preload presses both sides in, together. Source: Hertz's law, as in PreloadedSet.
///   d1 + d2, which is 6 F / Ka for a pair
[[nodiscard]] double set_overlap_um(RowCount rows, double preload_N, double axial_N_um);

/// A set's figures at any preload F. Those that the nearest class lacks are left out.
///   between two classes:  a power law through both; the clearance is linear in F^(2/3)
///   beyond the ends:      K ~ F^(1/3), M ~ F^(4/3), and the clearance falls as the overlap grows
/// Source: Hertz's law for balls.
[[nodiscard]] PreloadPoint between_classes(RowCount rows, std::span<const PreloadPoint> classes,
                                           double preload_N);

/// The preload at which `between_classes` gives this clearance, which every class must have.
/// Absent below a thousandth of the lightest class, which is as good as no preload, and above five
/// times the heaviest, where the figures would rest on extrapolation alone.
[[nodiscard]] std::optional<double> preload_for_clearance_N(RowCount rows,
                                                            std::span<const PreloadPoint> classes,
                                                            double clearance_um);

/// The starting torque at one preload from that at another.
///   M = M0 (F / F0)^(4/3)
/// Source: Hertz's law. A ball's spin friction goes with its load and the length of its contact.
[[nodiscard]] double scaled_torque_Nm(double known_Nm, double known_N, double preload_N);

}  // namespace raceway
