// NSK's two schedules for running a new spindle in.
#include "analyses/all.hpp"
#include "bearing/part_data.hpp"
#include "core/lubrication.hpp"
#include "drawing/plot.hpp"
#include "methods/rating/speed_report.hpp"
#include "service/bearing_input.hpp"
#include "service/conditions.hpp"

namespace raceway {
namespace {

/// `points` are times and speeds.
Figure schedule_figure(const std::string& name, Unit time, std::vector<Point> points,
                       double top_rpm) {
    return {name, message("figure." + name + ".caption"),
            [=, points = std::move(points)](double width, const Locale& locale) {
                Plot plot(width, locale, {message("figure.time"), time, 0, points.back().x},
                          {message("column.speed_rpm"), Unit::rpm, 0, top_rpm});
                // Piece by piece, as a burst's corner is too sharp for a joined line.
                const Stroke stroke{Ink::accent, time == Unit::hours ? 2.0 : 1.0};
                for (std::size_t i = 1; i < points.size(); ++i)
                    plot.curve({points[i - 1], points[i]}, stroke);
                return plot.finish();
            }};
}

void add_continuous(double top_rpm, double stage_h, Result& result) {
    constexpr int stages = ContinuousRunIn::stages;
    Table table{"continuous",
                {column("step"), column("speed_rpm", Unit::rpm), column("duration_h", Unit::hours),
                 column("end_h", Unit::hours)}};
    std::vector<Point> points{{0, 0}};
    for (int stage = 1; stage <= stages; ++stage) {
        const double rpm = top_rpm * stage / stages;
        table.rows.push_back({exact(stage), quantity(rpm, Unit::rpm), exact(stage_h, Unit::hours),
                              quantity(stage * stage_h, Unit::hours, 3)});
        points.push_back({(stage - 1) * stage_h, rpm});
        points.push_back({stage * stage_h, rpm});
    }
    const Text total = quantity(stages * stage_h, Unit::hours, 3);
    result.add("key", "continuous_h", total);
    result.step("continuous", "t = 10 t_{s}", "10 × {0}", {stage_h}, total,
                message("source.nsk.running_in"));
    result.tables.push_back(std::move(table));
    result.figures.push_back(schedule_figure("continuous", Unit::hours, points, top_rpm));
}

void add_intermittent(const IntermittentRunIn& plan, Result& result) {
    using Plan = IntermittentRunIn;
    Table table{"intermittent",
                {column("run"), column("speed_rpm", Unit::rpm),
                 column("duration_min", Unit::minutes), column("end_min", Unit::minutes)}};
    const auto add = [&](Text run, double rpm, double minutes, double end_min) {
        table.rows.push_back({std::move(run), quantity(rpm, Unit::rpm),
                              exact(minutes, Unit::minutes), exact(end_min, Unit::minutes)});
    };
    add(message("run.steady"), plan.slow_rpm(), Plan::slow_min, Plan::slow_min);
    std::vector<Point> points{
        {0, plan.slow_rpm()}, {Plan::slow_min, plan.slow_rpm()}, {Plan::slow_min, 0}};
    for (int stage = 1; stage <= plan.stages; ++stage) {
        add(message("run.bursts", {exact(plan.cycles)}), plan.stage_rpm(stage),
            plan.cycles * Plan::cycle_min, plan.stage_end_min(stage));
        for (int cycle = 0; cycle < plan.cycles; ++cycle) {
            const double start_min = points.back().x;
            points.push_back({start_min + Plan::cycle_min / 2, plan.stage_rpm(stage)});
            points.push_back({start_min + Plan::cycle_min, 0});
        }
    }
    add(message("run.steady"), plan.top_rpm, Plan::final_min, plan.total_min());
    points.push_back({points.back().x, plan.top_rpm});
    points.push_back({plan.total_min(), plan.top_rpm});
    const Text total = exact(plan.total_min(), Unit::minutes);
    result.add("key", "intermittent_min", total);
    result.step("intermittent", "t = 15 + s c + 60", "15 + {0} × {1} + 60",
                {static_cast<double>(plan.stages), static_cast<double>(plan.cycles)}, total,
                message("source.nsk.running_in"));
    result.tables.push_back(std::move(table));
    result.figures.push_back(schedule_figure("intermittent", Unit::minutes, points, plan.top_rpm));
    if (plan.slow_rpm() < 500) result.note("slow_start");
}

void check_speed(const Variant& variant, bool oil, double top_rpm, Result& result) {
    if (!takes_lubricant(variant, oil)) {
        return result.check(
            "lubrication", Status::fail,
            message(oil ? "check.lubrication.grease_only" : "check.lubrication.oil_only"));
    }
    const auto limit = speed_limit(variant, oil);
    if (!limit) return;
    report_speed_limit(variant, oil, "speed", result);
    const bool met = top_rpm <= limit->rpm();
    result.check("speed", met ? Status::pass : Status::fail,
                 message(met ? "check.speed.met" : "check.speed.missed",
                         {exact(top_rpm, Unit::rpm), quantity(limit->rpm(), Unit::rpm)}),
                 limit->rpm() / top_rpm);
}

void run_running_in(const Job& job, Result& result) {
    const Part& part = *job.bearing.part;
    if (part.maker == "THK" || part.family == Family::crossed_roller_ring)
        return result.refuse("bearing", message("input.no_running_in"));
    const double top_rpm = job.inputs["speed_rpm"].number;
    const bool oil = job.inputs["lubricant"].text == "oil";
    result.subject = bearing_subject(job);
    result.note("running_in", {exact(running_in_target_C, Unit::celsius),
                               exact(running_in_limit_C, Unit::celsius)});
    add_continuous(top_rpm, job.inputs["stage_h"].number, result);
    add_intermittent({top_rpm, static_cast<int>(job.inputs["stages"].number),
                      static_cast<int>(job.inputs["cycles"].number)},
                     result);
    result.add("key", "housing_limit_C", exact(running_in_limit_C, Unit::celsius));
    check_speed(variant_of(job.bearing), oil, top_rpm, result);
    result.note("running_in_drive");
    if (top_rpm * part.pitch_mm > 1e6) result.note("running_in_balance");
    if (oil) result.note("running_in_oil");
}

}  // namespace

Analysis running_in_analysis() {
    using Steady = ContinuousRunIn;
    return {"running_in",
            {bearing_field(),
             number_field("speed_rpm", Unit::rpm, 10, 1e6)
                 .required()
                 .labelled("field.top_speed")
                 .under("conditions"),
             choice_field("lubricant", {"grease", "oil"})
                 .or_else("grease")
                 .with_option_keys(lubricant_field().option_prefix),
             number_field("stage_h", Unit::hours, Steady::least_stage_h, Steady::most_stage_h)
                 .or_else(Steady::least_stage_h)
                 .under("continuous"),
             integer_field("stages", 8, 10).or_else(8).under("intermittent"),
             integer_field("cycles", 5, 20).or_else(10)},
            run_running_in};
}

}  // namespace raceway
