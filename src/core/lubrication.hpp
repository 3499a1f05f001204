#pragma once

#include <algorithm>
#include <cmath>
#include <limits>
#include <optional>

/// Grease life and running-in. Source: NSK Super Precision Bearings, parts 5 and 6.
namespace raceway {

inline constexpr double grease_density_g_cc = 0.93;

// The range of the life formula, from NSK's general catalogue.
inline constexpr double grease_least_speed_ratio = 0.25;
inline constexpr double grease_least_C = 70;
inline constexpr double grease_most_C = 130;
inline constexpr double grease_most_load_ratio = 0.1;  ///< P / C

struct GreaseLife {
    double speed_ratio = 0;  ///< as used
    double temperature_C = 0;
    double hours = 0;
};

/// Mean life of a wide-range grease.
///   log t = 6.12 - 1.4 n/Nmax - (0.018 - 0.006 n/Nmax) T
/// Inputs below the range are raised to it, and above it there is no life.
[[nodiscard]] inline std::optional<GreaseLife> grease_life(double speed_ratio,
                                                           double temperature_C) {
    if (speed_ratio > 1 || temperature_C > grease_most_C) return std::nullopt;
    const double n = std::max(speed_ratio, grease_least_speed_ratio);
    const double T = std::max(temperature_C, grease_least_C);
    return GreaseLife{n, T, std::pow(10, 6.12 - 1.4 * n - (0.018 - 0.006 * n) * T)};
}

/// At this dm n, in mm/min, NSK reports grease lives of a few hundred hours, far below the
/// formula's.
inline constexpr double grease_seizing_dmn = 1.8e6;

/// The dm n, in mm/min, over which a way of lubricating serves some layouts of spindle and not
/// others.
struct DmnBand {
    double from = 0;
    double to = 0;
};

// What NSK's model spindles of part 3 reach, from the stiffest to the fastest.
inline constexpr DmnBand grease_band{0.8e6, 2e6};
inline constexpr DmnBand oil_air_band{1.8e6, 3.5e6};
/// A jet is not called for below it, and has no upper end.
inline constexpr DmnBand oil_jet_band{1e6, std::numeric_limits<double>::infinity()};

/// Ten equal stages of speed, each held until the temperature settles.
struct ContinuousRunIn {
    static constexpr int stages = 10;
    static constexpr double least_stage_h = 1;
    static constexpr double most_stage_h = 2;
};

/// A slow start, then bursts from rest to each stage's speed, then a run at the top speed.
struct IntermittentRunIn {
    static constexpr double usual_slow_rpm = 500;
    static constexpr double slow_min = 15;
    static constexpr double cycle_min = 1;
    static constexpr double final_min = 60;

    double top_rpm = 0;
    int stages = 0;
    int cycles = 0;

    [[nodiscard]] double stage_rpm(int stage) const { return top_rpm * stage / stages; }
    /// The usual speed, unless the first stage is slower.
    [[nodiscard]] double slow_rpm() const { return std::min(usual_slow_rpm, stage_rpm(1)); }
    [[nodiscard]] double stage_end_min(int stage) const {
        return slow_min + stage * cycles * cycle_min;
    }
    [[nodiscard]] double total_min() const { return stage_end_min(stages) + final_min; }
};

// On the surface of the housing.
inline constexpr double running_in_target_C = 50;
inline constexpr double running_in_limit_C = 55;

/// Above this dm n, in mm/min, a shaft is balanced before it is run in.
inline constexpr double balancing_dmn = 1e6;

}  // namespace raceway
