#include "analyses/running_in/running_in.hpp"
#include "service/spindle_lubrication.hpp"

namespace raceway {

std::optional<RunningInOutcome> compute(const RunningInInputs& inputs, Context& context) {
    const Bearing& bearing = inputs.bearing;
    if (!is_lubricated_as_spindle(bearing)) {
        return context.refuse(
            "bearing", bearing.is_entered()
                           ? message("input.no_running_in")
                           : message("input.no_running_in_by", {literal(bearing.part->maker)}));
    }
    const double top_rpm = inputs.top_rpm;
    RunningInOutcome outcome{variant_of(bearing)};
    for (int stage = 1; stage <= ContinuousRunIn::stages; ++stage) {
        outcome.continuous.push_back({top_rpm * stage / ContinuousRunIn::stages,
                                      (stage - 1) * inputs.stage_h, stage * inputs.stage_h});
    }
    outcome.intermittent = {top_rpm, inputs.stages, inputs.cycles};
    outcome.slower_start = outcome.intermittent.slow_rpm() < IntermittentRunIn::usual_slow_rpm;
    outcome.takes_lubricant = takes_lubricant(outcome.variant, inputs.oil());
    if (const auto limit = speed_limit(outcome.variant, inputs.oil()))
        outcome.speed =
            RunningInSpeed{limit->rpm(), limit->rpm() / top_rpm, top_rpm <= limit->rpm()};
    outcome.needs_balancing = top_rpm * bearing.part->pitch_mm > balancing_dmn;
    return outcome;
}

}  // namespace raceway
