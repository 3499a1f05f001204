#include <algorithm>
#include <cmath>

#include "analyses/preload/delivery.hpp"
#include "analyses/preload/preload.hpp"
#include "bearing/kind.hpp"
#include "methods/rating/speed_report.hpp"
#include "service/preload_diagram.hpp"

namespace raceway {
namespace {

/// The diagram's axis runs on past the last point of interest by this factor.
constexpr double diagram_overrun = 1.15;

void add_preload_margin(const std::optional<Margin>& margin, Result& result) {
    if (!margin) return;
    result.check(criterion_id(margin->criterion), margin->met ? Status::pass : Status::fail,
                 describe(*margin), margin->ratio);
}

void add_lift_off_verdict(const LiftOffVerdict& verdict, Result& result) {
    const Text lift = quantity(verdict.lift_off_N, Unit::N, 3);
    result.add("key", "lift_off_N", lift);
    result.check(
        "lift_off", verdict.status,
        message(verdict.status == Status::pass ? "check.lift_off.met" : "check.lift_off.missed",
                {exact(verdict.thrust_N, Unit::N), lift}),
        verdict.margin);
}

void add_under_thrust(const UnderThrust& loaded, Result& result) {
    result.add("under_thrust", "axial_um", quantity(std::abs(loaded.state.shift_um), Unit::um, 3),
               Origin::derived);
    result.add("under_thrust", "loaded_stiffness_N_um",
               quantity(loaded.state.stiffness_N_um, Unit::N_um, 3), Origin::derived);
    add_preload_margin(loaded.axial_load, result);
}

void add_preload_speed(const PreloadInputs& inputs, const PreloadSpeed& speed, Result& result) {
    const bool oil = inputs.lubrication.oil();
    if (speed.limit)
        present_speed_limit(*inputs.bearing.part, *speed.limit, oil, "gauging", result);
    if (!speed.takes_lubricant)
        result.check("lubrication", Status::caution,
                     message(oil ? "check.lubrication.grease_only" : "check.lubrication.oil_only"));
    add_preload_margin(speed.margin, result);
}

void add_fixed_response(const FixedPreloadOutcome& fixed, Result& result) {
    const ClassFigures& figures = fixed.chosen.figures;
    const PreloadedSet& response = fixed.response;
    const AxialState& state = fixed.under_thrust.state;
    const double loaded_rows = fixed.rows.loaded;
    const double opposing_rows = fixed.rows.opposing;
    const Text hertz = message("source.hertz");
    add_lift_off_verdict(fixed.lift_off, result);
    result.step("lift_off", "F_{lift} = F_{ao} (1 + (n_{1} / n_{2})^{2/3})^{3/2}",
                "{0} × (1 + ({1} / {2})^{2/3})^{3/2}",
                {figures.preload_N, loaded_rows, opposing_rows},
                quantity(fixed.lift_off.lift_off_N, Unit::N, 3), hertz);
    result.add("under_thrust", "loaded_side_N", quantity(state.loaded_N, Unit::N));
    result.add("under_thrust", "opposing_side_N", quantity(state.opposing_N, Unit::N));
    add_under_thrust(fixed.under_thrust, result);
    result.step("approach", "δ_{1} = 1.5 F_{ao} (1 + (n_{2} / n_{1})^{2/3}) / K_{a}",
                "1.5 × {0} × (1 + ({1} / {2})^{2/3}) / {3}",
                {figures.preload_N, opposing_rows, loaded_rows, figures.axial_N_um},
                quantity(response.loaded_um(), Unit::um, 3), hertz);
    result.step("balance", "F_{a} = F_{ao} ((1 + δ / δ_{1})^{3/2} − (1 − δ / δ_{2})^{3/2})",
                "{0} × ((1 + {1} / {2})^{3/2} − max(0, 1 − {1} / {3})^{3/2})",
                {figures.preload_N, state.shift_um, response.loaded_um(), response.opposing_um()},
                quantity(fixed.lift_off.thrust_N, Unit::N), hertz);
    result.figures.push_back(preload_diagram(
        [response](double shift_um) { return response.at_shift(shift_um); }, -response.loaded_um(),
        diagram_overrun * std::max(state.shift_um, response.opposing_um()), state, false));
}

void present_fixed_preload(const PreloadInputs& inputs, const FixedPreloadOutcome& fixed,
                           Result& result) {
    present_opposed_set(fixed.set, result);
    present_preload_class(fixed.chosen, result);
    present_delivery(inputs, fixed, result);
    if (fixed.beyond_classes) add_beyond_classes(fixed.chosen.figures.preload_N, result);
    add_fixed_response(fixed, result);
    if (fixed.speed) add_preload_speed(inputs, *fixed.speed, result);
    if (fixed.spacer) present_spacer_change(*fixed.spacer, result);
    if (fixed.load_uncovered)
        result.check("load_kind", Status::fail, message("check.load_kind.radial"));
    result.tables.push_back(preload_classes_table(fixed.classes));
    result.note("catalogue_preload");
}

void present_spring_preload(const PreloadInputs& inputs, const SpringPreloadOutcome& spring,
                            Result& result) {
    const SprungRows& response = spring.response;
    const Text axial = quantity(response.stiffness_N_um, Unit::N_um, 3);
    result.add("key", "preload_N", exact(response.spring_N, Unit::N));
    result.add("key", "axial_stiffness_N_um", axial, Origin::derived);
    result.step("spring_stiffness", "K_{a} = n K_{pair}(F_{s} / n) / 2", "{0} × {1} / 2",
                {static_cast<double>(spring.rows), spring.pair.axial_N_um}, axial,
                between_classes_source(*inputs.bearing.part));
    if (spring.radial_N_um > 0)
        result.add("key", "radial_stiffness_N_um", quantity(spring.radial_N_um, Unit::N_um, 3),
                   Origin::derived);
    if (spring.beyond_classes) add_beyond_classes(spring.pair.preload_N, result);
    add_lift_off_verdict(spring.lift_off, result);
    result.note("spring", {exact(spring.rows)});
    add_preload_speed(inputs, spring.speed, result);
    if (!spring.under_thrust) return;
    const AxialState& state = spring.under_thrust->state;
    result.add("under_thrust", "loaded_side_N", quantity(state.loaded_N, Unit::N));
    add_under_thrust(*spring.under_thrust, result);
    result.figures.push_back(preload_diagram(
        [response](double shift_um) { return response.at_shift(shift_um); }, -response.pressed_um(),
        diagram_overrun * std::max(state.shift_um, response.pressed_um()), state, true));
}

}  // namespace

void present(const PreloadInputs& inputs, const PreloadOutcome& outcome, Result& result) {
    if (const auto* fixed = std::get_if<FixedPreloadOutcome>(&outcome))
        present_fixed_preload(inputs, *fixed, result);
    if (const auto* spring = std::get_if<SpringPreloadOutcome>(&outcome))
        present_spring_preload(inputs, *spring, result);
    result.figures.push_back(bearing_section(inputs.bearing, {inputs.Fr_N, inputs.Fa_N}));
}

}  // namespace raceway
