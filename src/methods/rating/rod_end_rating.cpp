// The rating of a rod end.
#include "bearing/kind.hpp"
#include "bearing/part_data.hpp"
#include "methods/rating/report.hpp"

namespace raceway {

void report_rod_end_rating(const RatedJob& rated, Result& result) {
    const Conditions& conditions = rated.conditions;
    const Row& row = rated.part().row;
    const double Cs_N = row.number("Cs_N");
    const RodEndRating rating = rate_rod_end(Cs_N, conditions.duty);
    const std::array<double, 2> lowest_fs = rod_end_safety_range(conditions.rod_load);
    const Text source = message("source.thk_rod_end");
    add_checks(rated.assessment.margins, result, lowest_fs[1], "in_range");

    const Text fs = quantity(rating.safety.fs, Unit::none, 3);
    result.add("key", "fs", fs);
    result.step("static_safety", "f_{s} = C_{s} / F_{r}", "{0} / {1}", {Cs_N, rating.safety.P0_N},
                fs, source);
    const Text permitted = quantity(Cs_N / lowest_fs[1], Unit::N);
    result.add("key", "permissible_load_N", permitted);
    result.step("permissible_load", "P = C_{s} / f_{s}", "{0} / {1}", {Cs_N, lowest_fs[1]},
                permitted, source);
    if (const auto step = rating.moving_step) {
        const Motion& motion = conditions.duty[*step].motion;
        result.add("key", "Cd_N", quantity(rating.Cd_N, Unit::N));
        result.step("dynamic_capacity", "C_{d} = C_{s} / max(n, 1)^{1/3}",
                    "{0} / max({1}, 1)^{1/3}", {Cs_N, rod_end_rate(motion)},
                    quantity(rating.Cd_N, Unit::N), source);
        if (motion.swings()) result.note("rod_end_swing");
    }
    add_step_loads(conditions, rating.safety, result);
    add_figure(row, "ratings", "Cs_N", Unit::N, result);
    for (const char* name : {"tilt1_deg", "tilt2_deg", "tilt3_deg"})
        add_figure(row, "ratings", name, Unit::deg, result);
    if (conditions.tilt_deg > row.number("tilt1_deg") &&
        conditions.tilt_deg <= row.number("tilt3_deg")) {
        result.check("tilt_mounting", Status::caution,
                     message("check.tilt_mounting", {exact(row.number("tilt1_deg"), Unit::deg)}));
    }
    constexpr std::array kinds{"constant", "varying", "alternating"};
    result.note(rated.job.inputs.find("load_kind") ? "rod_load" : "rod_load_assumed",
                {message(std::string("rod_load.") +
                         kinds.at(static_cast<std::size_t>(conditions.rod_load))),
                 range(exact(lowest_fs[0]), exact(lowest_fs[1]))});
    if (std::isinf(rating.safety.fs)) result.note("unbounded");
    result.note("rod_end_method");
    add_remarks(row, {"Cs_N"}, result);
    result.figures.insert(
        result.figures.begin(),
        bearing_section(rated.job.bearing, conditions.duty[rating.safety.step].load));
}

}  // namespace raceway
