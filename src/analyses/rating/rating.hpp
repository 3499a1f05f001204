#pragma once

#include <memory>
#include <optional>

#include "analyses/rating/reference_life.hpp"
#include "service/conditions.hpp"

/// Life and static safety of one bearing under a duty.
namespace raceway {

struct RatingInputs {
    Bearing bearing;
    ConditionsInput conditions;
    Requirements require;
};

struct RatingOutcome {
    ResolvedConditions resolved;
    Variant variant;
    Assessment assessment;
    /// Null if the kind does not cover the loads: a life that left some out would mislead.
    std::unique_ptr<const MethodOutcome> method;
    ReferenceComparison reference;

    [[nodiscard]] RatedBearing rated(const Bearing& bearing) const {
        return {bearing, variant, resolved.conditions, assessment};
    }
};

[[nodiscard]] std::optional<RatingOutcome> compute(const RatingInputs& inputs, Context& context);
void present(const RatingInputs& inputs, const RatingOutcome& outcome, Result& result);

/// The checks alone, for an analysis that rates bearings on its way.
[[nodiscard]] std::vector<Check> rating_checks(const Bearing& bearing,
                                               const RatingOutcome& outcome);

}  // namespace raceway
