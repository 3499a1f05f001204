#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "bearing/rating_method.hpp"

/// The parts of an outcome that several methods have. report.hpp presents them.
namespace raceway {

/// A static safety that meets what is required, but not what is advised.
struct SafetyAdvice {
    double advised_fs = 0;
    std::string wording;  ///< ends the key "check.static_safety."
};

[[nodiscard]] std::optional<SafetyAdvice> safety_advice(const Margins& margins, double advised_fs,
                                                        const std::string& wording);

/// A moving load, with its factor, that is too heavy for the life formula.
struct HeavyLoad {
    double P_N = 0;
    double limit_N = 0;
};

[[nodiscard]] std::optional<HeavyLoad> heavy_load(const Conditions& conditions, double peak_P_N,
                                                  double limit_N);

/// What a life and a safety factor leave unsaid.
struct Caveats {
    bool freezing = false;
    bool not_derated = false;  ///< too hot, and no temperature factor is given
    bool without_bound = false;
};

[[nodiscard]] Caveats caveats_of(const RatedBearing& rated);

/// Every step of a short duty, or the heaviest of a long one.
[[nodiscard]] std::vector<std::size_t> worked_steps(const Conditions& conditions,
                                                    std::size_t heaviest);

struct StepFigures {
    double P_N = 0;
    double fs = 0;
};

struct DutyRow {
    double share = 0;
    double rate = 0;  ///< in rpm, or in mm/min along a stroke
    StepFigures figures;
    double damage_share = 0;
};

/// None for a duty of one step, and only the first steps of a very long one. `life` has the mean
/// load, and the mean rate in the unit of the steps' speed or travel.
[[nodiscard]] std::vector<DutyRow> duty_rows(
    const Conditions& conditions, const std::optional<Life>& life, double exponent,
    const std::function<StepFigures(const Load&)>& figures_of);

}  // namespace raceway
