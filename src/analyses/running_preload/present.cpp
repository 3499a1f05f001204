// A set's preload from the box to the machine to full speed, and the spacer for a wanted one.
#include <algorithm>

#include "analyses/all.hpp"
#include "bearing/part_data.hpp"
#include "core/contact/contact_duty.hpp"
#include "core/contact/set_preload.hpp"
#include "drawing/plot.hpp"
#include "service/bearing_input.hpp"
#include "service/clearance_input.hpp"
#include "service/contact_bearing.hpp"
#include "service/preload_table.hpp"

namespace raceway {
namespace {

struct Stage {
    const char* name;
    double clearance_um;  ///< radial, since the box
    double overlap_um;    ///< axial, likewise
    double speed_rpm = 0;
    double preload_N = 0;
};

BearingModel model_at(BearingModel model, const Stage& stage) {
    model.clearance_mm = stage.clearance_um / 1000;
    model.speed_rpm = stage.speed_rpm;
    add_overlap(model, stage.overlap_um / 1000);
    return model;
}

/// As measured, or else the middle of the maker's target or of the fit's range.
double read_interference(const Job& job, Seat seat, RingFit& fit, Result& result) {
    const auto measured = optional_number(job.inputs[seat_name(seat)]["interference_um"]);
    Result aside;
    const SeatInput input = read_seat(job, seat, aside, {!measured, !measured});
    result.errors.insert(result.errors.end(), aside.errors.begin(), aside.errors.end());
    fit = input.fit;
    if (measured && input.is_given)
        result.refuse(seat_name(seat) + ".interference_um",
                      message("input.conflict", {message("field.fit")}));
    if (measured || !aside.ok()) return measured.value_or(0);
    const bool matched =
        !input.is_given && input.recommended && input.recommended->target_interference;
    const Span range_um = span_of(matched ? *input.recommended->target_interference
                                          : input.interference.value_or(Deviation{}));
    result.notes.push_back(
        {seat_name(seat) + "_interference",
         message(matched ? "note.target_interference" : "note.middle_interference",
                 {message("field." + seat_name(seat)), micrometres(range_um.middle()),
                  span_text(range_um)})});
    return range_um.middle();
}

std::vector<Stage> read_stages(const Job& job, const BearingModel& model, double box_N,
                               Result& result) {
    const InnerGeometry& row = model.geometry();
    const double inner_C = job.inputs["inner_ring_C"].number;
    const double outer_C = job.inputs["outer_ring_C"].number;
    Installation in{.shaft_C = inner_C,
                    .inner_C = inner_C,
                    .element_C = inner_C,
                    .outer_C = outer_C,
                    .housing_C = outer_C,
                    .element_expansion_per_K = row.element.expansion_per_K,
                    .speed_rpm = job.inputs["speed_rpm"].number};
    const double shaft_um = read_interference(job, Seat::shaft, in.inner, result);
    const double housing_um = read_interference(job, Seat::housing, in.outer, result);
    if (!result.ok()) return {};
    in.inner.raceway_mm = row.pitch_mm * (1 - row.gamma());
    in.outer.raceway_mm = row.pitch_mm * (1 + row.gamma());

    // Back to back, shorter inner parts raise the preload, and the nut must first take that up.
    const double distance_mm = side_distance_mm(model);
    const double nut_N = job.inputs["nut_force_N"].number;
    if (nut_N > 0 && nut_N < box_N && distance_mm > 0)
        result.refuse("nut_force_N",
                      message("input.nut_below_preload", {quantity(box_N, Unit::N, 3)}));
    const Clamped clamped =
        clamp_rings(in.inner, distance_mm, nut_N > 0 && distance_mm > 0 ? nut_N - box_N : nut_N);
    // A ring that swells under the nut also sits less tightly on its shaft.
    const double eased_um = 1000 * clamped.swelling_mm * in.inner.ring_ratio();
    const ClearanceModel fits(in);
    const ClearanceState fitted = fits.at(0, shaft_um, housing_um);
    const ClearanceState built =
        fits.at(-1000 * clamped.swelling_mm, shaft_um - eased_um, housing_um);
    const double clamped_um = 1000 * clamped.shortening_mm;
    const double grown_um =
        1000 * in.inner.ring.expansion_per_K * (inner_C - outer_C) * distance_mm;

    const Text lame = message("source.lame_rings");
    result.step(
        "fit_closes", "Δs = −λ_{i} Δ_{i} − λ_{e} Δ_{e}", "−{0} × {1} − {2} × {3}",
        {fits.inner_factor, std::max(shaft_um, 0.0), fits.outer_factor, std::max(housing_um, 0.0)},
        micrometres(fitted.mounted_um), lame);
    result.step("nut_shortens", "Δa = σ L / E", "{0} × {1} / {2} × 1000",
                {clamped.stress_MPa, distance_mm, in.inner.ring.E_MPa}, micrometres(clamped_um),
                message("source.hooke"));
    result.step("heat_lengthens", "Δa = −α (T_{i} − T_{e}) L", "−{0} × ({1} − {2}) × {3} / 1000",
                {1e6 * in.inner.ring.expansion_per_K, inner_C, outer_C, distance_mm},
                micrometres(-grown_um), message("source.free_expansion"));
    return {{"box", 0, 0},
            {"fitted", fitted.mounted_um, 0},
            {"clamped", built.mounted_um, clamped_um},
            {"warm", built.warm_um, clamped_um - grown_um},
            {"running", built.operating_um, clamped_um - grown_um, in.speed_rpm}};
}

Figure stages_figure(const std::vector<Stage>& stages, double wanted_N) {
    const auto draw = [=](double width, const Locale& locale) {
        double most_N = wanted_N;
        for (const Stage& stage : stages) most_N = std::max(most_N, stage.preload_N);
        Scene scene{.width = width,
                    .height = 44.0 * static_cast<double>(stages.size()) + (wanted_N > 0 ? 20 : 0)};
        const auto x_of = [&](double force_N) { return (width - 70) * force_N / most_N; };
        double y = 8;
        for (const Stage& stage : stages) {
            scene.label({0, y}, locale(std::string("stage.") + stage.name));
            scene.fill(rectangle({0, y + 10}, {std::max(x_of(stage.preload_N), 1.0), y + 28}),
                       Ink::accent, &stage == &stages.back() ? 1 : 0.45);
            scene.label({x_of(stage.preload_N) + 6, y + 19},
                        locale.rich(quantity(stage.preload_N, Unit::N, 3)), Align::left, Ink::text);
            y += 44;
        }
        if (wanted_N == 0) return scene;
        scene.line({{x_of(wanted_N), y - 38}, {x_of(wanted_N), y - 6}}, {Ink::text, 1.5});
        scene.label({x_of(wanted_N), y + 3}, locale("field.wanted_preload_N"),
                    x_of(wanted_N) < width / 2 ? Align::left : Align::right, Ink::text);
        return scene;
    };
    return {"preload_stages", {}, draw};
}

void report_correction(const BearingModel& model, const std::vector<Stage>& stages, double wanted_N,
                       Result& result) {
    const double change_um = 1000 * overlap_for_mm(model_at(model, stages.back()), wanted_N);
    Stage cold = stages[2];
    cold.overlap_um += change_um;
    const double cold_N = settled_preload_N(model_at(model, cold));
    const std::string spacer = (change_um > 0) == (side_distance_mm(model) > 0) ? "inner" : "outer";
    const Text change = quantity(std::abs(change_um), Unit::um, 2);
    result.add("spacer", "spacer_change_um", change, Origin::estimated);
    result.add("", "spacer", literal(spacer));
    result.add("spacer", "corrected_mounted_N", quantity(cold_N, Unit::N, 3), Origin::estimated);
    result.check(
        "spacer", Status::pass,
        message("check.spacer." + spacer,
                {change, quantity(stages.back().preload_N, Unit::N, 3), exact(wanted_N, Unit::N)}),
        0);
    if (cold_N < 1e-6)
        result.check("cold_preload", Status::caution, message("check.loose_when_cold"));
}

void run_running_preload(const Job& job, Result& result) {
    result.subject = bearing_subject(job);
    const Variant set = read_opposed_set(job, result);
    if (result.ok() && set.part->series == "WBK")
        result.refuse("bearing", message("input.built_unit"));
    if (result.ok() && set.is_unit() && job.inputs["spacer_mm"].number > 0)
        result.refuse("spacer_mm", message("input.no_spacer"));
    if (!result.ok()) return;
    const PreloadTable table(set);
    const double box_N = job.inputs.find("preload_N")
                             ? job.inputs["preload_N"].number
                             : read_class(job, set, table, result).preload_N;
    const PartGeometry geometry = part_geometry(set);
    BearingModel model = bearing_model(set, geometry, job.inputs["spacer_mm"].number);
    for (const char* name : {"preload_N", "wanted_preload_N"}) {
        if (job.inputs[name].number > 3 * static_rating_N(geometry.row))
            result.refuse(name, message("input.preload_crushes"));
    }
    model.preload(box_N);
    std::vector<Stage> stages = read_stages(job, model, box_N, result);
    if (!result.ok()) return;

    Table listed{
        "stages",
        {column("stage"), column("radial_change_um", Unit::um), column("axial_change_um", Unit::um),
         column("preload_N", Unit::N), column("axial_stiffness_N_um", Unit::N_um),
         column("radial_stiffness_N_um", Unit::N_um), column("stress_max_MPa", Unit::MPa)}};
    ContactDuty running;
    for (Stage& stage : stages) {
        const BearingModel staged = model_at(model, stage);
        running =
            solve_duty(staged, std::array{DutyStep{{}, {stage.speed_rpm}}}, {geometry.C_N, 0.0});
        if (running.balance != Balance::found ||
            -staged.clearance_mm > geometry.row.element_mm / 50)
            return result.check("equilibrium", Status::fail, message("check.no_preload_balance"));
        stage.preload_N = settled_preload_N(staged);
        const Stiffness& stiffness = running.heaviest.equilibrium.response.stiffness;
        listed.rows.push_back({message(std::string("stage.") + stage.name),
                               micrometres(stage.clearance_um), micrometres(stage.overlap_um),
                               quantity(stage.preload_N, Unit::N, 3),
                               quantity(stiffness[along_z][along_z] / 1000, Unit::N_um, 3),
                               quantity(stiffness[along_x][along_x] / 1000, Unit::N_um, 3),
                               quantity(running.heaviest.outcome.stress_MPa, Unit::MPa, 3)});
    }
    const double running_N = stages.back().preload_N;
    result.add("key", "running_preload_N", quantity(running_N, Unit::N, 3), Origin::estimated);
    result.add("key", "mounted_preload_N", quantity(stages[2].preload_N, Unit::N, 3),
               Origin::estimated);
    result.add("key", "box_preload_N", quantity(box_N, Unit::N, 3));
    if (running.mean_rpm > 0 && std::isfinite(running.life_rev))
        result
            .add("key", "L10r_h",
                 quantity(life_h(running.life_rev, running.mean_rpm), Unit::hours, 3),
                 Origin::estimated)
            .label = message("value.idling_life");
    const double heaviest_N = table.classes().back().preload_N;
    const double stress_MPa = running.heaviest.outcome.stress_MPa;
    const char* state =
        running_N < 1e-6
            ? "lost"
            : (stress_MPa > 4200
                   ? "crushing"
                   : (running_N > std::max(heaviest_N, box_N) * 1.001 ? "heavy" : "kept"));
    result.check("running_preload",
                 stress_MPa > 4200
                     ? Status::fail
                     : (state == std::string_view("kept") ? Status::pass : Status::caution),
                 message(std::string("check.running_preload.") + state,
                         {quantity(box_N, Unit::N, 3), quantity(running_N, Unit::N, 3),
                          quantity(heaviest_N, Unit::N, 3)}));
    const double wanted_N = job.inputs["wanted_preload_N"].number;
    if (wanted_N > 0) report_correction(model, stages, wanted_N, result);
    result.tables.push_back(std::move(listed));
    result.figures.push_back(stages_figure(stages, wanted_N));
    report_geometry(geometry, result);
    result.note("running_preload");
    if (running.mean_rpm > 0) result.note("contact_speed");
}

Field seat_with_interference(Seat seat) {
    Field field = seat_field(seat);
    for (Field& member : field.members)
        member.is_advanced = member.is_advanced || member.name == "material";
    field.members.insert(field.members.begin(),
                         number_field("interference_um", Unit::um, -200, 200));
    return field;
}

}  // namespace

Analysis running_preload_analysis() {
    const auto temperature = [](const char* name) {
        return Field(number_field(name, Unit::celsius, -60, 300).or_else(reference_C));
    };
    return {
        "running_preload",
        {designation_field(),
         number_field("preload_N", Unit::N, 0.1, 1e6)
             .labelled("field.set_preload")
             .under("preload"),
         number_field("spacer_mm", Unit::mm, 0, 2000), number_field("nut_force_N", Unit::N, 0, 1e6),
         number_field("wanted_preload_N", Unit::N, 0, 1e6).above_min(),
         number_field("speed_rpm", Unit::rpm, 0, 1e6).under("in_service"),
         temperature("inner_ring_C"), temperature("outer_ring_C"),
         seat_with_interference(Seat::shaft), seat_with_interference(Seat::housing)},
        run_running_preload};
}

}  // namespace raceway
