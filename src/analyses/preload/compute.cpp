#include <algorithm>

#include "analyses/preload/preload.hpp"
#include "catalogue/facts.hpp"
#include "methods/rating/assessment.hpp"

namespace raceway {
namespace {

Margin margin_at_most(Criterion criterion, double actual, double limit) {
    Margins margins;
    margins.at_most(criterion, actual, limit);
    return *margins.begin();
}

LiftOffVerdict judge_lift_off(double thrust_N, double limit_N, Status beyond) {
    return {thrust_N, limit_N, thrust_N < limit_N ? Status::pass : beyond,
            ratio(limit_N, thrust_N)};
}

UnderThrust judge_thrust(const Variant& variant, const AxialState& state, double row_N) {
    const double limit_N = variant.part->permissible_axial_N /
                           (variant.is_unit() ? variant.arrangement->rows.loaded : 1);
    if (limit_N == 0) return {state};
    return {state, margin_at_most(Criterion::axial_load, row_N, limit_N)};
}

PreloadSpeed judge_preload_speed(const PreloadInputs& inputs, const Variant& variant) {
    const bool oil = inputs.lubrication.oil();
    PreloadSpeed speed{speed_limit(variant, oil), takes_lubricant(variant, oil)};
    if (speed.limit && inputs.speed_rpm > 0)
        speed.margin = margin_at_most(Criterion::speed, inputs.speed_rpm, speed.limit->rpm());
    return speed;
}

/// Between two classes, the heavier one's speed limit holds.
std::optional<PreloadSpeed> speed_at_preload(const PreloadInputs& inputs, Variant set,
                                             const PreloadTable& table, double preload_N) {
    for (const ClassFigures& known : table.classes()) {
        if (known.preload_N < preload_N) continue;
        set.preload = known.printed;
        return judge_preload_speed(inputs, set);
    }
    return std::nullopt;
}

/// Null if none is asked for, or if it is refused.
const ClassFigures* resolve_target_class(const PreloadInputs& inputs, const PreloadTable& table,
                                         Context& context) {
    if (!inputs.target_class) return nullptr;
    if (const ClassFigures* target = table.find(*inputs.target_class)) return target;
    const Part& part = *inputs.bearing.part;
    std::vector<std::string> codes;
    codes.reserve(part.preloads.size());
    for (const PreloadClass& printed : part.preloads) codes.push_back(printed.code);
    context.refuse("target_class", message("input.no_such_class",
                                           {literal(part.designation), literal_list(codes)}));
    return nullptr;
}

void work_out_delivery(const PreloadInputs& inputs, FixedPreloadOutcome& fixed) {
    const ClassFigures& figures = fixed.chosen.figures;
    const SetFactors& factors = figures.factors;
    const double pair_N_um = figures.axial_N_um / factors.axial_stiffness;
    fixed.pair = {figures.preload_N / factors.preload, pair_N_um,
                  figures.radial_N_um / pair_N_um / factors.radial_stiffness};
    fixed.own_factors = has_fact(inputs.bearing, "prints_set_factors");
    if (figures.clearance_um)
        fixed.gauging_load_N = fact_row(inputs.bearing, "gauging_load_table").figure("load_N");
    const auto factor = starting_torque_factor(inputs.bearing, inputs.lubrication.oil());
    if (figures.torque_Nm && factor) fixed.starting_torque_Nm = *figures.torque_Nm * *factor;
}

void compare_classes(const PreloadInputs& inputs, const PreloadTable& table,
                     FixedPreloadOutcome& fixed) {
    const Load load{inputs.Fr_N, inputs.Fa_N};
    const Conditions conditions{.duty = {{load, {inputs.speed_rpm}}},
                                .most = {.load = load},
                                .reversing_thrust = inputs.reversed};
    Variant set = fixed.set.variant;
    for (const ClassFigures& figures : table.classes()) {
        set.preload = figures.printed;
        const auto limit = speed_limit(set, inputs.lubrication.oil());
        fixed.classes.push_back({figures, lift_off_N(fixed.rows, figures.preload_N),
                                 limit ? std::optional(limit->rpm()) : std::nullopt,
                                 assess(set, conditions, {}).L10_h});
    }
    fixed.load_uncovered = uncovered_load(set, conditions) != nullptr;
}

std::optional<PreloadOutcome> compute_fixed_preload(const PreloadInputs& inputs, Context& context) {
    const auto set = resolve_opposed_set(inputs.bearing, context);
    if (!set) return std::nullopt;
    const Variant& variant = set->variant;
    const PreloadTable table(variant);
    const ChosenClass chosen = inputs.preload_N
                                   ? ChosenClass{table.at(*inputs.preload_N)}
                                   : resolve_preload_class(inputs.bearing, variant, table, context);
    const ClassFigures* target = resolve_target_class(inputs, table, context);
    if (!context.ok()) return std::nullopt;

    const double preload_N = chosen.figures.preload_N;
    RowCount rows = variant.arrangement->rows;
    if (inputs.reversed) std::swap(rows.loaded, rows.opposing);
    FixedPreloadOutcome fixed{*set, chosen, rows,
                              PreloadedSet(rows, preload_N, chosen.figures.axial_N_um)};
    fixed.beyond_classes = !table.covers(preload_N);
    work_out_delivery(inputs, fixed);
    fixed.lift_off = judge_lift_off(inputs.Fa_N, lift_off_N(rows, preload_N), Status::caution);
    const AxialState state = fixed.response.under(inputs.Fa_N);
    fixed.under_thrust = judge_thrust(
        variant, state, std::max(state.loaded_N / rows.loaded, state.opposing_N / rows.opposing));
    fixed.speed = speed_at_preload(inputs, variant, table, preload_N);
    if (target) fixed.spacer = spacer_change(variant, table, chosen.figures, *target);
    compare_classes(inputs, table, fixed);
    return fixed;
}

/// The rows that face one way, as a set of their own.
Variant loaded_side_of(Variant variant) {
    const int rows = variant.arrangement->rows.loaded;
    variant.preload = nullptr;
    for (const Arrangement& arrangement : arrangements()) {
        if (arrangement.rows.loaded == rows && !arrangement.rows.opposed())
            variant.arrangement = &arrangement;
    }
    return variant;
}

std::optional<PreloadOutcome> compute_spring_preload(const PreloadInputs& inputs, double spring_N,
                                                     Context& context) {
    Variant pair = variant_of(inputs.bearing);
    if (pair.part->preloads.empty()) return context.refuse("bearing", message("input.no_preloads"));
    if (pair.is_unit()) return context.refuse("spring_N", message("input.no_spring"));
    const Variant side = loaded_side_of(pair);
    const int rows = side.arrangement->rows.loaded;
    pair.arrangement = &find_arrangement("DB");
    const PreloadTable table(pair);

    SpringPreloadOutcome spring{rows, table.at(spring_N / rows)};
    spring.response = {spring_N, tandem_stiffness_N_um(rows, spring.pair.axial_N_um)};
    spring.radial_N_um = tandem_stiffness_N_um(rows, spring.pair.radial_N_um);
    spring.beyond_classes = !table.covers(spring.pair.preload_N);
    // Once the spring gives way, nothing holds the shaft.
    spring.lift_off = judge_lift_off(inputs.reversed ? inputs.Fa_N : 0, spring_N, Status::fail);
    spring.speed = judge_preload_speed(inputs, side);
    if (spring.lift_off.status == Status::pass) {
        const AxialState state = under_spring(spring_N, spring.response.stiffness_N_um,
                                              inputs.reversed ? -inputs.Fa_N : inputs.Fa_N);
        spring.under_thrust = judge_thrust(side, state, state.loaded_N / rows);
    }
    return spring;
}

}  // namespace

std::optional<PreloadOutcome> compute(const PreloadInputs& inputs, Context& context) {
    if (inputs.spring_N) return compute_spring_preload(inputs, *inputs.spring_N, context);
    return compute_fixed_preload(inputs, context);
}

}  // namespace raceway
