// What can go wrong with a pair of fits, whatever the clearance.
#include <algorithm>

#include "bearing/variant.hpp"
#include "service/clearance_input.hpp"

namespace raceway {
namespace {

/// A customary limit for through-hardened rings; neither catalogue prints one.
constexpr double hoop_limit_MPa = 120;
/// A smaller change of a fit is below what can be measured.
constexpr double noticeable_um = 0.5;

void check_seat(const Job& job, const ClearanceInput& input, const SeatInput& seat,
                const Span& cold, const Span& running, std::vector<Check>& checks) {
    const std::string name = seat_name(seat.seat);
    const bool shaft = seat.seat == Seat::shaft;
    const auto add = [&](const std::string& id, Status status, const Text& a, const Text& b = {}) {
        checks.push_back({name + "_" + id, status,
                          message("check.seat." + id, {message("field." + name), a, b})});
    };
    const Part& part = *job.bearing.part;
    const bool crossed = part.family == Family::crossed_roller_ring;
    const double tightest_um = std::max(cold.max, running.max);
    if (seat.yield_MPa) {
        const FitStress stress = fit_stress(seat.fit, tightest_um);
        // Tresca: in a housing the hoop stress and the pressure have opposite signs.
        const double MPa =
            shaft ? -stress.mate_hoop_MPa : stress.mate_hoop_MPa + stress.pressure_MPa;
        if (MPa > *seat.yield_MPa)
            add("yield", Status::fail, quantity(MPa, Unit::MPa, 3),
                exact(*seat.yield_MPa, Unit::MPa));
    }
    if (crossed && tightest_um > 0) {
        if (input.clearance_class == "CC0" || job.bearing.option("clearance") == "CC0")
            add("cc0", Status::caution, micrometres(tightest_um));
        if (part.series == "RAU" && part.width_mm == 5)
            add("thin", Status::caution, micrometres(tightest_um));
    }
    const double lost_um = cold.min - running.min;
    if (cold.max > 0 && running.min < 0 && lost_um > noticeable_um)
        add("loosens", Status::caution, micrometres(lost_um), micrometres(-running.min));
    // A crossed roller ring is held by its flanges or bolts, and not by its fit.
    const bool rotates = shaft != input.installation.outer_rotates;
    if (!crossed && rotates && cold.max <= 0 && running.max <= 0 && !(shaft && input.driven))
        add("creeps", Status::caution, micrometres(-running.min));
    if (!shaft && job.inputs["floating"].number != 0 && running.max > 0)
        add("seizes", Status::caution, micrometres(running.max));
}

}  // namespace

double ring_hoop_MPa(const Installation& in, const ClearanceRanges& ranges) {
    const RingFit& fit = in.inner;
    const double spin_MPa =
        spin_hoop_MPa(fit.ring, fit.seat_mm, fit.raceway_mm, in.outer_rotates ? 0 : in.speed_rpm);
    return std::max(fit_stress(fit, ranges.shaft_um.max).ring_hoop_MPa,
                    fit_stress(fit, ranges.running_shaft_um.max).ring_hoop_MPa + spin_MPa);
}

Check hoop_check(double hoop_MPa) {
    const bool met = hoop_MPa <= hoop_limit_MPa;
    return {"hoop_stress", met ? Status::pass : Status::caution,
            message(met ? "check.ring_hoop.met" : "check.ring_hoop.missed",
                    {quantity(hoop_MPa, Unit::MPa, 3), exact(hoop_limit_MPa, Unit::MPa)}),
            met ? std::nullopt : std::optional(hoop_limit_MPa / hoop_MPa)};
}

std::vector<Check> fit_checks(const Job& job, const ClearanceInput& input,
                              const ClearanceRanges& ranges) {
    const Installation& in = input.installation;
    std::vector<Check> checks;
    check_seat(job, input, input.shaft, ranges.shaft_um, ranges.running_shaft_um, checks);
    check_seat(job, input, input.housing, ranges.housing_um, ranges.running_housing_um, checks);
    checks.push_back(hoop_check(ring_hoop_MPa(in, ranges)));
    if (in.set_um && ranges.mounted_um.min < *in.set_um)
        checks.push_back({"set_clearance", Status::fail,
                          message("check.set_clearance", {micrometres(ranges.mounted_um.min)})});
    if (in.outer_rotates && in.outer.far_mm == 0 &&
        ClearanceModel(in).spin.clearance_um > noticeable_um)
        checks.push_back({"housing_growth", Status::caution, message("check.housing_growth")});
    const auto limit_C =
        job.bearing.is_entered() ? std::nullopt : temperature_limit_C(*job.bearing.part);
    if (limit_C && std::max(in.inner_C, in.outer_C) > *limit_C)
        checks.push_back({"temperature", Status::caution,
                          message("check.ring_too_hot", {exact(*limit_C, Unit::celsius)})});
    return checks;
}

}  // namespace raceway
