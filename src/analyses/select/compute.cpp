#include "analyses/select/select.hpp"
#include "catalogue/designation.hpp"
#include "methods/rating/assessment.hpp"

namespace raceway {
namespace {

SizeBound size_bound_of(const Range& range_mm) {
    return {range_mm.min.value_or(0), range_mm.max.value_or(unbounded)};
}

int iso_class_of(LeastAccuracy accuracy) {
    constexpr std::array classes{6, 5, 4, 2};
    return classes.at(static_cast<std::size_t>(accuracy));
}

Scope scope_of(const SelectRequirements& require) {
    return {.sizes = {size_bound_of(require.bore_mm), size_bound_of(require.outside_mm),
                      size_bound_of(require.width_mm)},
            .mounting_holes = require.mounting_holes,
            .accuracy_class = require.accuracy_class ? iso_class_of(*require.accuracy_class) : 0,
            .families = require.families,
            .arrangements = require.arrangements,
            .preload_classes = require.preload_classes};
}

}  // namespace

Compared compare_bearing(const Catalogue& catalogue, const Bearing& bearing,
                         const Conditions& conditions, const Requirements& requirements) {
    const Variant variant = variant_of(bearing);
    const Assessment assessment = assess(variant, conditions, requirements);
    Compared compared{.candidate = make_candidate(variant, compose(catalogue, bearing), assessment),
                      .preload = set_preload(variant)};
    for (const Margin& margin : assessment.margins) {
        if (!margin.met) compared.missed = margin.criterion;
    }
    if (const auto limit = speed_limit(variant, conditions.oil))
        compared.speed_limit_rpm = limit->rpm();
    return compared;
}

std::optional<SelectOutcome> compute(const SelectInputs& inputs, Context& context) {
    SelectOutcome outcome{resolve_conditions(inputs.conditions, context)};
    const Conditions& conditions = outcome.conditions.conditions;
    const Requirements& required = inputs.require.rating;
    if (!context.ok() || !accept_requirements(required, conditions, context)) return std::nullopt;
    for (std::size_t i = 0; i < inputs.compare.size(); ++i) {
        accept_bearing(inputs.compare[i].bearing, member_path(item_path("compare", i), "bearing"),
                       context);
    }
    if (!context.ok()) return std::nullopt;

    std::optional<Selection> selection = search_catalogue(context.catalogue, conditions, required,
                                                          scope_of(inputs.require), context.pause);
    if (!selection) return std::nullopt;
    outcome.selection = std::move(*selection);
    for (const CompareInput& named : inputs.compare) {
        outcome.compared.push_back(
            compare_bearing(context.catalogue, named.bearing.bearing, conditions, required));
    }
    return outcome;
}

}  // namespace raceway
