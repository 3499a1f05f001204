#include "analyses/clearance/clearance.hpp"
#include "service/clearance_charts.hpp"

namespace raceway {
namespace {

Text sample_percent(double share) {
    if (share == 0 || share == 1) return exact(100 * share, Unit::percent);
    return quantity(100 * share, Unit::percent, share > 0.99 ? 5 : 2);
}

/// For something that the worst case allows, even if the sample lacks it.
Text how_many(double share) {
    return share > 0 ? sample_percent(share) : message("check.hardly_any");
}

void present_scatter(const ClearanceInputs& inputs, const ClearanceOutcome& outcome,
                     Result& result) {
    const Scatter& scatter = outcome.scatter_um;
    result.add("", "preload_probability", quantity(outcome.share_preloaded));
    result.add("scatter", "preload_probability_pct", sample_percent(outcome.share_preloaded));
    result.add("scatter", "probable_um", span_text(scatter.probable));
    result.add("scatter", "mean_um", micrometres(scatter.mean));
    result.add("scatter", "standard_deviation_um", micrometres(scatter.standard_deviation));
    result.note(inputs.distribution == SizeDistribution::uniform ? "scatter_uniform"
                                                                 : "scatter_normal");
}

void present_seat_values(const ClearanceOutcome& outcome, Seat which, Result& result) {
    const bool shaft = which == Seat::shaft;
    const ResolvedSeat& seat = shaft ? outcome.installed.shaft : outcome.installed.housing;
    const ClearanceRanges& ranges = outcome.budget.ranges;
    const std::string name = seat_name(which);
    const auto add = [&](const std::string& ending, Text value) {
        result.add("on_" + name, name + "_" + ending, std::move(value)).label =
            message("value.seat." + ending);
    };
    if (!seat.fit_class.empty()) add("fit", literal(seat.fit_class));
    if (!shaft || !outcome.installed.driven)
        add("deviation_um", limits_text(seat.deviation.value_or(Deviation{})));
    if (!seat.is_given && seat.recommended && seat.recommended->target_interference)
        add("matched_um", limits_text(*seat.recommended->target_interference));
    add("interference_um", span_text(shaft ? ranges.shaft_um : ranges.housing_um));
    add("running_interference_um",
        span_text(shaft ? ranges.running_shaft_um : ranges.running_housing_um));
    add("pressure_MPa",
        quantity(shaft ? outcome.shaft_pressure_MPa : outcome.housing_pressure_MPa, Unit::MPa, 3));
}

void present_ring_values(const ClearanceOutcome& outcome, Result& result) {
    const InstalledBearing& installed = outcome.installed;
    const auto add_raceway = [&](const std::string& name, double mm, bool estimated) {
        result
            .add("rings", name, quantity(mm, Unit::mm), estimated ? Origin::estimated : Origin::own)
            .label = message("field." + name);
    };
    if (!installed.clearance_class.empty())
        result.add("rings", "clearance_class", literal(installed.clearance_class));
    add_raceway("inner_raceway_mm", installed.raceways.inner_mm,
                installed.raceways.inner_estimated);
    add_raceway("outer_raceway_mm", installed.raceways.outer_mm,
                installed.raceways.outer_estimated);
    result.add("rings", "hoop_stress_MPa", quantity(outcome.fits.hoop.stress_MPa, Unit::MPa, 3))
        .label = message("value.ring_hoop_MPa");
    note_assumed_sizes(installed, result);
    if (!outcome.clamping_note.empty()) result.note(outcome.clamping_note);
    if (outcome.angular) result.note("angular_clearance");
}

void present_operating_checks(const ClearanceOutcome& outcome, Result& result) {
    const Span& operating = outcome.budget.ranges.operating_um;
    if (const auto& wanted = outcome.wanted) {
        result.check(
            "wanted", wanted->status,
            message(wanted->status == Status::pass ? "check.wanted.met" : "check.wanted.missed",
                    {span_text(operating), how_many(wanted->share_outside)}));
    }
    const bool unmeant = outcome.preload == OperatingPreload::unmeant;
    const char* key = unmeant ? "check.preloaded.missed" : "check.preloaded.meant";
    if (outcome.preload == OperatingPreload::none) key = "check.preloaded.none";
    result.check("operating_preload", unmeant ? Status::caution : Status::pass,
                 message(key, {span_text(operating), micrometres(-operating.min),
                               how_many(outcome.share_preloaded)}));
}

}  // namespace

void present(const ClearanceInputs& inputs, const ClearanceOutcome& outcome, Result& result) {
    const InstalledBearing& installed = outcome.installed;
    const ClearanceBudget& budget = outcome.budget;
    const ClearanceRanges& ranges = budget.ranges;
    present_installation(installed, result);
    result.add("key", "operating_um", span_text(ranges.operating_um));
    result.add("key", "mounted_um", span_text(ranges.mounted_um));
    result.add("key", "initial_um", span_text(ranges.initial_um));
    present_scatter(inputs, outcome, result);
    present_seat_values(outcome, Seat::shaft, result);
    if (const auto& travel = outcome.total_drive_up_mm)
        result.add("on_shaft", "total_drive_up_mm",
                   range(quantity(travel->min, Unit::mm, 3), quantity(travel->max, Unit::mm, 3)));
    present_seat_values(outcome, Seat::housing, result);
    present_ring_values(outcome, result);
    present_operating_checks(outcome, result);
    present_fit_checks(installed, outcome.fits, result);

    add_clearance_working(installed.installation, budget, result);
    result.figures = {clearance_waterfall(budget.model, budget.middle, ranges),
                      clearance_histogram(outcome.sample_um, ranges.operating_um),
                      tolerance_zones(installed)};
    present_clearance_life(outcome.life, result);
}

}  // namespace raceway
