#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "service/conditions.hpp"
#include "service/opposed_set.hpp"
#include "service/spacer_change.hpp"

/// The preload of a built spindle, from its axial resonance, its stiffness or its starting torque.
namespace raceway {

/// One of `resonance_Hz`, `deflection_um` and `starting_torque_Nm` is given.
struct PreloadCheckInputs {
    Bearing bearing;
    std::optional<double> resonance_Hz;
    double rotor_mass_kg = 0;
    double test_load_N = 0;
    std::optional<double> deflection_um;
    double starting_torque_Nm = 0;
    std::optional<double> class_torque_Nm;
    LubricationInput lubrication;
};

enum class Measurand : std::uint8_t { resonance, deflection, torque };

/// The name of the input that holds it.
[[nodiscard]] std::string measurand_field(Measurand measurand);
[[nodiscard]] Unit measurand_unit(Measurand measurand);

/// A reading, in the measurand's unit.
struct PreloadMeasurement {
    Measurand measurand = Measurand::resonance;
    double reading = 0;
    /// What the instrument would show at any preload.
    std::function<double(double preload_N)> reading_at;
    std::optional<double> stiffness_N_um;  ///< that a resonance gives directly
};

struct PreloadCheckOutcome {
    OpposedSet set;
    ChosenClass meant;
    PreloadMeasurement measurement;
    std::vector<ClassFigures> classes;
    double expected_reading = 0;  ///< at the preload that was meant
    ClassFigures found;
    double least_N = 0;  ///< if the reading is 5 % off, one way or the other
    double most_N = 0;
    const PreloadClass* nearest = nullptr;
    bool beyond_classes = false;
    double over_meant = 1;
    double tolerated_factor = 1;  ///< of `over_meant`, either way
    Status status = Status::pass;
    SpacerChange spacer;  ///< from what was found to what was meant
};

[[nodiscard]] std::optional<PreloadCheckOutcome> compute(const PreloadCheckInputs& inputs,
                                                         Context& context);
void present(const PreloadCheckInputs& inputs, const PreloadCheckOutcome& outcome, Result& result);

}  // namespace raceway
