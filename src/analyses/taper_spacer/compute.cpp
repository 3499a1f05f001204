#include <algorithm>
#include <cmath>

#include "analyses/taper_spacer/taper_spacer.hpp"
#include "catalogue/facts.hpp"
#include "core/taper.hpp"

namespace raceway {
namespace {

/// The method measures at about 5 µm of play; twice that is taken as too much.
constexpr Span measurable_play_um{1, 10};
/// How loose or tight a housing the method with the GN gauge advises at most.
constexpr double advised_housing_fit_um = 2;

bool uses_gn_gauge(const Bearing& bearing) {
    return fact_text(bearing, "taper_method") == "gn_gauge";
}

DriveUpFactor drive_up_factor_of(const TaperSpacerInputs& inputs, const RingFit& fit) {
    const auto printed = uses_gn_gauge(inputs.bearing)
                             ? printed_drive_up_factor(inputs.shaft_bore_ratio)
                             : std::nullopt;
    return {printed.value_or(derived_drive_up_factor(fit)), printed.has_value(),
            uses_gn_gauge(inputs.bearing), fit.ring_ratio()};
}

RacewayChange raceway_change_of(const Bearing& bearing, double fit_um) {
    const auto printed = fact_number(bearing, "raceway_shrinkage");
    const RingFit in_massive_steel{bearing.part->outside_mm, raceway_diameters(bearing).outer_mm};
    const double shrinkage = printed.value_or(transfer_factor(in_massive_steel));
    return {.change_um = outer_raceway_change_um(fit_um, shrinkage),
            .shrinkage = shrinkage,
            .from_maker = printed.has_value(),
            .borrowed_note = fact_text(bearing, "raceway_shrinkage_note"),
            .beyond_advice = uses_gn_gauge(bearing) && std::abs(fit_um) > advised_housing_fit_um};
}

std::optional<WholeTravel> whole_travel_of(const TaperSpacerInputs& inputs, const RingFit& fit,
                                           double K, double raceway_um) {
    const auto initial = printed_clearance_um(inputs.bearing);
    if (!initial) return std::nullopt;
    const auto travel_from = [&](double um) {
        return std::max(0.0, drive_up_mm(K, um, inputs.target_clearance_um, raceway_um));
    };
    const Span travel_mm{travel_from(initial->min), travel_from(initial->max)};
    return WholeTravel{
        .clearance_class = clearance_class(inputs.bearing),
        .class_assumed = inputs.bearing.option("clearance").empty(),
        .travel_mm = travel_mm,
        .grips = travel_mm.min > 0,
        .hoop = judge_hoop(fit_stress(fit, taper_interference_um(travel_mm.max)).ring_hoop_MPa)};
}

}  // namespace

std::optional<TaperSpacerOutcome> compute(const TaperSpacerInputs& inputs, Context& context) {
    const Bearing& bearing = inputs.bearing;
    const Part& part = *bearing.part;
    if (!has_tapered_bore(bearing)) return context.refuse("bearing", message("input.not_tapered"));
    if (inputs.gn_reading && !uses_gn_gauge(bearing))
        return context.refuse("gn_reading", message("input.no_gn_gauge", {literal(part.maker)}));

    const RingFit fit{part.bore_mm, raceway_diameters(bearing).inner_mm,
                      inputs.shaft_bore_ratio * part.bore_mm};
    TaperSpacerOutcome outcome{.factor = drive_up_factor_of(inputs, fit)};
    if (inputs.gn_reading) {
        outcome.measured_um = *inputs.gn_reading / gn_divisions_per_um;
    } else {
        outcome.measured_um = inputs.measured_clearance_um;
        outcome.raceway = raceway_change_of(bearing, inputs.housing_fit_um);
        outcome.poor_measurement = outcome.measured_um < measurable_play_um.min ||
                                   outcome.measured_um > measurable_play_um.max;
    }
    const double K = outcome.factor.K;
    const double raceway_um = outcome.raceway ? outcome.raceway->change_um : 0;
    outcome.further_mm =
        drive_up_mm(K, outcome.measured_um, inputs.target_clearance_um, raceway_um);
    if (outcome.further_mm >= inputs.gauge_width_mm)
        return context.refuse(
            "gauge_width_mm",
            message("input.no_spacer_left", {quantity(outcome.further_mm, Unit::mm, 3)}));
    outcome.spacer_mm = inputs.gauge_width_mm - outcome.further_mm;
    outcome.too_far = outcome.further_mm < 0;
    if (uses_gn_gauge(bearing))
        outcome.gn_target_reading = inputs.target_clearance_um * gn_divisions_per_um;
    outcome.whole = whole_travel_of(inputs, fit, K, raceway_um);
    return outcome;
}

}  // namespace raceway
