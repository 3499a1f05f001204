#include "analyses/spindle/support_loads.hpp"

#include <algorithm>
#include <cmath>

#include "core/contact/reference_life.hpp"

namespace raceway {
namespace {

/// A row that is left with less than this of its share of the preload counts as lifted.
constexpr double lifted_share = 0.1;
/// No shoulder begins this near the contact angle.
constexpr double shoulderless_deg = 10;

struct Wear {
    double stress_MPa = 0;
    double edge_deg = 0;
    double damage_per_h = 0;
    bool lifts = false;
    bool bottoms = false;
    bool idles = false;  ///< in some step, no element carries load
};

Wear wear_of(const SpindleDesign& design, std::size_t support, const ContactBearing& bearing,
             std::span<const SpindleState> states) {
    Wear wear;
    for (std::size_t s = 0; s < states.size(); ++s) {
        std::vector<double> lives_rev;
        int loaded = 0;
        for (const RowState& row : states[s].rows) {
            if (row.support != support || !row.model) continue;
            const ContactOutcome outcome =
                contact_outcome(*row.model, row.pose, bearing.geometry.C_N);
            wear.stress_MPa = std::max(wear.stress_MPa, outcome.stress_MPa);
            wear.edge_deg = std::max(wear.edge_deg, outcome.edge_deg);
            // At speed, balls that have lost their preload still touch by their centrifugal force.
            const double seated_N = row.model->rows.front().facing * row.response.force[along_z];
            wear.lifts =
                wear.lifts || (row.model->rows.front().facing != 0 &&
                               seated_N < lifted_share * bearing.preload_N /
                                              static_cast<double>(bearing.model.rows.size()));
            wear.bottoms |= outcome.bottoms;
            loaded += outcome.loaded;
            lives_rev.push_back(outcome.life_rev);
        }
        wear.idles |= loaded == 0;
        const SpindleStep& step = design.steps[s];
        if (step.speed_rpm > 0)
            wear.damage_per_h +=
                step.share / life_h(life_of_rows(bearing.geometry.row, lives_rev), step.speed_rpm);
    }
    return wear;
}

/// With the moments about the support's middle.
Pose load_on(const SpindleDesign& design, std::size_t support, const Mesh& mesh,
             const SpindleState& state) {
    Pose sum{};
    double gross_N = 1e-3;
    for (const RowState& row : state.rows) {
        if (row.support != support) continue;
        const Pose& force = row.response.force;
        const double ahead_mm = design.supports[support].x_mm - mesh[row.station].x_mm;
        sum = {sum[0] + force[0], sum[1] + force[1], sum[2] + force[2],
               sum[3] + force[3] + ahead_mm * force[0], sum[4] + force[4] + ahead_mm * force[1]};
        gross_N += row.response.gross_N;
    }
    // What is this small beside the forces on the elements is the solver's rounding.
    for (double& part : sum) part = std::abs(part) < 1e-7 * gross_N ? 0 : part;
    return sum;
}

SupportVerdict judge_bearing(const ContactBearing& bearing, const Wear& wear, bool turns) {
    const PartGeometry& geometry = bearing.geometry;
    SupportVerdict verdict{.stress = judge_stress(geometry.row, wear.stress_MPa),
                           .idles = wear.idles,
                           .bottoms = wear.bottoms,
                           .lifts = wear.lifts};
    if (turns) verdict.L10r_h = ratio(1, wear.damage_per_h);
    if (is_poor_estimate(geometry)) verdict.poor_estimate_miss = geometry_miss(geometry);
    if (wear.edge_deg >= geometry.row.angle_deg + shoulderless_deg)
        verdict.shoulder = shoulder_reached(geometry, wear.edge_deg);
    return verdict;
}

bool is_worse_stress(const StressVerdict& one, const StressVerdict& other) {
    return one.status != other.status ? one.status > other.status : one.margin < other.margin;
}

}  // namespace

Status SupportLoads::status() const {
    Status worst = Status::pass;
    for (const Loaded& support : supports) {
        if (!support.bearing) continue;
        const SupportVerdict& found = *support.bearing;
        if (found.idles || found.bottoms || found.lifts || found.poor_estimate_miss ||
            found.shoulder)
            worst = std::max(worst, Status::caution);
        worst = std::max(worst, found.stress.status);
    }
    return worst;
}

SupportLoads load_supports(const SpindleDesign& design, const Mesh& mesh,
                           std::span<const SpindleState> states, std::size_t shown) {
    const bool turns =
        std::any_of(design.steps.begin(), design.steps.end(),
                    [](const SpindleStep& step) { return step.speed_rpm * step.share > 0; });
    SupportLoads found;
    std::vector<CountedLife> lives;
    std::optional<StressVerdict> worst;
    for (std::size_t i = 0; i < design.supports.size(); ++i) {
        const Pose load = load_on(design, i, mesh, states[shown]);
        SupportLoads::Loaded& support = found.supports.emplace_back(
            SupportLoads::Loaded{.Fx_N = load[along_x],
                                 .Fy_N = load[along_y],
                                 .Fr_N = std::hypot(load[along_x], load[along_y]),
                                 .Fa_N = load[along_z],
                                 .M_Nm = std::hypot(load[tilt_x], load[tilt_y]) / 1000});
        const auto& bearing = design.seatings[i].bearing;
        if (!bearing) continue;
        const SupportVerdict& verdict = support.bearing.emplace(
            judge_bearing(*bearing, wear_of(design, i, *bearing, states), turns));
        if (!worst || is_worse_stress(verdict.stress, *worst)) {
            worst = verdict.stress;
            found.most_stressed = i;
        }
        if (verdict.L10r_h) lives.push_back({*verdict.L10r_h});
    }
    if (!lives.empty()) found.L10r_h = system_life(lives);
    return found;
}

}  // namespace raceway
