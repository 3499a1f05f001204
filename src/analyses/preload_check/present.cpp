#include <algorithm>
#include <cmath>

#include "analyses/preload_check/preload_check.hpp"
#include "drawing/plot.hpp"

namespace raceway {
namespace {

Figure reading_curve(const PreloadCheckOutcome& outcome) {
    const Point found{outcome.found.preload_N, outcome.measurement.reading};
    const auto draw = [found, measurement = outcome.measurement, classes = outcome.classes](
                          double width, const Locale& locale) {
        const Unit unit = measurand_unit(measurement.measurand);
        const double least_N = std::min(found.x, classes.front().preload_N) / 2;
        const double most_N = 1.2 * std::max(found.x, classes.back().preload_N);
        std::vector<Point> curve;
        for (int i = 0; i <= 50; ++i) {
            const double preload_N = least_N * std::pow(most_N / least_N, i / 50.0);
            curve.push_back({preload_N, measurement.reading_at(preload_N)});
        }
        Plot plot(width, locale, {message("value.preload_N"), Unit::N, 0, most_N},
                  {message("field." + measurand_field(measurement.measurand)), unit, 0,
                   std::max(curve.front().y, curve.back().y)});
        plot.curve(curve, {Ink::muted, 1.5});
        for (const ClassFigures& known : classes) {
            const Point at{known.preload_N, measurement.reading_at(known.preload_N)};
            plot.marker(at, Ink::muted, quantity(at.y, unit, 3), 6);
            plot.scene().label({plot.at(at).x + 4, plot.at(at).y + 13}, known.printed->code);
        }
        plot.marker(found, Ink::accent, quantity(found.x, Unit::N, 3));
        plot.legend_marker(Ink::accent, message("figure.preload_reading.measured"));
        return plot.finish();
    };
    return {"preload_reading", message("figure.preload_reading.caption"), draw};
}

}  // namespace

void present(const PreloadCheckInputs& inputs, const PreloadCheckOutcome& outcome, Result& result) {
    const PreloadMeasurement& measurement = outcome.measurement;
    const std::string field = measurand_field(measurement.measurand);
    const Text preload = quantity(outcome.found.preload_N, Unit::N, 3);
    present_opposed_set(outcome.set, result);
    present_preload_class(outcome.meant, result);
    // The margin of -1 puts this check before any other of its status.
    result.check(
        "preload", outcome.status,
        message(outcome.status == Status::pass ? "check.built.met" : "check.built.missed",
                {preload, quantity(outcome.meant.figures.preload_N, Unit::N, 3),
                 quantity(outcome.over_meant, Unit::none, 3), exact(outcome.tolerated_factor)}),
        -1);
    if (outcome.beyond_classes) add_beyond_classes(outcome.found.preload_N, result);

    result.add("key", "preload_N", preload, Origin::derived);
    result.add("key", "axial_stiffness_N_um", quantity(outcome.found.axial_N_um, Unit::N_um, 3));
    result.add("key", "nearest_class", literal(outcome.nearest->code));
    result
        .add("reading", "expected_" + field,
             quantity(outcome.expected_reading, measurand_unit(measurement.measurand), 3))
        .label = message("value.expected_reading");
    result.add("reading", "preload_range_N",
               range(quantity(outcome.least_N, Unit::N, 3), quantity(outcome.most_N, Unit::N, 3)));

    if (measurement.stiffness_N_um)
        result.step("resonance", "K_{a} = m (2π f)^{2} / 10^{6}", "{0} × (2π × {1})^{2} / 10^{6}",
                    {inputs.rotor_mass_kg, measurement.reading},
                    quantity(*measurement.stiffness_N_um, Unit::N_um, 3),
                    message("source.nsk.preload_check"));
    result.step("read_preload", "F_{ao}", "", {}, preload,
                between_classes_source(*inputs.bearing.part));
    present_spacer_change(outcome.spacer, result);
    result.note("method_" + field);
    result.figures.push_back(reading_curve(outcome));
}

}  // namespace raceway
