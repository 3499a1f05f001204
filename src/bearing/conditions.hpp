#pragma once

#include <array>
#include <optional>
#include <string>
#include <vector>

#include "catalogue/rings.hpp"
#include "core/modified_life.hpp"
#include "core/rod_end.hpp"

/// What a bearing has to do, in what surroundings, and how well.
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

/// `built` is left false, as the steps do not tell where their loads came from.
[[nodiscard]] Demands demands_of(const std::vector<DutyStep>& duty);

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
    bool rod_load_given = false;  ///< or else it follows from the duty
    bool temperature_factor_given = false;
    std::vector<std::string> creep_risks;  ///< options of the field of that name
};

struct Requirements {
    std::optional<double> L10_h;
    std::optional<double> Lnm_h;
    std::optional<double> fs;
    std::optional<double> axial_stiffness_N_um;
    std::optional<RingSide> rotating_ring;
};

}  // namespace raceway
