#include <algorithm>
#include <array>

#include "analyses/running_preload/running_preload.hpp"
#include "drawing/plot.hpp"
#include "service/contact_geometry.hpp"

namespace raceway {
namespace {

std::string stage_key(const PreloadStage& stage) { return "stage." + std::string(stage.name); }

void note_interference(const Part& part, Seat seat, const SeatInterference& taken, Result& result) {
    if (!taken.range_um) return;
    std::vector<Text> words{message("field." + seat_name(seat)), micrometres(taken.um),
                            span_text(*taken.range_um)};
    if (taken.is_target) words.push_back(literal(part.maker));
    result.notes.push_back(
        {seat_name(seat) + "_interference",
         message(taken.is_target ? "note.target_interference" : "note.middle_interference",
                 std::move(words))});
}

void add_mounting_working(const RunningPreloadInputs& inputs, const RunningPreloadOutcome& outcome,
                          Result& result) {
    const MountedSet& mounted = outcome.mounted;
    const Material& ring = outcome.shaft.fit.ring;
    result.step("fit_closes", "Δs = −λ_{i} Δ_{i} − λ_{e} Δ_{e}", "−{0} × {1} − {2} × {3}",
                {mounted.inner_factor, outcome.shaft.tight_um, mounted.outer_factor,
                 outcome.housing.tight_um},
                micrometres(mounted.fitted.clearance_um), message("source.lame_rings"));
    result.step("nut_shortens", "Δa = σ L / E", "{0} × {1} / {2} × 1000",
                {mounted.nut.stress_MPa, mounted.distance_mm, ring.E_MPa},
                micrometres(mounted.clamped.overlap_um), message("source.hooke"));
    result.step(
        "heat_lengthens", "Δa = −α (T_{i} − T_{e}) L", "−{0} × ({1} − {2}) × {3} / 1000",
        {1e6 * ring.expansion_per_K, inputs.inner_ring_C, inputs.outer_ring_C, mounted.distance_mm},
        micrometres(-mounted.growth_um), message("source.free_expansion"));
}

void add_running_verdict(double box_N, const StagedPreload& staged, Result& result) {
    const Text box = quantity(box_N, Unit::N, 3);
    const Text running = quantity(staged.running_N, Unit::N, 3);
    result.add("key", "running_preload_N", running, Origin::estimated);
    result.add("key", "mounted_preload_N", quantity(staged.mounted_N, Unit::N, 3),
               Origin::estimated);
    result.add("key", "box_preload_N", box);
    if (staged.idling_life_h)
        result
            .add("key", "L10r_h", quantity(*staged.idling_life_h, Unit::hours, 3),
                 Origin::estimated)
            .label = message("value.idling_life");
    constexpr std::array fates{"kept", "heavy", "crushing", "lost"};
    const std::string fate = fates.at(static_cast<std::size_t>(staged.fate));
    result.check("running_preload", staged.status,
                 message("check.running_preload." + fate,
                         {box, running, quantity(staged.heaviest_class_N, Unit::N, 3)}));
}

void add_spacer_correction(const SpacerCorrection& correction, double running_N, Result& result) {
    const Text amount = quantity(correction.grind_um, Unit::um, 2);
    result.add("spacer", "spacer_change_um", amount, Origin::estimated);
    result.add("", "spacer", spacer_text(correction.spacer));
    result.add("spacer", "corrected_mounted_N", quantity(correction.mounted_N, Unit::N, 3),
               Origin::estimated);
    result.checks.push_back(grinding_check(correction.spacer, amount,
                                           quantity(running_N, Unit::N, 3),
                                           exact(correction.wanted_N, Unit::N)));
    if (correction.loose_when_cold)
        result.check("cold_preload", Status::caution, message("check.loose_when_cold"));
}

Table preload_stages_table(const std::vector<PreloadStage>& stages) {
    Table table{
        "stages",
        {column("stage"), column("radial_change_um", Unit::um), column("axial_change_um", Unit::um),
         column("preload_N", Unit::N), column("axial_stiffness_N_um", Unit::N_um),
         column("radial_stiffness_N_um", Unit::N_um), column("stress_max_MPa", Unit::MPa)}};
    for (const PreloadStage& stage : stages) {
        table.rows.push_back(
            {message(stage_key(stage)), micrometres(stage.change.clearance_um),
             micrometres(stage.change.overlap_um), quantity(stage.preload_N, Unit::N, 3),
             quantity(stage.axial_N_um, Unit::N_um, 3), quantity(stage.radial_N_um, Unit::N_um, 3),
             quantity(stage.stress_MPa, Unit::MPa, 3)});
    }
    return table;
}

/// A bar for each stage, and a mark on the last at the wanted preload.
Figure preload_stages_figure(const std::vector<PreloadStage>& stages,
                             std::optional<double> wanted_N) {
    const auto draw = [=](double width, const Locale& locale) {
        double most_N = wanted_N.value_or(0);
        for (const PreloadStage& stage : stages) most_N = std::max(most_N, stage.preload_N);
        Scene scene{.width = width,
                    .height = 44.0 * static_cast<double>(stages.size()) + (wanted_N ? 20 : 0)};
        const auto x_of = [&](double force_N) { return (width - 70) * force_N / most_N; };
        double y = 8;
        for (const PreloadStage& stage : stages) {
            scene.label({0, y}, locale(stage_key(stage)));
            scene.fill(rectangle({0, y + 10}, {std::max(x_of(stage.preload_N), 1.0), y + 28}),
                       Ink::accent, &stage == &stages.back() ? 1 : 0.45);
            scene.label({x_of(stage.preload_N) + 6, y + 19},
                        locale.rich(quantity(stage.preload_N, Unit::N, 3)), Align::left, Ink::text);
            y += 44;
        }
        if (!wanted_N) return scene;
        const double x = x_of(*wanted_N);
        scene.line({{x, y - 38}, {x, y - 6}}, {Ink::text, 1.5});
        scene.label({x, y + 3}, locale("field.wanted_preload_N"),
                    x < width / 2 ? Align::left : Align::right, Ink::text);
        return scene;
    };
    return {"preload_stages", {}, draw};
}

}  // namespace

void present(const RunningPreloadInputs& inputs, const RunningPreloadOutcome& outcome,
             Result& result) {
    present_opposed_set(outcome.set, result);
    if (outcome.chosen) present_preload_class(*outcome.chosen, result);
    note_interference(*inputs.bearing.part, Seat::shaft, outcome.shaft, result);
    note_interference(*inputs.bearing.part, Seat::housing, outcome.housing, result);
    add_mounting_working(inputs, outcome, result);
    if (!outcome.staged)
        return result.check("equilibrium", Status::fail, message("check.no_preload_balance"));

    const StagedPreload& staged = *outcome.staged;
    add_running_verdict(outcome.box_N, staged, result);
    if (staged.correction) add_spacer_correction(*staged.correction, staged.running_N, result);
    result.tables.push_back(preload_stages_table(staged.stages));
    result.figures.push_back(preload_stages_figure(staged.stages, inputs.wanted_preload_N));
    report_geometry(outcome.geometry, result);
    result.note("running_preload");
    if (staged.turns) result.note("contact_speed");
}

}  // namespace raceway
