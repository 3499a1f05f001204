#include "compat/analysis/clearance.hpp"

#include "compat/analysis/inputs.hpp"
#include "service/clearance_charts.hpp"
#include "service/fit_checks.hpp"

namespace raceway {
namespace {

/// The members that the two forms of a seat have in common.
template <typename To, typename From>
To seat_as(const From& s) {
    return {s.seat, s.fit_class,    s.deviation, s.recommended, s.is_given,
            s.ring, s.interference, s.fit,       s.yield_MPa};
}

InstalledBearing installed_from(const ClearanceInput& input) {
    return {.shaft = seat_as<ResolvedSeat>(input.shaft),
            .housing = seat_as<ResolvedSeat>(input.housing),
            .raceways = input.raceways,
            .installation = input.installation,
            .tolerances = input.tolerances,
            .clearance_class = input.clearance_class,
            .driven = input.driven};
}

}  // namespace

Fields installation_fields() { return installation_form().fields(); }

Span read_wanted(const Job& job) {
    return wanted_span({optional_number(job.inputs.at("wanted_um[0]")),
                        optional_number(job.inputs.at("wanted_um[1]"))});
}

ClearanceInput read_clearance(const Job& job, Result& result, bool search) {
    Context context = context_of(job, result);
    InstalledBearing installed =
        resolve_installation(job.bearing, installation_form().read(job),
                             search ? OpenChoices::class_and_fits : OpenChoices::none, context);
    installed.open = OpenChoices::none;  // the maker's fits are reported for a search too
    if (result.ok()) present_installation(installed, result);
    return {seat_as<SeatInput>(installed.shaft),
            seat_as<SeatInput>(installed.housing),
            installed.raceways,
            installed.installation,
            installed.tolerances,
            installed.clearance_class,
            installed.driven};
}

Check hoop_check(double hoop_MPa) { return hoop_check(judge_hoop(hoop_MPa)); }

std::vector<Check> fit_checks(const Job& job, const ClearanceInput& input,
                              const ClearanceRanges& ranges) {
    InstalledBearing installed = installed_from(input);
    installed.bearing = job.bearing;
    installed.duty = read_fit_duty(job);
    // Either the input or the designation may name the preloaded class.
    if (input.clearance_class == "CC0") installed.bearing.set_option("clearance", "CC0");
    Result result;
    present_fit_checks(installed, judge_fits(installed, ranges), result);
    return std::move(result.checks);
}

void add_clearance_working(const ClearanceInput& input, const ClearanceModel& model,
                           Result& result) {
    add_clearance_working(input.installation, clearance_budget(installed_from(input), model),
                          result);
}

Figure tolerance_zones(const ClearanceInput& input) {
    return tolerance_zones(installed_from(input));
}

}  // namespace raceway
