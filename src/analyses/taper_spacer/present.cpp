// The spacer that sets a tapered-bore roller bearing's clearance.
// Source: NSK Super Precision Bearings, part 6, section 3.4.
#include <algorithm>
#include <cmath>

#include "analyses/all.hpp"
#include "bearing/part_data.hpp"
#include "service/bearing_input.hpp"
#include "service/clearance_input.hpp"

namespace raceway {
namespace {

/// A GN gauge's dial moves two divisions for a micrometre of clearance.
constexpr double divisions_per_um = 2;

Text nsk() { return message("source.nsk.taper"); }

double add_factor(const RingFit& fit, double ratio, Result& result) {
    const auto printed = printed_drive_up_factor(ratio);
    const double K = printed.value_or(taper_length / transfer_factor(fit));
    const Text shown = printed ? exact(K) : quantity(K);
    result.add("taper", "drive_up_factor", shown, printed ? Origin::own : Origin::derived);
    if (printed) {
        result.step("drive_up_factor", "K(k_{0})", "K({0})", {ratio}, shown, nsk());
        return K;
    }
    result.note("drive_up_derived");
    result.step("drive_up_factor", "K = 12 (1 − k^{2} k_{0}^{2}) / (k (1 − k_{0}^{2}))",
                "12 × (1 − {0}^{2} × {1}^{2}) / ({0} × (1 − {1}^{2}))", {fit.ring_ratio(), ratio},
                shown, message("source.lame_rings"));
    return K;
}

double add_raceway_change(const Part& part, double fit_um, Result& result) {
    const double h = part.series == "NN30" || part.series == "N10" ? 0.62 : 0.7;
    const double change_um = std::min(0.0, fit_um) * h;
    const Text shown = quantity(change_um, Unit::um, 3);
    const bool borrowed = part.series == "NNU49";
    result.add("taper", "raceway_change_um", shown, borrowed ? Origin::derived : Origin::own);
    result.step("raceway_change", "Δr_{e} = min(0, D_{h} − D) h", "min(0, {0}) × {1}", {fit_um, h},
                shown, nsk());
    if (borrowed) result.note("shrinkage_borrowed");
    if (std::abs(fit_um) > 2) result.note("taper_housing_fit");
    return change_um;
}

/// From first contact with the taper, for the ends of the clearance class.
void add_whole_travel(const Job& job, const RingFit& fit, double K, double raceway_um,
                      Result& result) {
    const auto initial = printed_clearance_um(job.catalogue, job.bearing);
    if (!initial) return;
    const double target_um = job.inputs["target_clearance_um"].number;
    const auto travel_mm = [&](double um) {
        return std::max(0.0, drive_up_mm(K, um, target_um, raceway_um));
    };
    const Text code = literal(clearance_class(job.bearing));
    if (job.bearing.option("clearance").empty()) result.note("clearance_class_assumed", {code});
    result.add("taper", "total_drive_up_mm",
               range(quantity(travel_mm(initial->min), Unit::mm, 3),
                     quantity(travel_mm(initial->max), Unit::mm, 3)));
    if (travel_mm(initial->min) == 0)
        result.check("taper_grip", Status::caution, message("check.taper_grip", {code}));
    result.checks.push_back(
        hoop_check(fit_stress(fit, travel_mm(initial->max) * 1000 / taper_length).ring_hoop_MPa));
}

void run_taper_spacer(const Job& job, Result& result) {
    result.subject = bearing_subject(job);
    if (!has_tapered_bore(job.bearing))
        return result.refuse("bearing", message("input.not_tapered"));
    const Part& part = *job.bearing.part;
    const double ratio = job.inputs["shaft_bore_ratio"].number;
    const double L_mm = job.inputs["gauge_width_mm"].number;
    const double target_um = job.inputs["target_clearance_um"].number;
    const auto reading = optional_number(job.inputs["gn_reading"]);
    const double measured_um =
        reading ? *reading / divisions_per_um : job.inputs["measured_clearance_um"].number;
    const RingFit fit{part.bore_mm, raceway_diameters(job.bearing).inner_mm, ratio * part.bore_mm};

    const double K = add_factor(fit, ratio, result);
    // A GN gauge is set to the outer ring in its housing, so its reading includes that fit.
    const double raceway_um =
        reading ? 0 : add_raceway_change(part, job.inputs["housing_fit_um"].number, result);
    const double further_mm = drive_up_mm(K, measured_um, target_um, raceway_um);
    const Text further = quantity(further_mm, Unit::mm, 3);
    if (further_mm >= L_mm)
        return result.refuse("gauge_width_mm", message("input.no_spacer_left", {further}));
    // To the micrometre.
    const int digits = 4 + static_cast<int>(std::log10(std::max(1.0, L_mm - further_mm)));
    const Text width = quantity(L_mm - further_mm, Unit::mm, digits);
    result.add("key", "spacer_width_mm", width, result.find("drive_up_factor")->origin).label =
        message("value.taper_spacer_mm");
    result.add("key", "drive_up_mm", further).label = message("value.further_drive_up_mm");
    result.add("key", "gn_target_reading", exact(target_um * divisions_per_um));
    std::rotate(result.values.begin(), result.values.end() - 3, result.values.end());
    result.step("taper_spacer", "L_{a} = L − K (Δr_{m} − Δr + Δr_{e})",
                "{0} − {1} × ({2} − {3} + {4}) / 1000",
                {L_mm, K, measured_um, target_um, raceway_um}, width, nsk());
    result.step("gn_reading", "2 Δr", "2 × {0}", {target_um}, exact(target_um * divisions_per_um),
                nsk());
    result.note("gn_gauge");
    result.check("spacer", further_mm < 0 ? Status::caution : Status::pass,
                 message(further_mm < 0 ? "check.taper_spacer.back" : "check.taper_spacer.on",
                         {width, quantity(std::abs(further_mm), Unit::mm, 3)}));
    // NSK measures at about 5 µm; twice that is taken as too much.
    if (!reading && (measured_um < 1 || measured_um > 10))
        result.check("measurement", Status::caution, message("check.taper_measurement"));
    add_whole_travel(job, fit, K, raceway_um, result);
}

}  // namespace

Analysis taper_spacer_analysis() {
    return {
        "taper_spacer",
        {designation_field(),
         number_field("target_clearance_um", Unit::um, -100, 1000).required().under("clearance"),
         number_field("shaft_bore_ratio", Unit::none, 0, 0.95).or_else(0),
         selector_field("@gauge", {"dial", "gn"}).under("measurement"),
         number_field("measured_clearance_um", Unit::um, 0, 1000).required().when("@gauge", "dial"),
         number_field("housing_fit_um", Unit::um, -200, 200).or_else(0).when("@gauge", "dial"),
         number_field("gn_reading", Unit::none, -200, 600).required().when("@gauge", "gn"),
         number_field("gauge_width_mm", Unit::mm, 0, 1000).above_min().required()},
        run_taper_spacer};
}

}  // namespace raceway
