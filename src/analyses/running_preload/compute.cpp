#include <algorithm>
#include <array>
#include <cmath>

#include "analyses/running_preload/running_preload.hpp"
#include "core/contact/contact_duty.hpp"
#include "core/contact/hertz.hpp"

namespace raceway {
namespace {

/// Less than this is the solver's rounding, and no preload.
constexpr double vanished_preload_N = 1e-6;
/// So that rounding does not call a preload heavy that has not changed.
constexpr double unchanged_preload_factor = 1.001;
/// A preload of this many static ratings is far past denting, and not worth solving for.
constexpr double most_static_ratings = 3;
/// A ball that is squeezed by more than its diameter over this is beyond Hertz's theory.
constexpr double ball_over_most_squeeze = 50;

SeatInterference resolve_interference(const Bearing& bearing, Seat seat, const MeasuredSeat& input,
                                      Context& context) {
    const bool needs_fit = !input.interference_um;
    const ResolvedSeat resolved =
        resolve_seat(bearing, seat, input.given, resolve_fit_duty(*bearing.part, {}),
                     {needs_fit, needs_fit}, context);
    SeatInterference taken{resolved.fit};
    if (input.interference_um) {
        if (resolved.is_given)
            context.refuse(seat_name(seat) + ".interference_um",
                           message("input.conflict", {message("field.fit")}));
        taken.um = *input.interference_um;
    } else {
        std::optional<Deviation> target;
        if (!resolved.is_given && resolved.recommended)
            target = resolved.recommended->target_interference;
        taken.is_target = target.has_value();
        taken.range_um = span_of(target.value_or(resolved.interference.value_or(Deviation{})));
        taken.um = taken.range_um->middle();
    }
    taken.tight_um = std::max(taken.um, 0.0);
    return taken;
}

std::optional<OpposedSet> resolve_adjustable_set(const RunningPreloadInputs& inputs,
                                                 Context& context) {
    const auto set = resolve_opposed_set(inputs.bearing, context);
    if (!set) return std::nullopt;
    if (set->variant.part->traits.housed)
        return context.refuse("bearing", message("input.built_unit"));
    if (set->variant.is_unit() && inputs.spacer_mm > 0)
        return context.refuse("spacer_mm", message("input.no_spacer"));
    return set;
}

void refuse_crushing_preloads(const RunningPreloadInputs& inputs, const InnerGeometry& row,
                              Context& context) {
    const double most_N = most_static_ratings * static_rating_N(row);
    if (inputs.preload_N.value_or(0) > most_N)
        context.refuse("preload_N", message("input.preload_crushes"));
    if (inputs.wanted_preload_N.value_or(0) > most_N)
        context.refuse("wanted_preload_N", message("input.preload_crushes"));
}

void judge_running_preload(const RunningPreloadOutcome& outcome, StagedPreload& staged) {
    const bool dents = staged.stages.back().stress_MPa > static_limit_MPa(outcome.geometry.row);
    const double heavy_N =
        std::max(staged.heaviest_class_N, outcome.box_N) * unchanged_preload_factor;
    if (staged.running_N < vanished_preload_N) {
        staged.fate = PreloadFate::lost;
    } else if (dents) {
        staged.fate = PreloadFate::crushing;
    } else if (staged.running_N > heavy_N) {
        staged.fate = PreloadFate::heavy;
    }
    if (staged.fate != PreloadFate::kept) staged.status = dents ? Status::fail : Status::caution;
}

/// Absent if some stage has no equilibrium.
std::optional<StagedPreload> solve_stages(const BearingModel& model, const PartGeometry& geometry,
                                          const MountedSet& mounted) {
    StagedPreload staged{.stages = {{"box"},
                                    {"fitted", mounted.fitted},
                                    {"clamped", mounted.clamped},
                                    {"warm", mounted.warm},
                                    {"running", mounted.running}}};
    ContactDuty duty;
    for (PreloadStage& stage : staged.stages) {
        const BearingModel changed = changed_set(model, stage.change);
        duty = solve_duty(changed, std::array{DutyStep{{}, {stage.change.speed_rpm}}},
                          {geometry.C_N, 0.0});
        if (duty.balance != Balance::found ||
            -changed.clearance_mm > geometry.row.element_mm / ball_over_most_squeeze)
            return std::nullopt;
        const Stiffness& stiffness = duty.heaviest.equilibrium.response.stiffness;
        stage.preload_N = settled_preload_N(changed);
        stage.axial_N_um = stiffness[along_z][along_z] / 1000;
        stage.radial_N_um = stiffness[along_x][along_x] / 1000;
        stage.stress_MPa = duty.heaviest.outcome.stress_MPa;
        if (stage.name == "clamped") staged.mounted_N = stage.preload_N;
    }
    staged.running_N = staged.stages.back().preload_N;
    staged.turns = duty.mean_rpm > 0;
    if (staged.turns && std::isfinite(duty.life_rev))
        staged.idling_life_h = life_h(duty.life_rev, duty.mean_rpm);
    return staged;
}

SpacerCorrection correction_for(const BearingModel& model, const MountedSet& mounted,
                                double wanted_N) {
    const double change_um = 1000 * overlap_for_mm(changed_set(model, mounted.running), wanted_N);
    SetChange cold = mounted.clamped;
    cold.overlap_um += change_um;
    const double cold_N = settled_preload_N(changed_set(model, cold));
    return {.spacer = spacer_to_grind(change_um > 0, mounted.distance_mm > 0),
            .grind_um = std::abs(change_um),
            .wanted_N = wanted_N,
            .mounted_N = cold_N,
            .loose_when_cold = cold_N < vanished_preload_N};
}

}  // namespace

std::optional<RunningPreloadOutcome> compute(const RunningPreloadInputs& inputs, Context& context) {
    const auto set = resolve_adjustable_set(inputs, context);
    if (!set) return std::nullopt;
    const PreloadTable table(set->variant);
    RunningPreloadOutcome outcome{*set};
    if (inputs.preload_N) {
        outcome.box_N = *inputs.preload_N;
    } else {
        outcome.chosen = resolve_preload_class(inputs.bearing, set->variant, table, context);
        outcome.box_N = outcome.chosen->figures.preload_N;
    }
    outcome.geometry = part_geometry(set->variant);
    refuse_crushing_preloads(inputs, outcome.geometry.row, context);
    outcome.shaft = resolve_interference(inputs.bearing, Seat::shaft, inputs.shaft, context);
    outcome.housing = resolve_interference(inputs.bearing, Seat::housing, inputs.housing, context);
    if (!context.ok()) return std::nullopt;

    BearingModel model = bearing_model(set->variant, outcome.geometry, inputs.spacer_mm);
    model.preload(outcome.box_N);
    // Back to back, the nut must take up the preload before it clamps anything.
    if (inputs.nut_force_N > 0 && inputs.nut_force_N < outcome.box_N && side_distance_mm(model) > 0)
        return context.refuse("nut_force_N", message("input.nut_below_preload",
                                                     {quantity(outcome.box_N, Unit::N, 3)}));
    outcome.mounted = mount_set(model, outcome.box_N,
                                {.inner = outcome.shaft.fit,
                                 .outer = outcome.housing.fit,
                                 .shaft_um = outcome.shaft.um,
                                 .housing_um = outcome.housing.um,
                                 .nut_N = inputs.nut_force_N,
                                 .inner_C = inputs.inner_ring_C,
                                 .outer_C = inputs.outer_ring_C,
                                 .speed_rpm = inputs.speed_rpm});
    outcome.staged = solve_stages(model, outcome.geometry, outcome.mounted);
    if (!outcome.staged) return outcome;
    StagedPreload& staged = *outcome.staged;
    staged.heaviest_class_N = table.classes().back().preload_N;
    judge_running_preload(outcome, staged);
    if (inputs.wanted_preload_N)
        staged.correction = correction_for(model, outcome.mounted, *inputs.wanted_preload_N);
    return outcome;
}

}  // namespace raceway
