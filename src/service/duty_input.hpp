#pragma once

#include <optional>
#include <vector>

#include "bearing/duty_working.hpp"
#include "service/load_model.hpp"

/// The steps of a duty: their loads, given or built from masses, and their motion.
namespace raceway {

inline constexpr double max_duty_steps = 200000;

struct DutyStepInput {
    double Fr_N = 0;
    double Fa_N = 0;
    double M_Nm = 0;
    std::optional<LoadModel> loads;  ///< in place of those three
    double MA_Nm = 0;
    double MB_Nm = 0;
    double MC_Nm = 0;
    Motion motion;
    double share = 1;  ///< of the time, in any unit
};

struct DutyInput {
    std::vector<DutyStepInput> steps;
};

/// The one field "duty", to be embedded.
[[nodiscard]] Form<DutyInput> duty_form();
[[nodiscard]] Field duty_field();

/// A step whose load was built from masses.
struct BuiltStep {
    std::size_t index = 0;
    LoadModel model;
    BuiltLoad load;
};

struct ResolvedDuty {
    std::vector<DutyStep> steps;
    std::vector<BuiltStep> built;
};

/// Has every step even after a refusal, so that the caller can go on to refuse more.
[[nodiscard]] ResolvedDuty resolve_duty(const DutyInput& duty, Context& context);
/// The working, the figure and the note of the steps that were built, out of `step_count`.
void present_built_steps(const std::vector<BuiltStep>& built, std::size_t step_count,
                         Result& result);

}  // namespace raceway
