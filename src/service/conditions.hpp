#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "bearing/conditions.hpp"
#include "bearing/kind.hpp"
#include "service/duty_input.hpp"

/// The inputs of a bearing's conditions and requirements, as rating and selection both take them.
namespace raceway {

enum class Lubricant : std::uint8_t { grease, oil };

/// The object "lubrication". At most one of `grease`, `iso_vg` and `viscosity_mm2s` is given.
struct LubricationInput {
    Lubricant kind = Lubricant::grease;
    std::optional<std::string> grease;
    std::optional<double> iso_vg;
    std::optional<double> viscosity_mm2s;  ///< at the running temperature
    std::optional<double> contamination;
    std::optional<double> viscosity_100_mm2s;

    [[nodiscard]] bool oil() const { return kind == Lubricant::oil; }
};

/// Its member "kind".
[[nodiscard]] Field lubricant_field();
/// With "kind" alone, for an analysis that only tells grease from oil.
[[nodiscard]] Form<LubricationInput> lubricant_form();

struct ConditionsInput {
    DutyInput duty;
    double load_factor = 1;
    bool shock = false;
    bool reversing_thrust = false;
    std::optional<double> temperature_C;
    std::optional<RodLoad> load_kind;
    std::optional<double> tilt_deg;
    std::vector<std::string> creep_risks;
    double reliability_pct = 90;
    std::optional<double> temperature_factor;
    LubricationInput lubrication;
};

/// "duty", the factors and temperature that go with it, and "lubrication", to be embedded.
[[nodiscard]] Form<ConditionsInput> conditions_form();

struct ResolvedConditions {
    Conditions conditions;
    std::vector<BuiltStep> built;
    bool contamination_assumed = false;
    bool contamination_unused = false;  ///< given without a viscosity
};

/// Not to be used unless the context is still ok.
[[nodiscard]] ResolvedConditions resolve_conditions(const ConditionsInput& given, Context& context);
/// The working and the figure of loads built from masses, and notes on what was assumed.
void present_conditions(const ResolvedConditions& resolved, Result& result);

/// The members of the object "require".
[[nodiscard]] Form<Requirements> requirements_form();
/// Refuses a required life where nothing moves, and says whether there was none.
bool accept_requirements(const Requirements& required, const Conditions& conditions,
                         Context& context);

}  // namespace raceway
