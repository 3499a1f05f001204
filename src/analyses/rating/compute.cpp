#include "analyses/rating/rating.hpp"
#include "core/rating_limits.hpp"
#include "methods/rating/assessment.hpp"
#include "service/bearing_input.hpp"

namespace raceway {
namespace {

/// The fields that a step gives, though they have no meaning for a part that slides, or does not.
std::vector<const char*> foreign_step_fields(const DutyStepInput& step, bool slides) {
    std::vector<const char*> names;
    if (slides) {
        if (step.motion.speed_rpm > 0) names.push_back("speed_rpm");
        if (step.motion.swing_deg > 0) names.push_back("swing_deg");
        if (step.loads) names.push_back("loads");
    } else {
        if (step.motion.stroke_mm > 0) names.push_back("stroke_mm");
        if (step.MA_Nm > 0) names.push_back("MA_Nm");
        if (step.MB_Nm > 0) names.push_back("MB_Nm");
        if (step.MC_Nm > 0) names.push_back("MC_Nm");
    }
    return names;
}

/// Such a motion or load is a slip, and no result. Only the first step that has one is named.
void refuse_other_motions(const Kind& kind, const DutyInput& duty, Context& context) {
    const bool slides = kind.movement == Movement::sliding;
    for (std::size_t i = 0; i < duty.steps.size() && context.ok(); ++i) {
        for (const char* name : foreign_step_fields(duty.steps[i], slides)) {
            context.refuse(member_path(item_path("duty", i), name),
                           message(slides ? "input.not_for_tables" : "input.tables_only"));
        }
    }
}

/// What a part that a user entered must have to be rated under these conditions.
void require_ratings(const Bearing& bearing, const Conditions& conditions, Context& context) {
    if (!bearing.is_entered()) return;
    const Part& part = *bearing.part;
    const Kind& kind = kind_of(part);
    const bool has_own_angle = kind.thrust == Thrust::one_way && !kind.rated_axially;
    const bool lubricated = conditions.factors.lubrication.has_value();
    const bool by_thrust = conditions.most.load.Fa_N > 0 && kind.thrust != Thrust::none &&
                           needs_f0(part.contact_angle_deg);
    require_entered(bearing, has_own_angle ? "kind C_N contact_angle_deg" : "kind C_N", context);
    // A moment is rated as a load on the pitch circle, and its limit follows from C0.
    if (kind.carries_moment || by_thrust || (lubricated && !part.row.figure("Cu_N")))
        require_entered(bearing, "C0_N", context);
    if (kind.carries_moment || lubricated) require_entered(bearing, "pitch_mm", context);
    if (has_own_angle && context.ok() && !has_load_factors(part.contact_angle_deg))
        context.refuse("bearing.contact_angle_deg", message("input.no_load_factors"));
}

}  // namespace

std::optional<RatingOutcome> compute(const RatingInputs& inputs, Context& context) {
    const Kind& kind = kind_of(*inputs.bearing.part);
    refuse_other_motions(kind, inputs.conditions.duty, context);
    RatingOutcome outcome{resolve_conditions(inputs.conditions, context)};
    if (!context.ok()) return std::nullopt;
    const Conditions& conditions = outcome.resolved.conditions;
    accept_requirements(inputs.require, conditions, context);
    require_ratings(inputs.bearing, conditions, context);
    if (!context.ok()) return std::nullopt;

    outcome.variant = variant_of(inputs.bearing);
    outcome.assessment = assess(outcome.variant, conditions, inputs.require);
    if (uncovered_load(outcome.variant, conditions)) return outcome;
    const RatedBearing rated = outcome.rated(inputs.bearing);
    outcome.method = kind.rating->compute(rated);
    outcome.reference = compare_with_reference(rated, inputs.require, context.catalogue);
    return outcome;
}

}  // namespace raceway
