#include <algorithm>

#include "analyses/spindle/alternatives.hpp"
#include "analyses/spindle/resolve_design.hpp"
#include "analyses/spindle/spindle.hpp"

namespace raceway {
namespace {

/// Below a thousandth of a newton for a millimetre, the shaft is loose.
constexpr double loose_mm_N = 1e3;
/// Rows that are closer leave nothing to stretch.
constexpr double narrowest_gap_mm = 1;
/// In present spans or overhangs: more than any designer would try.
constexpr double longest_span = 10;
/// Of the spans that are tried. The search comes no nearer to an end.
constexpr double near_span_end = 0.001;
/// A whirling shaft meets its bearings' stiffness in both planes alike.
constexpr double both_planes = 0.5;

double stiffness_or_loose_N_um(double mm_N) {
    return mm_N > 0 && mm_N < loose_mm_N ? 1e-3 / mm_N : 0;
}

NoseGive nose_give(const Shared& shift_mm, const Shared& mm_N) {
    NoseGive give{.total_mm = shift_mm.total,
                  .shaft_mm = shift_mm.total - shift_mm.bearings,
                  .bearings_mm = shift_mm.bearings,
                  .shaft_mm_N = mm_N.total - mm_N.bearings,
                  .bearings_mm_N = mm_N.bearings,
                  .stiffness_N_um = stiffness_or_loose_N_um(mm_N.total)};
    if (!give.is_loose()) give.bearings_pct = 100 * mm_N.bearings / mm_N.total;
    return give;
}

/// Stretches the widest gap between two supports that carry radial load. Its span is 0 without one.
SpanStudy widest_gap_study(const SpindleDesign& design, const Mesh& mesh,
                           const SpindleState& state) {
    SpanStudy study{
        mesh, plane_springs(mesh, state, design.supports, state.direction[0] * state.direction[0])};
    double widest_mm = narrowest_gap_mm;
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
    return study;
}

std::optional<BestSpan> find_best_span(const SpindleDesign& design, const Mesh& mesh,
                                       const SpindleState& state) {
    BestSpan best{widest_gap_study(design, mesh, state)};
    SpanStudy& study = best.study;
    if (study.span_mm <= 0) return std::nullopt;
    if (const double plane_N_mm = study.nose_stiffness_N_mm(study.span_mm); plane_N_mm > 0)
        study.coupling_mm_N = std::max(state.radial_mm_N.total - 1 / plane_N_mm, 0.0);
    best.longest_mm = longest_span * std::max(study.span_mm, mesh[study.from].x_mm);
    best.span_mm = study.best_span_mm(best.longest_mm);
    best.stiffness_N_um = study.nose_stiffness_N_mm(best.span_mm) / 1000;
    best.at_end = best.span_mm > (1 - near_span_end) * best.longest_mm ||
                  best.span_mm < study.shortest_mm() + near_span_end * best.longest_mm;
    return best;
}

/// The critical speed is to be set against the top speed, and so takes the bearings as they are
/// there, under the loads of the fastest step.
std::vector<PlaneSpring> springs_at_top_speed(const SpindleDesign& design, const Mesh& mesh,
                                              const std::vector<SpindleState>& states) {
    const auto fastest = std::max_element(
        design.steps.begin(), design.steps.end(),
        [](const SpindleStep& a, const SpindleStep& b) { return a.speed_rpm < b.speed_rpm; });
    if (fastest->speed_rpm != design.top_rpm) {
        const SpindleState faster = design.solve(mesh, {fastest->loads, design.top_rpm});
        if (faster.balance == Balance::found)
            return plane_springs(mesh, faster, design.supports, both_planes);
    }
    const auto index = static_cast<std::size_t>(fastest - design.steps.begin());
    return plane_springs(mesh, states[index], design.supports, both_planes);
}

SpindleSolution solution_of(const SpindleDesign& design, const Mesh& mesh,
                            const std::vector<SpindleState>& states, std::size_t shown,
                            std::optional<double> required_h) {
    const SpindleState& state = states[shown];
    const std::vector<PlaneSpring> springs = springs_at_top_speed(design, mesh, states);
    SpindleSolution found{.radial = nose_give(state.radial_mm, state.radial_mm_N),
                          .modes = bending_modes(mesh, springs, 4),
                          .speeds = judge_spindle_speeds(design, critical_speed_rpm(mesh, springs)),
                          .loads = load_supports(design, mesh, states, shown)};
    if (design.is_located()) {
        found.axial = nose_give(state.axial_mm, state.axial_mm_N);
        if (state.thrust_mm_N > 0)
            found.thrust_stiffness_N_um = stiffness_or_loose_N_um(state.thrust_mm_N);
    }
    if (const auto life_h = found.loads.L10r_h; life_h && required_h)
        found.life =
            SpindleLifeVerdict{*required_h, *life_h >= *required_h ? Status::pass : Status::fail,
                               ratio(*life_h, *required_h)};
    if (!found.radial.is_loose()) found.best_span = find_best_span(design, mesh, state);
    return found;
}

void solve_steps(const SpindleInputs& inputs, SpindleOutcome& outcome) {
    const SpindleDesign& design = outcome.design;
    std::vector<SpindleState> states;
    bool balanced = true;
    for (std::size_t i = 0; i < design.steps.size() && balanced; ++i) {
        states.push_back(design.solve(outcome.mesh, design.steps[i]));
        balanced = states[i].balance == Balance::found;
        if (!balanced || states[i].radial_mm.total > states[outcome.shown].radial_mm.total)
            outcome.shown = i;
    }
    if (balanced)
        outcome.solution =
            solution_of(design, outcome.mesh, states, outcome.shown, inputs.required.L10r_h);
    outcome.state = std::move(states[outcome.shown]);
}

}  // namespace

Status SpindleOutcome::status() const {
    if (!solution) return Status::fail;
    Status worst = std::max(solution->speeds.status(), solution->loads.status());
    if (solution->life) worst = std::max(worst, solution->life->status);
    if (expanded && expanded->guidance) worst = std::max(worst, expanded->guidance->status);
    const bool doubtful =
        std::any_of(design.seatings.begin(), design.seatings.end(),
                    [](const SeatedSupport& seating) { return !seating.cautions.empty(); });
    return doubtful || solution->radial.is_loose() ? std::max(worst, Status::caution) : worst;
}

std::optional<SpindleOutcome> compute(const SpindleInputs& inputs, Context& context) {
    SpindleOutcome outcome;
    if (inputs.from_template) {
        outcome.expanded = lay_out_template(*inputs.from_template, inputs.top_rpm(),
                                            inputs.runs_in_oil(), context);
        if (!outcome.expanded) return std::nullopt;
    }
    const SpindleLayout& layout = outcome.expanded ? outcome.expanded->layout : inputs.layout;
    auto design = resolve_design(inputs, layout, context);
    if (!design) return std::nullopt;
    outcome.design = std::move(*design);
    for (const SeatedSupport& seating : outcome.design.seatings)
        outcome.estimated |= seating.bearing && seating.bearing->geometry.estimated;
    outcome.mesh = outcome.design.mesh();
    solve_steps(inputs, outcome);
    if (inputs.alternatives && outcome.solution)
        outcome.alternatives =
            spindle_alternatives(context.catalogue, inputs, layout, outcome.design);
    return outcome;
}

}  // namespace raceway
