#include "service/clearance_input.hpp"

#include "bearing/kind.hpp"
#include "catalogue/facts.hpp"
#include "core/duty.hpp"
#include "core/taper.hpp"
#include "service/bearing_input.hpp"

namespace raceway {
namespace {

Span span_or_zero(const std::optional<Deviation>& limits) {
    return span_of(limits.value_or(Deviation{}));
}

void resolve_initial_clearance(const InstallationInputs& inputs, InstalledBearing& installed,
                               Context& context) {
    const Bearing& bearing = installed.bearing;
    Span& initial = installed.tolerances.initial_um;
    if (inputs.initial_um) {
        initial = span_or_zero(closed_limits(*inputs.initial_um, "initial_um", context));
        return;
    }
    if (const auto own_um = bearing.part->row.figure("clearance_um");
        own_um && bearing.is_entered()) {
        initial = {*own_um, *own_um};
        return;
    }
    installed.clearance_class = clearance_class(bearing);
    if (installed.open == OpenChoices::class_and_fits && !installed.clearance_class.empty() &&
        fact_row(bearing, "clearance_table"))
        return;
    if (const auto printed = printed_clearance_um(bearing)) {
        initial = *printed;
        installed.class_assumed = bearing.option("clearance").empty();
    } else {
        context.refuse("initial_um", message("input.no_clearance_table"));
    }
}

/// Decides whether a drive-up stands in for the shaft's fit.
void resolve_taper(const InstallationInputs& inputs, InstalledBearing& installed,
                   Context& context) {
    const bool fitted = inputs.shaft.seat.has_fit();
    const bool tapered = has_tapered_bore(installed.bearing);
    bool set = false;
    for (const auto& [name, given] : {std::pair{"drive_up_mm", inputs.drive_up_mm},
                                      {"target_clearance_um", inputs.target_clearance_um}}) {
        if (!given) continue;
        if (!tapered && !installed.bearing.is_entered()) {
            context.refuse(name, message("input.not_tapered"));
        } else if (set || fitted) {
            context.refuse(name, message("input.set_twice"));
        }
        set = true;
    }
    installed.driven = set || (tapered && !fitted);
    if (!tapered || set) return;
    if (installed.open == OpenChoices::class_and_fits && !fitted) {
        context.refuse("target_clearance_um", message("input.needs_set"));
    } else {
        installed.unset_taper = fitted ? UnsetTaper::fitted : UnsetTaper::not_driven;
    }
}

Raceways resolve_raceways(const Bearing& bearing, const InstallationInputs& inputs,
                          Context& context) {
    const Raceways own = raceway_diameters(bearing);
    const std::optional<double>& inner_mm = inputs.inner_raceway_mm;
    const std::optional<double>& outer_mm = inputs.outer_raceway_mm;
    const Raceways raceways{inner_mm.value_or(own.inner_mm), outer_mm.value_or(own.outer_mm),
                            own.inner_estimated && !inner_mm, own.outer_estimated && !outer_mm};
    const auto require_between = [&](const char* name, double value, double low, double high) {
        if (context.ok() && (value <= low || value >= high))
            context.refuse(name, message("input.raceway_outside",
                                         {quantity(low, Unit::mm), quantity(high, Unit::mm)}));
    };
    const Part& part = *bearing.part;
    if (outer_mm)
        require_between("outer_raceway_mm", *outer_mm, inner_mm ? part.bore_mm : raceways.inner_mm,
                        part.outside_mm);
    require_between("inner_raceway_mm", raceways.inner_mm, part.bore_mm, raceways.outer_mm);
    require_between("outer_raceway_mm", raceways.outer_mm, raceways.inner_mm, part.outside_mm);
    return raceways;
}

Installation installation_of(const InstallationInputs& inputs, const InstalledBearing& installed) {
    const Material elements = installed.ceramic ? silicon_nitride : Material{};
    return {.inner = installed.shaft.fit,
            .outer = installed.housing.fit,
            .shaft_C = inputs.shaft.temperature_C.value_or(inputs.inner_ring_C),
            .inner_C = inputs.inner_ring_C,
            .element_C = inputs.element_C.value_or(inputs.inner_ring_C),
            .outer_C = inputs.outer_ring_C,
            .housing_C = inputs.housing.temperature_C.value_or(inputs.outer_ring_C),
            .element_expansion_per_K = elements.expansion_per_K,
            .speed_rpm = inputs.speed_rpm,
            .outer_rotates = installed.duty.outer_rotates,
            .smoothing_um = inputs.smoothing_um,
            .set_um = inputs.target_clearance_um};
}

void take_seat_tolerances(const InstallationInputs& inputs, InstalledBearing& installed) {
    Tolerances& tolerances = installed.tolerances;
    tolerances.housing_um = span_or_zero(installed.housing.deviation);
    tolerances.outside_um = span_or_zero(installed.housing.ring.deviation);
    if (installed.driven) {
        const double driven_um = taper_interference_um(inputs.drive_up_mm.value_or(0));
        tolerances.shaft_um = {driven_um, driven_um};
    } else {
        tolerances.shaft_um = span_or_zero(installed.shaft.deviation);
        tolerances.bore_um = span_or_zero(installed.shaft.ring.deviation);
    }
}

std::optional<SpinGrowth> spin_growth_of(const Installation& in) {
    if (in.speed_rpm == 0) return std::nullopt;
    const RingFit& fit = in.outer_rotates ? in.outer : in.inner;
    SpinGrowth growth{spin_growth_um(fit.ring, fit.raceway_mm, fit.seat_mm, in.speed_rpm),
                      spin_growth_um(fit.ring, fit.seat_mm, fit.raceway_mm, in.speed_rpm)};
    if (fit.is_inner() || fit.far_mm > 0)
        growth.mate_um = spin_growth_um(fit.mate, fit.seat_mm, fit.far_mm, in.speed_rpm);
    return growth;
}

}  // namespace

Span wanted_span(const Range& wanted_um) {
    return {wanted_um.min.value_or(-unbounded), wanted_um.max.value_or(unbounded)};
}

std::optional<Span> printed_clearance_um(const Bearing& bearing) {
    const Row row = fact_row(bearing, "clearance_table");
    const std::string code = clearance_class(bearing);
    const auto least_um = row.figure(code + "_min_um");
    if (!least_um) return std::nullopt;
    return Span{*least_um, row.number(code + "_max_um")};
}

InstalledBearing resolve_installation(const Bearing& bearing, const InstallationInputs& inputs,
                                      OpenChoices open, Context& context) {
    const Part& part = *bearing.part;
    InstalledBearing installed{.bearing = bearing,
                               .duty = resolve_fit_duty(part, inputs.duty),
                               .ceramic = part.ceramic || has_fact(bearing, "ceramic_option"),
                               .open = open};
    require_entered(bearing, "bore_mm outside_mm", context);
    if (kind_of(part).movement != Movement::turning || part.traits.housed)
        context.refuse("bearing", message("input.no_radial_clearance"));
    if (!context.ok()) return installed;

    resolve_initial_clearance(inputs, installed, context);
    resolve_taper(inputs, installed, context);
    const bool needs_fits = open == OpenChoices::none;
    installed.shaft = resolve_seat(
        bearing, Seat::shaft, inputs.shaft.seat, installed.duty,
        {.fit = needs_fits && !installed.driven, .ring_limits = !installed.driven}, context);
    installed.housing = resolve_seat(bearing, Seat::housing, inputs.housing.seat, installed.duty,
                                     {.fit = needs_fits}, context);
    installed.raceways = resolve_raceways(bearing, inputs, context);
    installed.shaft.fit.raceway_mm = installed.raceways.inner_mm;
    installed.housing.fit.raceway_mm = installed.raceways.outer_mm;
    installed.installation = installation_of(inputs, installed);
    take_seat_tolerances(inputs, installed);
    return installed;
}

ClearanceBudget clearance_budget(const InstalledBearing& installed, const ClearanceModel& model) {
    return {model, model.worst(installed.tolerances), model.middle(installed.tolerances),
            spin_growth_of(installed.installation)};
}

}  // namespace raceway
