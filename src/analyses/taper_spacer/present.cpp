#include <algorithm>
#include <cmath>

#include "analyses/taper_spacer/taper_spacer.hpp"

namespace raceway {
namespace {

Text taper_method_source() { return message("source.nsk.taper"); }

/// To the micrometre.
Text spacer_width_text(double width_mm) {
    return quantity(width_mm, Unit::mm, 4 + static_cast<int>(std::log10(std::max(1.0, width_mm))));
}

void present_drive_up_factor(const TaperSpacerInputs& inputs, const DriveUpFactor& factor,
                             Result& result) {
    const double ratio = inputs.shaft_bore_ratio;
    if (factor.printed) {
        result.add("taper", "drive_up_factor", exact(factor.K));
        result.step("drive_up_factor", "K(k_{0})", "K({0})", {ratio}, exact(factor.K),
                    taper_method_source());
        return;
    }
    result.add("taper", "drive_up_factor", quantity(factor.K), Origin::derived);
    if (factor.maker_prints_some) {
        result.note("drive_up_derived");
    } else {
        result.note("drive_up_unprinted", {literal(inputs.bearing.part->maker)});
    }
    result.step("drive_up_factor", "K = 12 (1 − k^{2} k_{0}^{2}) / (k (1 − k_{0}^{2}))",
                "12 × (1 − {0}^{2} × {1}^{2}) / ({0} × (1 − {1}^{2}))", {factor.ring_ratio, ratio},
                quantity(factor.K), message("source.lame_rings"));
}

void present_raceway_change(const TaperSpacerInputs& inputs, const RacewayChange& raceway,
                            Result& result) {
    const Text shown = quantity(raceway.change_um, Unit::um, 3);
    const bool own = raceway.from_maker && raceway.borrowed_note.empty();
    result.add("taper", "raceway_change_um", shown, own ? Origin::own : Origin::derived);
    result.step("raceway_change", "Δr_{e} = min(0, D_{h} − D) h", "min(0, {0}) × {1}",
                {inputs.housing_fit_um, raceway.shrinkage}, shown,
                raceway.from_maker ? taper_method_source() : message("source.lame_rings"));
    if (!raceway.from_maker)
        result.note("shrinkage_unprinted", {literal(inputs.bearing.part->maker)});
    if (!raceway.borrowed_note.empty()) result.note(raceway.borrowed_note);
    if (raceway.beyond_advice) result.note("taper_housing_fit");
}

void present_whole_travel(const WholeTravel& whole, Result& result) {
    const Text code = literal(whole.clearance_class);
    if (whole.class_assumed) result.note("clearance_class_assumed", {code});
    result.add("taper", "total_drive_up_mm",
               range(quantity(whole.travel_mm.min, Unit::mm, 3),
                     quantity(whole.travel_mm.max, Unit::mm, 3)));
    if (!whole.grips)
        result.check("taper_grip", Status::caution, message("check.taper_grip", {code}));
    result.checks.push_back(hoop_check(whole.hoop));
}

}  // namespace

void present(const TaperSpacerInputs& inputs, const TaperSpacerOutcome& outcome, Result& result) {
    const Text width = spacer_width_text(outcome.spacer_mm);
    const std::optional<double>& reading = outcome.gn_target_reading;
    result
        .add("key", "spacer_width_mm", width,
             outcome.factor.printed ? Origin::own : Origin::derived)
        .label = message("value.taper_spacer_mm");
    result.add("key", "drive_up_mm", quantity(outcome.further_mm, Unit::mm, 3)).label =
        message("value.further_drive_up_mm");
    if (reading) result.add("key", "gn_target_reading", exact(*reading));

    present_drive_up_factor(inputs, outcome.factor, result);
    if (outcome.raceway) present_raceway_change(inputs, *outcome.raceway, result);
    result.step("taper_spacer", "L_{a} = L − K (Δr_{m} − Δr + Δr_{e})",
                "{0} − {1} × ({2} − {3} + {4}) / 1000",
                {inputs.gauge_width_mm, outcome.factor.K, outcome.measured_um,
                 inputs.target_clearance_um, outcome.raceway ? outcome.raceway->change_um : 0},
                width, taper_method_source());
    if (reading) {
        result.step("gn_reading", "2 Δr", "2 × {0}", {inputs.target_clearance_um}, exact(*reading),
                    taper_method_source());
        result.note("gn_gauge");
    }

    result.check("spacer", outcome.too_far ? Status::caution : Status::pass,
                 message(outcome.too_far ? "check.taper_spacer.back" : "check.taper_spacer.on",
                         {width, quantity(std::abs(outcome.further_mm), Unit::mm, 3)}));
    if (outcome.poor_measurement)
        result.check("measurement", Status::caution, message("check.taper_measurement"));
    if (outcome.whole) present_whole_travel(*outcome.whole, result);
}

}  // namespace raceway
