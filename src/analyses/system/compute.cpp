#include "analyses/system/system.hpp"
#include "catalogue/designation.hpp"

namespace raceway {
namespace {

/// The rating's refusals are moved to the member's own fields, which lie at `path`.
std::optional<RatingOutcome> rate_system_member(const SystemInputs::Member& member,
                                                double load_factor, const std::string& path,
                                                Context& context) {
    if (!accept_bearing(*member.bearing, member_path(path, "bearing"), context))
        return std::nullopt;
    RatingInputs inputs{member.bearing->bearing};
    inputs.conditions.load_factor = load_factor;
    inputs.conditions.duty.steps.push_back({.Fr_N = member.Fr_N,
                                            .Fa_N = member.Fa_N,
                                            .M_Nm = member.M_Nm,
                                            .motion = {.speed_rpm = member.speed_rpm}});
    std::vector<FieldError> errors;
    Context own{context.catalogue, errors};
    std::optional<RatingOutcome> rating = compute(inputs, own);
    for (const FieldError& error : errors) {
        context.errors.push_back(
            {member_path(path, error.field.substr(error.field.rfind('.') + 1)), error.message});
    }
    if (!rating || rating->assessment.L10_h) return rating;
    const Margin* uncovered = rating->assessment.margins.find(Criterion::load_kind);
    return context.refuse(member_path(path, "bearing"),
                          uncovered ? describe(*uncovered) : message("check.life.none"));
}

}  // namespace

std::optional<SystemOutcome> compute(const SystemInputs& inputs, Context& context) {
    SystemOutcome outcome;
    std::vector<CountedLife> lives;
    for (const SystemInputs::Member& given : inputs.bearings) {
        SystemOutcome::Member member{.life = {given.L10_h, given.count}};
        if (given.bearing) {
            member.rating = rate_system_member(given, inputs.load_factor,
                                               item_path("bearings", lives.size()), context);
        }
        if (member.rating) {
            member.life.life = *member.rating->assessment.L10_h;
            member.designation = compose(context.catalogue, given.bearing->bearing);
        }
        lives.push_back(member.life);
        outcome.members.push_back(std::move(member));
    }
    if (!context.ok()) return std::nullopt;
    outcome.L10_h = system_life(lives);
    for (SystemOutcome::Member& member : outcome.members)
        member.failure_share = failure_share(member.life, outcome.L10_h);
    if (const auto least_h = inputs.require.L10_h) {
        outcome.verdict = SystemOutcome::Verdict{*least_h, outcome.L10_h >= *least_h,
                                                 ratio(outcome.L10_h, *least_h)};
    }
    return outcome;
}

}  // namespace raceway
