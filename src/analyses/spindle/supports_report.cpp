#include "analyses/spindle/supports_report.hpp"

#include <algorithm>

#include "core/contact/reference_life.hpp"

namespace raceway {
namespace {

/// The first critical speed should be this far above the top speed. The figure is Raceway's own.
constexpr double wanted_margin = 1.25;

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
                               seated_N < 0.1 * bearing.preload_N /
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
    for (double& part : sum) part = std::abs(part) < 1e-7 * gross_N ? 0 : part;
    return sum;
}

void check_support(const Text& name, const ContactBearing& bearing, const Wear& wear,
                   Result& result) {
    const auto caution = [&](const char* id, const Text& text) {
        result.check(id, Status::caution, formula("{0}: {1}", {name, text}));
    };
    if (wear.idles) caution("idle", message("check.idle_bearing"));
    if (wear.bottoms) caution("low_shoulder", message("check.low_shoulder"));
    if (wear.lifts) caution("lift_off", message("check.row_lifts"));
    if (geometry_miss(bearing.geometry) > 0.1 && bearing.geometry.estimated)
        caution("estimate",
                message("check.poor_estimate",
                        {quantity(100 * geometry_miss(bearing.geometry), Unit::percent, 2)}));
    // No shoulder begins within 10° of the contact angle.
    if (!bearing.geometry.row.has_balls() || wear.edge_deg < bearing.geometry.row.angle_deg + 10)
        return;
    if (const double shoulder = shoulder_deg(bearing.geometry); wear.edge_deg > shoulder - 2)
        caution("shoulder", message("check.shoulder", {quantity(wear.edge_deg, Unit::deg, 2),
                                                       quantity(shoulder, Unit::deg, 2)}));
}

}  // namespace

std::optional<double> report_supports(const SpindleDesign& design, const Mesh& mesh,
                                      std::span<const SpindleState> states, std::size_t shown,
                                      Result& result) {
    Table table{"supports",
                {column("number"),
                 column("designation"),
                 {"x_mm"},
                 {"Fx_N"},
                 {"Fy_N"},
                 column("Fr_N", Unit::N),
                 column("Fa_N", Unit::N),
                 column("M_Nm", Unit::Nm),
                 column("stress_max_MPa", Unit::MPa),
                 column("L10r_h", Unit::hours)}};
    std::vector<CountedLife> lives;
    std::optional<Check> most_stressed;
    for (std::size_t i = 0; i < design.supports.size(); ++i) {
        const SeatedSupport& seating = design.seatings[i];
        const Pose load = load_on(design, i, mesh, states[shown]);
        table.rows.push_back({exact(static_cast<double>(i + 1)),
                              seating.name,
                              exact(design.supports[i].x_mm, Unit::mm),
                              quantity(load[along_x], Unit::N),
                              quantity(load[along_y], Unit::N),
                              quantity(std::hypot(load[along_x], load[along_y]), Unit::N),
                              quantity(load[along_z], Unit::N),
                              quantity(std::hypot(load[tilt_x], load[tilt_y]) / 1000, Unit::Nm, 3),
                              {},
                              {}});
        if (!seating.bearing) continue;
        const Wear wear = wear_of(design, i, *seating.bearing, states);
        table.rows.back()[8] = quantity(wear.stress_MPa, Unit::MPa, 3);
        check_support(seating.name, *seating.bearing, wear, result);
        Check stress = stress_check(seating.bearing->geometry.row, wear.stress_MPa);
        stress.message = formula("{0}: {1}", {seating.name, stress.message});
        if (!most_stressed || std::pair(most_stressed->status, stress.margin) <
                                  std::pair(stress.status, most_stressed->margin))
            most_stressed = stress;
        if (std::none_of(design.steps.begin(), design.steps.end(),
                         [](const SpindleStep& step) { return step.speed_rpm * step.share > 0; }))
            continue;
        lives.push_back({ratio(1, wear.damage_per_h)});
        table.rows.back()[9] = quantity(lives.back().life, Unit::hours, 3);
    }
    if (most_stressed) result.checks.push_back(*most_stressed);
    result.tables.push_back(std::move(table));
    return lives.empty() ? std::nullopt : std::optional(system_life(lives));
}

void report_speeds(const SpindleDesign& design, double critical_rpm, Origin origin,
                   Result& result) {
    double bearings_rpm = unbounded;
    Text slowest;
    for (const SeatedSupport& seating : design.seatings) {
        if (!seating.bearing) continue;
        const Variant& variant = seating.bearing->variant;
        const auto limit = speed_limit(variant, design.oil);
        if (!takes_lubricant(variant, design.oil)) {
            result.check("lubrication", Status::caution,
                         formula("{0}: {1}", {seating.name,
                                              message(design.oil ? "check.lubrication.grease_only"
                                                                 : "check.lubrication.oil_only")}));
        } else if (!limit) {
            result.note("no_bearing_speed", {seating.name});
        } else if (limit->rpm() < bearings_rpm) {
            bearings_rpm = limit->rpm();
            slowest = seating.name;
        }
    }
    const bool by_bearing = bearings_rpm < critical_rpm / wanted_margin;
    result.add("speed", "speed_limit_rpm",
               quantity(std::min(bearings_rpm, critical_rpm / wanted_margin), Unit::rpm, 3),
               by_bearing ? Origin::own : origin);
    result.add("speed", "limited_by", by_bearing ? slowest : message("spindle.critical_share"));
    if (design.top_rpm == 0) return;
    const Text top = exact(design.top_rpm, Unit::rpm);
    const double margin = critical_rpm / design.top_rpm;
    const Status status =
        margin <= 1 ? Status::fail : (margin < wanted_margin ? Status::caution : Status::pass);
    result.add("speed", "critical_margin", quantity(margin, Unit::none, 3), origin);
    result.check("critical_speed", status,
                 message("check.critical." + std::string(status_name(status)),
                         {quantity(critical_rpm, Unit::rpm, 3), top}),
                 margin / wanted_margin);
    if (slowest.empty()) return;
    const bool met = design.top_rpm <= bearings_rpm;
    result.check(
        "speed", met ? Status::pass : Status::fail,
        formula("{0}: {1}", {slowest, message(met ? "check.speed.met" : "check.speed.missed",
                                              {top, quantity(bearings_rpm, Unit::rpm, 3)})}),
        bearings_rpm / design.top_rpm);
}

}  // namespace raceway
