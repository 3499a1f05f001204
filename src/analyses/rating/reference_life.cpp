#include "analyses/rating/reference_life.hpp"

#include "bearing/kind.hpp"
#include "core/contact/contact_duty.hpp"

namespace raceway {
namespace {

/// Two lives within this factor agree as well as life methods do, and need no explanation.
constexpr double large_life_difference = 1.5;
/// Of the heaviest element's load, above which its centrifugal force is named as the cause.
constexpr double telling_centrifugal_share = 0.1;

std::optional<ReferenceLife::Cause> cause_of_difference(double life_ratio,
                                                        const BearingModel& model,
                                                        const ContactOutcome& heaviest) {
    using Cause = ReferenceLife::Cause;
    if (life_ratio > large_life_difference)
        return model.geometry().has_balls() ? Cause::balls : Cause::rollers;
    if (life_ratio >= 1 / large_life_difference) return std::nullopt;
    if (heaviest.heaviest.centrifugal_N > telling_centrifugal_share * heaviest.Qmax_N)
        return Cause::speed;
    return model.clearance_mm < 0 ? Cause::preload : Cause::few;
}

ContactTerms reference_terms(const RatedBearing& rated, const Requirements& required, double C_N) {
    const Conditions& conditions = rated.conditions;
    const RingSide turning = required.rotating_ring.value_or(usual_rotating_ring(rated.part()));
    // A bearing that carries no moment by itself is held square by its shaft.
    return {.C_N = C_N * conditions.factors.temperature_factor,
            .held_tilt = kind_of(rated.part()).carries_moment ? std::nullopt : std::optional(0.0),
            .outer_turns = turning == RingSide::outer,
            .thrust_reversed = conditions.reversing_thrust,
            .load_factor = conditions.factors.load_factor};
}

}  // namespace

ReferenceComparison compare_with_reference(const RatedBearing& rated, const Requirements& required,
                                           const Catalogue& catalogue) {
    const auto catalogue_h = rated.assessment.L10_h;
    if (!catalogue_h || !has_contact_model(rated.part()) || rated.assessment.needs_partner)
        return {};
    if (rated.conditions.duty.size() > max_reference_steps) return {.duty_too_long = true};
    // A bearing that the solver refuses still has its rating.
    std::vector<FieldError> ignored;
    Context aside{catalogue, ignored};
    const auto bearing = resolve_contact_bearing(rated.bearing, {}, "", aside);
    if (!bearing) return {};
    const ContactDuty duty = solve_duty(bearing->model, rated.conditions.duty,
                                        reference_terms(rated, required, bearing->geometry.C_N));
    if (duty.balance != Balance::found || std::isinf(duty.life_rev)) return {};

    ReferenceLife life{*bearing, duty.life_rev, life_h(duty.life_rev, duty.mean_rpm)};
    life.over_catalogue = life.L10r_h / *catalogue_h;
    life.differs_by =
        cause_of_difference(life.over_catalogue, bearing->model, duty.heaviest.outcome);
    if (required.L10_h && life.L10r_h < *required.L10_h && *catalogue_h >= *required.L10_h)
        life.missed_h = required.L10_h;
    return {std::move(life)};
}

}  // namespace raceway
