// Presents the rating of a rod end.
#include "bearing/kind.hpp"
#include "bearing/part_data.hpp"
#include "methods/rating/report.hpp"
#include "methods/rating/rod_end_outcome.hpp"

namespace raceway {
namespace {

void add_rod_end_capacities(const RodEndOutcome& outcome, Result& result) {
    const RodEndRating& rating = outcome.rating;
    const Text source = message("source.thk_rod_end");
    const Text fs = quantity(rating.safety.fs, Unit::none, 3);
    result.add("key", "fs", fs);
    result.step("static_safety", "f_{s} = C_{s} / F_{r}", "{0} / {1}",
                {outcome.Cs_N, rating.safety.P0_N}, fs, source);
    const Text permitted = quantity(outcome.permissible_N, Unit::N);
    result.add("key", "permissible_load_N", permitted);
    result.step("permissible_load", "P = C_{s} / f_{s}", "{0} / {1}",
                {outcome.Cs_N, outcome.lowest_fs[1]}, permitted, source);
    if (!rating.moving_step) return;
    result.add("key", "Cd_N", quantity(rating.Cd_N, Unit::N));
    result.step("dynamic_capacity", "C_{d} = C_{s} / max(n, 1)^{1/3}", "{0} / max({1}, 1)^{1/3}",
                {outcome.Cs_N, outcome.rate_per_min}, quantity(rating.Cd_N, Unit::N), source);
}

void add_rod_end_notes(const Conditions& conditions, const RodEndOutcome& outcome, Result& result) {
    const auto step = outcome.rating.moving_step;
    if (step && conditions.duty[*step].motion.swings()) result.note("rod_end_swing");
    constexpr std::array loads{"constant", "varying", "alternating"};
    result.note(conditions.rod_load_given ? "rod_load" : "rod_load_assumed",
                {message(std::string("rod_load.") +
                         loads.at(static_cast<std::size_t>(conditions.rod_load))),
                 range(exact(outcome.lowest_fs[0]), exact(outcome.lowest_fs[1]))});
    if (std::isinf(outcome.rating.safety.fs)) result.note("unbounded");
    result.note("rod_end_method");
}

}  // namespace

void RodEndOutcome::present_checks(const RatedBearing& rated, Result& result) const {
    present_margins(rated.assessment.margins, advice, result);
    if (!free_tilt_deg) return;
    result.check("tilt_mounting", Status::caution,
                 message("check.tilt_mounting", {exact(*free_tilt_deg, Unit::deg),
                                                 maker_or_author(rated.part(), "author.thk")}));
}

void RodEndOutcome::present_details(const RatedBearing& rated, Result& result) const {
    const Conditions& conditions = rated.conditions;
    const Row& row = rated.part().row;
    add_rod_end_capacities(*this, result);
    add_step_loads(conditions, rating.safety, result);
    add_figure(row, "ratings", "Cs_N", Unit::N, result);
    for (const char* name : {"tilt1_deg", "tilt2_deg", "tilt3_deg"})
        add_figure(row, "ratings", name, Unit::deg, result);
    add_rod_end_notes(conditions, *this, result);
    add_remarks(row, {"Cs_N"}, result);
    result.figures.insert(result.figures.begin(),
                          bearing_section(rated.bearing, conditions.duty[rating.safety.step].load));
}

}  // namespace raceway
