#include "catalogue/facts.hpp"
#include "service/fit_checks.hpp"

namespace raceway {
namespace {

/// The key of the maker's own advice, or else of words that are no maker's.
std::string fit_advice_key(const Bearing& bearing, const char* fact, const char* otherwise) {
    const std::string& own = fact_text(bearing, fact);
    return own.empty() ? otherwise : own;
}

void present_seat_checks(const Bearing& bearing, const ResolvedSeat& seat,
                         const SeatVerdicts& found, Result& result) {
    const std::string name = seat_name(seat.seat);
    const auto add = [&](const char* id, Status status, const std::string& key, const Text& a,
                         const Text& b = {}) {
        if (status != Status::pass)
            result.check(name + "_" + id, status, message(key, {message("field." + name), a, b}));
    };
    const Text tightest = micrometres(found.tightest_um);
    const Text play = micrometres(-found.running_um.min);
    add("yield", found.yields, "check.seat.yield", quantity(found.stress_MPa, Unit::MPa, 3),
        exact(seat.yield_MPa.value_or(0), Unit::MPa));
    add("cc0", found.adds_preload,
        fit_advice_key(bearing, "preloaded_fit_advice", "check.seat.adds_preload"), tightest);
    add("thin", found.distorts, fit_advice_key(bearing, "thin_fit_advice", "check.seat.distorts"),
        tightest);
    add("loosens", found.loosens, "check.seat.loosens", micrometres(found.lost_um), play);
    add("creeps", found.creeps, "check.seat.creeps", play);
    add("seizes", found.seizes, "check.seat.seizes", micrometres(found.running_um.max));
}

}  // namespace

Check hoop_check(const HoopVerdict& verdict) {
    const bool met = verdict.status == Status::pass;
    return {
        "hoop_stress", verdict.status,
        message(met ? "check.ring_hoop.met" : "check.ring_hoop.missed",
                {quantity(verdict.stress_MPa, Unit::MPa, 3), exact(verdict.limit_MPa, Unit::MPa)}),
        verdict.margin};
}

void present_fit_checks(const InstalledBearing& installed, const FitVerdicts& verdicts,
                        Result& result) {
    const Bearing& bearing = installed.bearing;
    present_seat_checks(bearing, installed.shaft, verdicts.shaft, result);
    present_seat_checks(bearing, installed.housing, verdicts.housing, result);
    result.checks.push_back(hoop_check(verdicts.hoop));
    if (verdicts.set_clearance != Status::pass)
        result.check("set_clearance", verdicts.set_clearance,
                     message("check.set_clearance", {micrometres(verdicts.least_mounted_um)}));
    if (verdicts.housing_growth != Status::pass)
        result.check("housing_growth", verdicts.housing_growth, message("check.housing_growth"));
    const std::optional<double>& limit_C = bearing.part->traits.temperature_limit_C;
    if (verdicts.temperature != Status::pass && limit_C)
        result.check("temperature", verdicts.temperature,
                     message("check.ring_too_hot", {exact(*limit_C, Unit::celsius)}));
}

}  // namespace raceway
