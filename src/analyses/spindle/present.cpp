// A shaft and its bearings together: stiffness, loads, life and critical speed.
#include <algorithm>

#include "analyses/all.hpp"
#include "analyses/spindle/alternatives.hpp"
#include "analyses/spindle/spindle_figures.hpp"
#include "analyses/spindle/supports_report.hpp"
#include "analyses/spindle/templates.hpp"

namespace raceway {
namespace {

/// A millionth of a micrometre is rounding.
Text deflection(double mm) { return quantity(std::abs(mm) < 1e-9 ? 0 : 1000 * mm, Unit::um, 3); }

/// Below a thousandth of a newton for a millimetre, the shaft is loose.
Text stiffness(double mm_N) {
    return quantity(mm_N > 0 && mm_N < 1e3 ? 1e-3 / mm_N : 0, Unit::N_um, 3);
}

void add_direction(const std::string& way, const Shared& shift_mm, const Shared& mm_N,
                   Origin origin, Result& result) {
    const auto add = [&](const char* ending, Text value) {
        result.add(way, way + ending, std::move(value), origin).label =
            message(std::string("value.shared") + ending);
    };
    add("_shaft_um", deflection(shift_mm.total - shift_mm.bearings));
    add("_bearings_um", deflection(shift_mm.bearings));
    if (stiffness(mm_N.total).number > 0)
        add("_bearings_pct", quantity(100 * mm_N.bearings / mm_N.total, Unit::percent, 3));
}

void add_nose(const SpindleDesign& design, const SpindleState& state, Origin origin,
              Result& result) {
    const Text radial = stiffness(state.radial_mm_N.total);
    result.add("key", "nose_stiffness_N_um", radial, origin);
    result.add("key", "nose_deflection_um", deflection(state.radial_mm.total), origin);
    add_direction("nose_radial", state.radial_mm, state.radial_mm_N, origin, result);
    const Text source = message("source.virtual_work");
    result.step("nose_deflection", "δ = δ_{shaft} + Σ r_{i} u_{i}", "{0} + {1}",
                {deflection(state.radial_mm.total - state.radial_mm.bearings).number,
                 deflection(state.radial_mm.bearings).number},
                deflection(state.radial_mm.total), source);
    if (radial.number == 0) {
        result.check("play", Status::caution, message("check.spindle_play"));
    } else {
        result.step("nose_stiffness", "K = 1 / (c_{shaft} + c_{bearings})", "1 / ({0} + {1})",
                    {1000 * (state.radial_mm_N.total - state.radial_mm_N.bearings),
                     1000 * state.radial_mm_N.bearings},
                    radial, source);
    }
    if (std::none_of(design.supports.begin(), design.supports.end(),
                     [](const Support& support) { return support.locates(); }))
        return;
    result.add("nose_axial", "axial_stiffness_N_um", stiffness(state.axial_mm_N.total), origin);
    if (state.thrust_mm_N > 0)
        result.add("nose_axial", "thrust_stiffness_N_um", stiffness(state.thrust_mm_N), origin);
    result.add("nose_axial", "axial_um", deflection(state.axial_mm.total), origin);
    add_direction("nose_axial", state.axial_mm, state.axial_mm_N, origin, result);
}

/// Stretches the widest gap between two supports that carry radial load.
Figure study_span(const SpindleDesign& design, const Mesh& mesh, const SpindleState& state,
                  Origin origin, Result& result) {
    SpanStudy study{
        mesh, plane_springs(mesh, state, design.supports, state.direction[0] * state.direction[0])};
    double widest_mm = 1;
    for (const RowState& first : state.rows) {
        const RowState* next = nullptr;
        for (const RowState& row : state.rows) {
            if (!design.supports[row.support].thrust_only && row.station > first.station &&
                (!next || row.station < next->station))
                next = &row;
        }
        if (!next || next->support == first.support || design.supports[first.support].thrust_only ||
            mesh[next->station].x_mm - mesh[first.station].x_mm <= widest_mm)
            continue;
        widest_mm = mesh[next->station].x_mm - mesh[first.station].x_mm;
        study.from = first.station;
        study.to = next->station;
        study.span_mm = design.supports[next->support].x_mm - design.supports[first.support].x_mm;
    }
    if (study.span_mm <= 0 || stiffness(state.radial_mm_N.total).number == 0) return {};
    if (const double plane_N_mm = study.nose_stiffness_N_mm(study.span_mm); plane_N_mm > 0)
        study.coupling_mm_N = std::max(state.radial_mm_N.total - 1 / plane_N_mm, 0.0);
    const double longest_mm = 10 * std::max(study.span_mm, mesh[study.from].x_mm);
    const double best_mm = study.best_span_mm(longest_mm);
    result.add("span", "span_mm", exact(study.span_mm, Unit::mm));
    result.add("span", "best_span_mm", quantity(best_mm, Unit::mm, 3), origin);
    result.add("span", "best_stiffness_N_um",
               quantity(study.nose_stiffness_N_mm(best_mm) / 1000, Unit::N_um, 3), origin);
    if (best_mm > 0.999 * longest_mm || best_mm < study.shortest_mm() + 0.001 * longest_mm)
        result.note("span_at_end");
    return span_figure(std::move(study), best_mm, longest_mm);
}

Figure study_modes(const SpindleDesign& design, const Mesh& mesh, const SpindleState& state,
                   Origin origin, Result& result) {
    const std::vector<PlaneSpring> springs = plane_springs(mesh, state, design.supports, 0.5);
    std::vector<Mode> modes = bending_modes(mesh, springs, 4);
    const double critical_rpm = critical_speed_rpm(mesh, springs);
    std::vector<Text> frequencies;
    frequencies.reserve(modes.size());
    for (const Mode& mode : modes) frequencies.push_back(quantity(mode.Hz, Unit::Hz, 3));
    result.add("key", "critical_speed_rpm", quantity(critical_rpm, Unit::rpm, 3), origin);
    report_speeds(design, critical_rpm, origin, result);
    result.add("speed", "bending_frequencies_Hz", list(std::move(frequencies)), origin);
    result.step("critical_speed", "det(K − Ω^{2} (M − G)) = 0, n_{c}", "", {},
                quantity(critical_rpm, Unit::rpm), message("source.whirl"));
    return mode_figure(mesh, std::move(modes));
}

void add_life(const Job& job, std::optional<double> L10r_h, Origin origin, Result& result) {
    if (!L10r_h) return;
    const Text life = quantity(*L10r_h, Unit::hours, 3);
    result.add("key", "L10r_h", life, origin);
    result.step("system_life", "L = (Σ 1 / L_{i}^{1.1})^{−1/1.1}", "", {}, life,
                message("source.nsk.system"));
    if (std::isinf(*L10r_h)) result.note("contact_unloaded");
    const auto least_h = optional_number(job.inputs.at("require.L10r_h"));
    if (!least_h) return;
    result.check("life", *L10r_h >= *least_h ? Status::pass : Status::fail,
                 message(*L10r_h >= *least_h ? "check.life.met" : "check.life.missed",
                         {life, exact(*least_h, Unit::hours)}),
                 ratio(*L10r_h, *least_h));
}

void run_spindle(const Job& job, Result& result) {
    Node inputs = job.inputs;
    if (inputs.find("template")) {
        double top_rpm = inputs["speed_rpm"].number;
        for (const Node& step : inputs["steps"].children)
            top_rpm = std::max(top_rpm, step["speed_rpm"].number);
        result.expansion = expand_template(job.catalogue, inputs, top_rpm, result);
        if (!result.ok()) return;
        result.subject = message("subject.template",
                                 {message("template." + inputs.at("template.arrangement").text)});
        result.note("template");
        inputs.erase("template");
        for (const Node& member : result.expansion.children) inputs.set(member.key, member);
    }
    const SpindleDesign design = read_spindle(job.catalogue, inputs, result);
    if (!result.ok()) return;
    if (result.subject.empty())
        result.subject =
            message("subject.spindle", {exact(design.shaft.length_mm(), Unit::mm),
                                        exact(static_cast<double>(design.supports.size()))});
    const Mesh mesh = design.mesh();
    std::vector<SpindleState> states;
    std::size_t shown = 0;
    std::size_t fastest = 0;
    for (const SpindleStep& step : design.steps) {
        const SpindleState& state = states.emplace_back(design.solve(mesh, step));
        if (state.balance != Balance::found) {
            result.figures.push_back(spindle_section(design, step, mesh, state));
            return result.check(
                "equilibrium", Status::fail,
                message("check.spindle_escapes", {exact(static_cast<double>(states.size()))}), 0);
        }
        if (state.radial_mm.total > states[shown].radial_mm.total) shown = states.size() - 1;
        if (step.speed_rpm > design.steps[fastest].speed_rpm) fastest = states.size() - 1;
    }
    const bool estimated = std::any_of(
        design.seatings.begin(), design.seatings.end(), [](const SeatedSupport& seating) {
            return seating.bearing && seating.bearing->geometry.estimated;
        });
    const Origin origin = estimated ? Origin::estimated : Origin::own;
    add_nose(design, states[shown], origin, result);
    // The critical speed is to be set against the top speed, and so takes the bearings as they are
    // there.
    const bool at_top = design.steps[fastest].speed_rpm == design.top_rpm;
    const SpindleState faster =
        at_top ? SpindleState{} : design.solve(mesh, {design.steps[fastest].loads, design.top_rpm});
    Figure modes = study_modes(
        design, mesh, faster.balance == Balance::found ? faster : states[fastest], origin, result);
    add_life(job, report_supports(design, mesh, states, shown, result), origin, result);
    result.figures = {spindle_section(design, design.steps[shown], mesh, states[shown]),
                      study_span(design, mesh, states[shown], origin, result), std::move(modes)};
    if (inputs.find("alternatives")) report_alternatives(job, inputs, design, result);
    if (states.size() > 1) result.note("shown_step", {exact(static_cast<double>(shown + 1))});
    result.note("spindle");
    if (estimated) result.note("spindle_bearings");
}

}  // namespace

Analysis spindle_analysis() { return {"spindle", spindle_fields(), run_spindle}; }

}  // namespace raceway
