#include "analyses/all.hpp"
#include "analyses/running_in/running_in.hpp"
#include "service/bearing_input.hpp"
#include "service/conditions.hpp"

namespace raceway {
namespace {

Form<RunningInInputs> running_in_form() {
    using In = RunningInInputs;
    using Steady = ContinuousRunIn;
    const In usual;
    return {input(&In::bearing, bearing_field()),
            input(&In::top_rpm, number_field("speed_rpm", Unit::rpm, 10, 1e6)
                                    .required()
                                    .labelled("field.top_speed")
                                    .under("conditions")),
            input(&In::lubricant, choice_field("lubricant", {"grease", "oil"})
                                      .or_else("grease")
                                      .with_option_keys(lubricant_field().option_prefix)),
            input(&In::stage_h,
                  number_field("stage_h", Unit::hours, Steady::least_stage_h, Steady::most_stage_h)
                      .or_else(usual.stage_h)
                      .under("continuous")),
            input(&In::stages,
                  integer_field("stages", 8, 10).or_else(usual.stages).under("intermittent")),
            input(&In::cycles, integer_field("cycles", 5, 20).or_else(usual.cycles))};
}

}  // namespace

Analysis running_in_analysis() { return make_analysis<running_in_form>("running_in"); }

}  // namespace raceway
