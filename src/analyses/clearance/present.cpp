// Radial clearance as delivered, mounted and running: its worst case and its distribution.
#include <algorithm>
#include <cmath>
#include <numeric>

#include "analyses/all.hpp"
#include "analyses/clearance/clearance_figures.hpp"
#include "analyses/contact/joins.hpp"
#include "bearing/part_data.hpp"
#include "service/bearing_input.hpp"

namespace raceway {
namespace {

double share_below(const std::vector<double>& sample, double value) {
    return static_cast<double>(std::lower_bound(sample.begin(), sample.end(), value) -
                               sample.begin()) /
           static_cast<double>(sample.size());
}

Text percent(double share) {
    if (share == 0 || share == 1) return exact(100 * share, Unit::percent);
    return quantity(100 * share, Unit::percent, share > 0.99 ? 5 : 2);
}

/// For something that the worst case allows, even if the sample lacks it.
Text how_many(double share) { return share > 0 ? percent(share) : message("check.hardly_any"); }

void add_statistics(const std::vector<double>& sample, const Sampling& sampling, Result& result) {
    const auto count = static_cast<double>(sample.size());
    const double mean_um = std::accumulate(sample.begin(), sample.end(), 0.0) / count;
    double squares = 0;
    for (const double value : sample) squares += (value - mean_um) * (value - mean_um);
    const auto tail = static_cast<std::size_t>(0.00135 * count);  // beyond 3σ
    const double preloaded = share_below(sample, 0);
    result.add("", "preload_probability", quantity(preloaded));
    result.add("scatter", "preload_probability_pct", percent(preloaded));
    result.add("scatter", "probable_um",
               span_text({sample[tail], sample[sample.size() - 1 - tail]}));
    result.add("scatter", "mean_um", micrometres(mean_um));
    result.add("scatter", "standard_deviation_um", micrometres(std::sqrt(squares / count)));
    result.note(sampling.uniform ? "scatter_uniform" : "scatter_normal");
}

void check_operating(const Job& job, const ClearanceRanges& ranges,
                     const std::vector<double>& sample, Result& result) {
    const Span& operating = ranges.operating_um;
    const Span wanted = read_wanted(job);
    if (job.inputs.find("wanted_um")) {
        const bool met = operating.min >= wanted.min && operating.max <= wanted.max;
        const double outside = share_below(sample, wanted.min) + 1 -
                               share_below(sample, std::nextafter(wanted.max, HUGE_VAL));
        // Only the worst case is outside while 99.73 % of the bearings are within.
        result.check("wanted",
                     met ? Status::pass : (outside <= 0.0027 ? Status::caution : Status::fail),
                     message(met ? "check.wanted.met" : "check.wanted.missed",
                             {span_text(operating), how_many(outside)}));
    }
    // A preload that the class, the setting or the wanted range asks for is no surprise.
    const double meant_um =
        std::min({ranges.initial_um.min, job.inputs["target_clearance_um"].number,
                  job.inputs.at("wanted_um[0]").number});
    const bool met = operating.min >= meant_um;
    const char* key = operating.min >= 0
                          ? "check.preloaded.none"
                          : (met ? "check.preloaded.meant" : "check.preloaded.missed");
    result.check("operating_preload", met ? Status::pass : Status::caution,
                 message(key, {span_text(operating), micrometres(-operating.min),
                               how_many(share_below(sample, 0))}));
}

void add_seat(const SeatInput& seat, bool driven, const Span& cold, const Span& running,
              Result& result) {
    const std::string name = seat_name(seat.seat);
    const auto add = [&](const std::string& ending, Text value) {
        result.add("on_" + name, name + "_" + ending, std::move(value)).label =
            message("value.seat." + ending);
    };
    if (!seat.fit_class.empty()) add("fit", literal(seat.fit_class));
    if (!driven) add("deviation_um", limits_text(seat.deviation.value_or(Deviation{})));
    if (!seat.is_given && seat.recommended && seat.recommended->target_interference)
        add("matched_um", limits_text(*seat.recommended->target_interference));
    add("interference_um", span_text(cold));
    add("running_interference_um", span_text(running));
    add("pressure_MPa",
        quantity(fit_stress(seat.fit, std::max(cold.max, running.max)).pressure_MPa, Unit::MPa, 3));
}

void add_rings(const Job& job, const ClearanceInput& input, const ClearanceRanges& ranges,
               Result& result) {
    const Part& part = *job.bearing.part;
    const Raceways& raceways = input.raceways;
    const auto origin = [](bool estimated) { return estimated ? Origin::estimated : Origin::own; };
    if (!input.clearance_class.empty())
        result.add("rings", "clearance_class", literal(input.clearance_class));
    result
        .add("rings", "inner_raceway_mm", quantity(raceways.inner_mm, Unit::mm),
             origin(raceways.inner_estimated))
        .label = message("field.inner_raceway_mm");
    result
        .add("rings", "outer_raceway_mm", quantity(raceways.outer_mm, Unit::mm),
             origin(raceways.outer_estimated))
        .label = message("field.outer_raceway_mm");
    result
        .add("rings", "hoop_stress_MPa",
             quantity(ring_hoop_MPa(input.installation, ranges), Unit::MPa, 3))
        .label = message("value.ring_hoop_MPa");
    if (raceways.inner_estimated || raceways.outer_estimated) result.note("raceways_estimated");
    if (input.housing.fit.far_mm == 0) result.note("massive_housing");
    if (part.family == Family::crossed_roller_ring)
        result.note(part.series == "RA-C" ? "split_ring_clearance" : "clamped_ring_clearance");
    if (part.contact_angle_deg > 0 && part.family != Family::crossed_roller_ring)
        result.note("angular_clearance");
}

void run_clearance(const Job& job, Result& result) {
    result.subject = bearing_subject(job);
    const ClearanceInput input = read_clearance(job, result);
    if (!result.ok()) return;
    const Installation& in = input.installation;
    const ClearanceModel model(in);
    const ClearanceRanges ranges = model.worst(input.tolerances);
    const ClearanceState middle = model.middle(input.tolerances);
    const Sampling sampling{static_cast<std::uint64_t>(job.inputs["seed"].number),
                            job.inputs["distribution"].text == "uniform"};
    const std::vector<double> sample = sample_operating_um(model, input.tolerances, sampling);

    result.add("key", "operating_um", span_text(ranges.operating_um));
    result.add("key", "mounted_um", span_text(ranges.mounted_um));
    result.add("key", "initial_um", span_text(ranges.initial_um));
    add_statistics(sample, sampling, result);
    add_seat(input.shaft, input.driven, ranges.shaft_um, ranges.running_shaft_um, result);
    if (in.set_um) {
        const auto travel = [&](double shaft_um) {
            return quantity((shaft_um + in.smoothing_um) * taper_length / 1000, Unit::mm, 3);
        };
        result.add("on_shaft", "total_drive_up_mm",
                   range(travel(ranges.shaft_um.min), travel(ranges.shaft_um.max)));
    }
    add_seat(input.housing, false, ranges.housing_um, ranges.running_housing_um, result);
    add_rings(job, input, ranges, result);
    check_operating(job, ranges, sample, result);
    for (Check& check : fit_checks(job, input, ranges)) result.checks.push_back(std::move(check));

    add_clearance_working(input, model, result);
    result.figures = {clearance_waterfall(model, middle, ranges),
                      clearance_histogram(sample, ranges.operating_um), tolerance_zones(input)};
    report_clearance_life(job, ranges.operating_um, result);
}

}  // namespace

Analysis clearance_analysis() {
    Fields fields{bearing_field(), wanted_field()};
    for (Field& field : installation_fields()) fields.push_back(std::move(field));
    fields.push_back(
        choice_field("distribution", {"normal", "uniform"}).or_else("normal").advanced());
    fields.push_back(integer_field("seed", 0, 1e9).or_else(1).advanced());
    fields.insert(fields.end(),
                  {number_field("Fr_N", Unit::N, 0, 1e8).under("life_load"),
                   number_field("Fa_N", Unit::N, 0, 1e8)
                       .only_for({Family::crossed_roller_ring, Family::deep_groove}),
                   number_field("M_Nm", Unit::Nm, 0, 1e8).only_for({Family::crossed_roller_ring})});
    return {"clearance", std::move(fields), run_clearance};
}

}  // namespace raceway
