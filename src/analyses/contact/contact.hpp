#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "core/contact/contact_duty.hpp"
#include "core/contact/hertz.hpp"
#include "service/contact_bearing.hpp"
#include "service/duty_input.hpp"
#include "service/seats.hpp"

/// The load on every ball or roller, and the deflection, stiffness and life that follow from it.
namespace raceway {

struct ContactInputs {
    /// Whether the rings may tilt against each other, or the shaft holds them.
    enum class Tilt : std::uint8_t { free, fixed };

    Bearing bearing;
    DutyInput duty;
    double load_factor = 1;
    Tilt tilt = Tilt::free;
    SettingInputs setting;
    std::optional<double> misalignment_mrad;  ///< at which a fixed tilt is held
    bool reversed = false;                    ///< the thrust
    std::optional<RingSide> rotating_ring;
};

/// Why a step has no equilibrium.
enum class NoEquilibrium : std::uint8_t {
    thrust,     ///< on a bearing that carries none
    one_way,    ///< the load pushes the rings apart
    crushed,    ///< it is far beyond the bearing
    unsettled,  ///< there may be one, but the solver did not reach it
};

/// The contact of the most heavily loaded ball with the inner ring.
struct ContactEllipse {
    double a_mm = 0;
    double b_mm = 0;
};

/// A speed above the highest limit that the maker prints.
struct ContactOverspeed {
    double top_rpm = 0;
    double limit_rpm = 0;
};

/// What the figure of tilt against moment covers.
struct TiltStudy {
    double most_Nm = 0;
    std::vector<double> clearances_um;  ///< the one in use, and the ends of its class
};

/// Of a duty that has an equilibrium in every step. Figures are for the heaviest step.
struct ContactSolution {
    BearingModel model;  ///< at that step's speed
    std::optional<double> L10r_h;
    Stiffness stiffness{};
    ElementRatings ratings;
    double approach_mm = 0;  ///< of the heaviest ball, if it is at rest
    std::optional<ContactEllipse> ellipse;
    std::optional<double> lift_off_N;  ///< at rest
    std::optional<double> running_preload_N;
    std::optional<TiltStudy> tilt_study;

    StressVerdict stress;
    std::optional<ShoulderReach> shoulder;
    bool tilts_far = false;
    bool lifts = false;
    std::optional<ContactOverspeed> overspeed;
    bool radial_on_thrust_bearing = false;
};

/// ContactOutcome is the solver's, for one load.
struct ContactAnalysisOutcome {
    ResolvedDuty steps;
    ContactBearing bearing;
    ContactTerms terms;
    ContactDuty duty;
    std::optional<ContactSolution> solution;
    NoEquilibrium why_none = NoEquilibrium::unsettled;  ///< without a solution
};

[[nodiscard]] std::optional<ContactAnalysisOutcome> compute(const ContactInputs& inputs,
                                                            Context& context);
void present(const ContactInputs& inputs, const ContactAnalysisOutcome& outcome, Result& result);

}  // namespace raceway
