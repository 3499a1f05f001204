#include "analyses/preload_check/preload_check.hpp"
#include "core/preload_classes.hpp"

namespace raceway {
namespace {

/// NSK, whose methods these are, gives no tolerance. A preload within this factor of the class's
/// passes, by Raceway's choice.
constexpr double tolerated_preload_factor = 1.5;
/// Shows how much a reading says about the preload. The label of `preload_range_N` states it.
constexpr double reading_error = 0.05;
// A reading that needs a preload this far outside the classes is more likely a slip in the units.
constexpr double plausible_below_lightest = 20;
constexpr double plausible_above_heaviest = 10;

PreloadMeasurement by_resonance(double frequency_Hz, double mass_kg, const PreloadTable& table) {
    const auto reading_at = [=](double preload_N) {
        return resonant_frequency_Hz(table.at(preload_N).axial_N_um, mass_kg);
    };
    return {Measurand::resonance, frequency_Hz, reading_at,
            resonant_stiffness_N_um(frequency_Hz, mass_kg)};
}

PreloadMeasurement by_deflection(double deflection_um, double load_N, RowCount rows,
                                 const PreloadTable& table) {
    const auto reading_at = [=](double preload_N) {
        return PreloadedSet(rows, preload_N, table.at(preload_N).axial_N_um).under(load_N).shift_um;
    };
    return {Measurand::deflection, deflection_um, reading_at};
}

std::optional<PreloadMeasurement> by_starting_torque(const PreloadCheckInputs& inputs,
                                                     const PreloadTable& table,
                                                     const ClassFigures& meant, Context& context) {
    PreloadMeasurement measurement{Measurand::torque, inputs.starting_torque_Nm};
    if (inputs.class_torque_Nm) {
        measurement.reading_at = [known_Nm = *inputs.class_torque_Nm,
                                  known_N = meant.preload_N](double preload_N) {
            return scaled_torque_Nm(known_Nm, known_N, preload_N);
        };
        return measurement;
    }
    const auto factor = starting_torque_factor(inputs.bearing, inputs.lubrication.oil());
    if (!table.has_torques() || !factor)
        return context.refuse("class_torque_Nm",
                              message("input.no_torque", {literal(inputs.bearing.part->maker)}));
    measurement.reading_at = [table, lubricant = *factor](double preload_N) {
        return lubricant * table.at(preload_N).torque_Nm.value();
    };
    return measurement;
}

std::optional<PreloadMeasurement> resolve_measurement(const PreloadCheckInputs& inputs,
                                                      const Variant& set, const PreloadTable& table,
                                                      const ClassFigures& meant, Context& context) {
    if (inputs.resonance_Hz) return by_resonance(*inputs.resonance_Hz, inputs.rotor_mass_kg, table);
    if (inputs.deflection_um)
        return by_deflection(*inputs.deflection_um, inputs.test_load_N, set.arrangement->rows,
                             table);
    return by_starting_torque(inputs, table, meant, context);
}

struct ReadPreload {
    double least_N = 0;
    double preload_N = 0;
    double most_N = 0;
};

/// Absent if no plausible preload gives the reading.
std::optional<ReadPreload> preload_of_reading(const PreloadMeasurement& measurement,
                                              const PreloadTable& table) {
    const double low_N = table.classes().front().preload_N / plausible_below_lightest;
    const double high_N = table.classes().back().preload_N * plausible_above_heaviest;
    // A deflection falls as the preload rises.
    const double sign = measurement.measurand == Measurand::deflection ? -1 : 1;
    const auto rising = [&](double preload_N) { return sign * measurement.reading_at(preload_N); };
    const double target = sign * measurement.reading;
    if (target < rising(low_N) || target > rising(high_N)) return std::nullopt;
    const auto with_error = [&](double error) {
        return solve_rising(rising, target * (1 + sign * error), low_N, high_N);
    };
    return ReadPreload{with_error(-reading_error), with_error(0), with_error(reading_error)};
}

}  // namespace

std::optional<PreloadCheckOutcome> compute(const PreloadCheckInputs& inputs, Context& context) {
    const auto set = resolve_opposed_set(inputs.bearing, context);
    if (!set) return std::nullopt;
    const PreloadTable table(set->variant);
    const ChosenClass meant = resolve_preload_class(inputs.bearing, set->variant, table, context);
    const auto measurement =
        resolve_measurement(inputs, set->variant, table, meant.figures, context);
    if (!measurement || !context.ok()) return std::nullopt;

    const double expected = measurement->reading_at(meant.figures.preload_N);
    const auto read = preload_of_reading(*measurement, table);
    if (!read) {
        const Measurand measurand = measurement->measurand;
        return context.refuse(
            measurand_field(measurand),
            message("input.reading_beyond", {quantity(expected, measurand_unit(measurand), 3)}));
    }
    const ClassFigures found = table.at(read->preload_N);
    const double over_meant = found.preload_N / meant.figures.preload_N;
    const bool tolerated =
        over_meant <= tolerated_preload_factor && over_meant >= 1 / tolerated_preload_factor;
    return PreloadCheckOutcome{.set = *set,
                               .meant = meant,
                               .measurement = *measurement,
                               .classes = table.classes(),
                               .expected_reading = expected,
                               .found = found,
                               .least_N = read->least_N,
                               .most_N = read->most_N,
                               .nearest = table.nearest(found.preload_N).printed,
                               .beyond_classes = !table.covers(found.preload_N),
                               .over_meant = over_meant,
                               .tolerated_factor = tolerated_preload_factor,
                               .status = tolerated ? Status::pass : Status::caution,
                               .spacer = spacer_change(set->variant, table, found, meant.figures)};
}

}  // namespace raceway
