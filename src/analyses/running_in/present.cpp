#include "analyses/running_in/running_in.hpp"
#include "drawing/plot.hpp"
#include "methods/rating/speed_report.hpp"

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

void add_continuous(const RunningInInputs& inputs, const std::vector<ContinuousStage>& stages,
                    Result& result) {
    Table table{"continuous",
                {column("step"), column("speed_rpm", Unit::rpm), column("duration_h", Unit::hours),
                 column("end_h", Unit::hours)}};
    std::vector<Point> points{{0, 0}};
    int number = 0;
    for (const ContinuousStage& stage : stages) {
        table.rows.push_back({exact(++number), quantity(stage.rpm, Unit::rpm),
                              exact(inputs.stage_h, Unit::hours),
                              quantity(stage.end_h, Unit::hours, 3)});
        points.push_back({stage.start_h, stage.rpm});
        points.push_back({stage.end_h, stage.rpm});
    }
    const Text total = quantity(stages.back().end_h, Unit::hours, 3);
    result.add("key", "continuous_h", total);
    result.step("continuous", "t = 10 t_{s}", "10 × {0}", {inputs.stage_h}, total,
                message("source.nsk.running_in"));
    result.tables.push_back(std::move(table));
    result.figures.push_back(schedule_figure("continuous", Unit::hours, points, inputs.top_rpm));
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
}

void add_running_in_speed(const RunningInInputs& inputs, const RunningInOutcome& outcome,
                          Result& result) {
    if (!outcome.takes_lubricant) {
        return result.check(
            "lubrication", Status::fail,
            message(inputs.oil() ? "check.lubrication.grease_only" : "check.lubrication.oil_only"));
    }
    if (!outcome.speed) return;
    const RunningInSpeed& speed = *outcome.speed;
    report_speed_limit(outcome.variant, inputs.oil(), "speed", result);
    result.check("speed", speed.met ? Status::pass : Status::fail,
                 message(speed.met ? "check.speed.met" : "check.speed.missed",
                         {exact(inputs.top_rpm, Unit::rpm), quantity(speed.limit_rpm, Unit::rpm)}),
                 speed.margin);
}

}  // namespace

void present(const RunningInInputs& inputs, const RunningInOutcome& outcome, Result& result) {
    const Text limit = exact(running_in_limit_C, Unit::celsius);
    result.note("running_in", {exact(running_in_target_C, Unit::celsius), limit});
    add_continuous(inputs, outcome.continuous, result);
    add_intermittent(outcome.intermittent, result);
    if (outcome.slower_start) result.note("slow_start");
    result.add("key", "housing_limit_C", limit);
    add_running_in_speed(inputs, outcome, result);
    result.note("running_in_drive");
    if (outcome.needs_balancing) result.note("running_in_balance");
    if (inputs.oil()) result.note("running_in_oil");
}

}  // namespace raceway
