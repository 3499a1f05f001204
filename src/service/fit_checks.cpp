#include "service/fit_checks.hpp"

#include <algorithm>

#include "bearing/kind.hpp"
#include "catalogue/facts.hpp"
#include "core/fit_stresses.hpp"

namespace raceway {
namespace {

/// A smaller change of a fit is below what can be measured.
constexpr double noticeable_um = 0.5;

Status fit_caution_if(bool holds) { return holds ? Status::caution : Status::pass; }

SeatVerdicts judge_seat(const InstalledBearing& installed, const ResolvedSeat& seat,
                        const Span& cold, const Span& running) {
    const Bearing& bearing = installed.bearing;
    const bool shaft = seat.seat == Seat::shaft;
    SeatVerdicts found{.tightest_um = std::max(cold.max, running.max),
                       .running_um = running,
                       .lost_um = cold.min - running.min};
    found.stress_MPa = seat_tresca_MPa(seat.fit, found.tightest_um);
    if (seat.yield_MPa && found.stress_MPa > *seat.yield_MPa) found.yields = Status::fail;

    const bool tight = found.tightest_um > 0;
    found.adds_preload = fit_caution_if(tight && has_fact(bearing, "preloaded_by_clearance"));
    found.distorts = fit_caution_if(tight && has_fact(bearing, "thin_section"));
    found.loosens =
        fit_caution_if(cold.max > 0 && running.min < 0 && found.lost_um > noticeable_um);

    const bool rotates = shaft != installed.installation.outer_rotates;
    const bool held_otherwise =
        kind_of(*bearing.part).fixing == Fixing::flanges || (shaft && installed.driven);
    found.creeps = fit_caution_if(rotates && !held_otherwise && found.tightest_um <= 0);
    found.seizes = fit_caution_if(!shaft && installed.duty.floating && running.max > 0);
    return found;
}

std::vector<Status> fit_statuses(const FitVerdicts& verdicts) {
    std::vector all{verdicts.hoop.status, verdicts.set_clearance, verdicts.housing_growth,
                    verdicts.temperature};
    for (const SeatVerdicts* seat : {&verdicts.shaft, &verdicts.housing})
        all.insert(all.end(), {seat->yields, seat->adds_preload, seat->distorts, seat->loosens,
                               seat->creeps, seat->seizes});
    return all;
}

}  // namespace

Status FitVerdicts::worst() const {
    const std::vector<Status> all = fit_statuses(*this);
    return *std::max_element(all.begin(), all.end());
}

int FitVerdicts::warnings() const {
    const std::vector<Status> all = fit_statuses(*this);
    return static_cast<int>(std::count_if(all.begin(), all.end(),
                                          [](Status status) { return status != Status::pass; }));
}

HoopVerdict judge_hoop(double hoop_MPa) {
    constexpr double limit_MPa = customary_hoop_limit_MPa;
    if (hoop_MPa <= limit_MPa) return {hoop_MPa, limit_MPa};
    return {hoop_MPa, limit_MPa, Status::caution, limit_MPa / hoop_MPa};
}

FitVerdicts judge_fits(const InstalledBearing& installed, const ClearanceRanges& ranges) {
    const Installation& in = installed.installation;
    const std::optional<double>& limit_C = installed.bearing.part->traits.temperature_limit_C;
    return {
        .shaft = judge_seat(installed, installed.shaft, ranges.shaft_um, ranges.running_shaft_um),
        .housing =
            judge_seat(installed, installed.housing, ranges.housing_um, ranges.running_housing_um),
        .hoop = judge_hoop(ring_hoop_MPa(in, ranges)),
        .least_mounted_um = ranges.mounted_um.min,
        .set_clearance =
            in.set_um && ranges.mounted_um.min < *in.set_um ? Status::fail : Status::pass,
        .housing_growth = fit_caution_if(in.outer_rotates && in.outer.far_mm == 0 &&
                                         ClearanceModel(in).spin.clearance_um > noticeable_um),
        .temperature = fit_caution_if(limit_C && std::max(in.inner_C, in.outer_C) > *limit_C)};
}

}  // namespace raceway
