#include <array>

#include "analyses/all.hpp"
#include "analyses/preload_check/preload_check.hpp"
#include "service/bearing_input.hpp"

namespace raceway {
namespace {

Field measured_field(const std::string& name, Unit unit, double max, const char* method) {
    return number_field(name, unit, 0, max).above_min().required().when("@method", method);
}

Field reading_field(Measurand measurand, double max, const char* method) {
    return measured_field(measurand_field(measurand), measurand_unit(measurand), max, method);
}

Form<PreloadCheckInputs> preload_check_form() {
    using In = PreloadCheckInputs;
    return {input(&In::bearing, designation_field()),
            selector_field("@method", {"resonance", "stiffness", "torque"}).under("measurement"),
            input(&In::resonance_Hz, reading_field(Measurand::resonance, 1e5, "resonance")),
            input(&In::rotor_mass_kg, measured_field("rotor_mass_kg", Unit::kg, 1e5, "resonance")),
            input(&In::test_load_N, measured_field("test_load_N", Unit::N, 1e7, "stiffness")),
            input(&In::deflection_um, reading_field(Measurand::deflection, 1e4, "stiffness")),
            input(&In::starting_torque_Nm, reading_field(Measurand::torque, 1e4, "torque")),
            input(&In::class_torque_Nm, number_field("class_torque_Nm", Unit::Nm, 0, 1e4)
                                            .above_min()
                                            .when("@method", "torque")),
            nested(&In::lubrication, object_field("lubrication", {}).when("@method", "torque"),
                   lubricant_form())};
}

}  // namespace

std::string measurand_field(Measurand measurand) {
    constexpr std::array names{"resonance_Hz", "deflection_um", "starting_torque_Nm"};
    return names.at(static_cast<std::size_t>(measurand));
}

Unit measurand_unit(Measurand measurand) {
    constexpr std::array units{Unit::Hz, Unit::um, Unit::Nm};
    return units.at(static_cast<std::size_t>(measurand));
}

Analysis preload_check_analysis() { return make_analysis<preload_check_form>("preload_check"); }

}  // namespace raceway
