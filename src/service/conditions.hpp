#pragma once

#include <optional>
#include <vector>

#include "bearing/kind.hpp"
#include "core/modified_life.hpp"
#include "core/rod_end.hpp"
#include "engine/analysis.hpp"

/// What a bearing has to do and in what surroundings, as rating and selection both read it.
namespace raceway {

/// The most that any step asks.
struct Demands {
    Load load;
    double rpm = 0;
    double stroke_mm = 0;
    bool table_moments = false;
    bool built = false;  ///< from masses, which takes the motion for a rotation
    bool moves = false;
};

/// The lubricant's viscosity at 40 and 100 °C, where the running one follows from them.
struct OilGrade {
    double at_40_mm2s = 0;
    double at_100_mm2s = 0;
    bool estimated = false;  ///< the one at 100 °C
};

struct Conditions {
    std::vector<DutyStep> duty;
    Demands most;
    LifeFactors factors;
    bool shock = false;
    bool reversing_thrust = false;
    std::optional<double> temperature_C;
    double reliability_pct = 90;
    double a1 = 1;
    bool oil = false;
    std::optional<OilGrade> grade;
    std::optional<std::array<double, 2>> grease_range_C;
    RodLoad rod_load = RodLoad::constant;
    std::optional<double> tilt_deg;
};

/// "duty", the factors and temperature that go with it, and "lubrication".
[[nodiscard]] Fields condition_fields();
/// Adds the working of loads built from masses, or errors.
[[nodiscard]] Conditions read_conditions(const Job& job, Result& result);

/// "kind" of the object "lubrication": grease or oil.
[[nodiscard]] Field lubricant_field();

}  // namespace raceway
