#include <cmath>

#include "analyses/spindle/spindle.hpp"
#include "analyses/spindle/spindle_figures.hpp"
#include "analyses/spindle/supports_report.hpp"
#include "analyses/spindle/template_report.hpp"

namespace raceway {
namespace {

/// A millionth of a micrometre is rounding.
Text deflection_text(double mm) {
    return quantity(std::abs(mm) < 1e-9 ? 0 : 1000 * mm, Unit::um, 3);
}

Text stiffness_text(double N_um) { return quantity(N_um, Unit::N_um, 3); }

void add_nose_shares(const std::string& way, const NoseGive& give, Origin origin, Result& result) {
    const auto add = [&](const char* ending, Text value) {
        result.add(way, way + ending, std::move(value), origin).label =
            message(std::string("value.shared") + ending);
    };
    add("_shaft_um", deflection_text(give.shaft_mm));
    add("_bearings_um", deflection_text(give.bearings_mm));
    if (!give.is_loose()) add("_bearings_pct", quantity(give.bearings_pct, Unit::percent, 3));
}

void add_radial_give(const NoseGive& give, Origin origin, Result& result) {
    const Text stiffness = stiffness_text(give.stiffness_N_um);
    const Text deflection = deflection_text(give.total_mm);
    result.add("key", "nose_stiffness_N_um", stiffness, origin);
    result.add("key", "nose_deflection_um", deflection, origin);
    add_nose_shares("nose_radial", give, origin, result);
    const Text source = message("source.virtual_work");
    result.step("nose_deflection", "δ = δ_{shaft} + Σ r_{i} u_{i}", "{0} + {1}",
                {deflection_text(give.shaft_mm).number, deflection_text(give.bearings_mm).number},
                deflection, source);
    if (give.is_loose()) {
        result.check("play", Status::caution, message("check.spindle_play"));
    } else {
        result.step("nose_stiffness", "K = 1 / (c_{shaft} + c_{bearings})", "1 / ({0} + {1})",
                    {1000 * give.shaft_mm_N, 1000 * give.bearings_mm_N}, stiffness, source);
    }
}

void add_axial_give(const SpindleSolution& solution, Origin origin, Result& result) {
    if (!solution.axial) return;
    const NoseGive& give = *solution.axial;
    result.add("nose_axial", "axial_stiffness_N_um", stiffness_text(give.stiffness_N_um), origin);
    if (const auto thrust_N_um = solution.thrust_stiffness_N_um)
        result.add("nose_axial", "thrust_stiffness_N_um", stiffness_text(*thrust_N_um), origin);
    result.add("nose_axial", "axial_um", deflection_text(give.total_mm), origin);
    add_nose_shares("nose_axial", give, origin, result);
}

void add_critical_speed(const SpindleDesign& design, const SpindleSolution& solution, Origin origin,
                        Result& result) {
    const double critical_rpm = solution.speeds.critical_rpm;
    std::vector<Text> frequencies;
    frequencies.reserve(solution.modes.size());
    for (const Mode& mode : solution.modes) frequencies.push_back(quantity(mode.Hz, Unit::Hz, 3));
    result.add("key", "critical_speed_rpm", quantity(critical_rpm, Unit::rpm, 3), origin);
    present_spindle_speeds(design, solution.speeds, origin, result);
    result.add("speed", "bending_frequencies_Hz", list(std::move(frequencies)), origin);
    result.step("critical_speed", "det(K − Ω^{2} (M − G)) = 0, n_{c}", "", {},
                quantity(critical_rpm, Unit::rpm), message("source.whirl"));
}

void add_spindle_life(const SpindleSolution& solution, Origin origin, Result& result) {
    const auto L10r_h = solution.loads.L10r_h;
    if (!L10r_h) return;
    const Text life = quantity(*L10r_h, Unit::hours, 3);
    result.add("key", "L10r_h", life, origin);
    result.step("system_life", "L = (Σ 1 / L_{i}^{1.1})^{−1/1.1}", "", {}, life,
                message("source.nsk.system"));
    if (std::isinf(*L10r_h)) result.note("contact_unloaded");
    if (const auto& verdict = solution.life)
        result.check(
            "life", verdict->status,
            message(verdict->status == Status::pass ? "check.life.met" : "check.life.missed",
                    {life, exact(verdict->required_h, Unit::hours)}),
            verdict->margin);
}

void add_best_span(const BestSpan& best, Origin origin, Result& result) {
    result.add("span", "span_mm", exact(best.study.span_mm, Unit::mm));
    result.add("span", "best_span_mm", quantity(best.span_mm, Unit::mm, 3), origin);
    result.add("span", "best_stiffness_N_um", stiffness_text(best.stiffness_N_um), origin);
    if (best.at_end) result.note("span_at_end");
    result.figures.push_back(span_figure(best.study, best.span_mm, best.longest_mm));
}

void add_spindle_subject(const SpindleOutcome& outcome, Result& result) {
    if (const auto& expanded = outcome.expanded) {
        result.subject =
            message("subject.template", {message("template." + expanded->arrangement)});
        result.expansion = template_expansion(*expanded);
        add_guidance_check(*expanded, result);
        result.note("template", {literal(expanded->maker)});
    } else {
        const SpindleDesign& design = outcome.design;
        result.subject =
            message("subject.spindle", {exact(design.shaft.length_mm(), Unit::mm),
                                        exact(static_cast<double>(design.supports.size()))});
    }
}

constexpr std::array compared_values{"nose_stiffness_N_um", "axial_stiffness_N_um",
                                     "nose_deflection_um",  "critical_speed_rpm",
                                     "speed_limit_rpm",     "L10r_h"};

std::array<Text, compared_values.size()> compared_cells(const SpindleAlternative& alternative) {
    if (!alternative.figures) return {};
    const SpindleAlternative::Figures& figures = *alternative.figures;
    return {stiffness_text(figures.nose_stiffness_N_um),
            figures.axial_stiffness_N_um ? stiffness_text(*figures.axial_stiffness_N_um) : Text{},
            deflection_text(figures.nose_deflection_mm),
            quantity(figures.critical_rpm, Unit::rpm, 3),
            quantity(figures.limit_rpm, Unit::rpm, 3),
            figures.L10r_h ? quantity(*figures.L10r_h, Unit::hours, 3) : Text{}};
}

}  // namespace

void present_alternatives(const std::vector<SpindleAlternative>& alternatives, Result& result) {
    Table table{.name = "alternatives",
                .columns = {{"alternative", Unit::none, literal("")}},
                .sideways = true};
    for (const std::string name : compared_values)
        table.columns.push_back({name, Unit::none, message("value." + name)});
    table.columns.push_back(column("verdict"));
    for (const SpindleAlternative& alternative : alternatives) {
        std::vector<Text>& cells = table.rows.emplace_back(1, literal(alternative.name));
        for (const Text& cell : compared_cells(alternative)) cells.push_back(cell);
        cells.push_back(status_label(alternative.status));
    }
    result.note(alternatives.size() < 2 ? "no_alternatives" : "alternatives");
    result.tables.insert(result.tables.begin(), std::move(table));
}

void present(const SpindleInputs& inputs, const SpindleOutcome& outcome, Result& result) {
    const SpindleDesign& design = outcome.design;
    const Text step_number = exact(static_cast<double>(outcome.shown + 1));
    add_spindle_subject(outcome, result);
    present_seatings(design, result);
    result.figures.push_back(
        spindle_section(design, design.steps[outcome.shown], outcome.mesh, outcome.state));
    if (!outcome.solution) {
        result.check("equilibrium", Status::fail, message("check.spindle_escapes", {step_number}),
                     0);
        return;
    }
    const SpindleSolution& solution = *outcome.solution;
    const Origin origin = outcome.estimated ? Origin::estimated : Origin::own;
    add_radial_give(solution.radial, origin, result);
    add_axial_give(solution, origin, result);
    add_critical_speed(design, solution, origin, result);
    present_support_loads(design, solution.loads, result);
    add_spindle_life(solution, origin, result);
    if (solution.best_span) add_best_span(*solution.best_span, origin, result);
    result.figures.push_back(mode_figure(outcome.mesh, solution.modes));
    if (inputs.alternatives) present_alternatives(outcome.alternatives, result);
    if (design.steps.size() > 1) result.note("shown_step", {step_number});
    result.note("spindle");
    if (outcome.estimated) result.note("spindle_bearings");
}

}  // namespace raceway
