#include "methods/rating/report.hpp"

#include <algorithm>

#include "bearing/duty_working.hpp"

namespace raceway {
namespace {

constexpr std::size_t max_tabled_steps = 1000;

}  // namespace

void add_checks(const Margins& margins, Result& result, double advised_fs,
                const std::string& advice) {
    for (const Margin& margin : margins) {
        const auto size = margin.has_ratio ? std::optional(margin.ratio) : std::nullopt;
        const std::string_view id = criterion_id(margin.criterion);
        if (margin.criterion == Criterion::static_safety && margin.met &&
            margin.actual < advised_fs) {
            result.check(
                id, Status::caution,
                message("check.static_safety." + advice, {quantity(margin.actual, Unit::none, 3),
                                                          exact(margin.limit), exact(advised_fs)}),
                size);
        } else {
            result.check(id, margin.met ? Status::pass : Status::fail, describe(margin), size);
        }
    }
}

void add_life_values(const RatedJob& rated, const std::optional<Life>& life,
                     const StaticSafety& safety, Result& result) {
    if (life) {
        result.add("key", "L10_h", quantity(life->L10_h, Unit::hours));
        result.add("key", "L10_rev", quantity(life->L10_rev, Unit::rev));
    }
    if (rated.assessment.fs) {
        result.add("key", "fs", quantity(safety.fs, Unit::none, 3),
                   rated.part().C0_N > 0 ? Origin::own : Origin::derived);
    }
    if (life) result.add("key", "P_N", quantity(life->P_N, Unit::N));
    add_step_loads(rated.conditions, safety, result);
}

void add_step_loads(const Conditions& conditions, const StaticSafety& safety, Result& result) {
    const Load& worst = conditions.duty[safety.step].load;
    const char* group = conditions.duty.size() > 1 ? "worst_step" : "loads";
    result.add(group, "Fr_N", quantity(worst.Fr_N, Unit::N));
    result.add(group, "Fa_N", quantity(worst.Fa_N, Unit::N));
    result.add(group, "M_Nm", quantity(worst.M_Nm, Unit::Nm));
    result.add(group, "P0_N", quantity(safety.P0_N, Unit::N));
}

void add_steps_working(const Conditions& conditions, std::size_t heaviest, Result& result,
                       const std::function<void(const DutyStep&)>& add) {
    const std::vector<DutyStep>& duty = conditions.duty;
    for (std::size_t i = 0; i < duty.size(); ++i) {
        if (duty.size() > max_worked_steps && i != heaviest) continue;
        const std::size_t first = result.steps.size();
        add(duty[i]);
        if (duty.size() > 1) attribute_to_step(result, first, i);
    }
}

void add_swing_working(const Motion& motion, const Text& source, Result& result) {
    if (!motion.swings()) return;
    result.step("swing_speed", "n = 2 θ n_{o} / 360", "2 × {0} × {1} / 360",
                {motion.swing_deg, motion.cycles_per_min},
                quantity(motion.equivalent_rpm(), Unit::rpm), source);
}

void add_mean_working(const Life& life, double exponent, Result& result) {
    const Text source = message("source.iso281");
    result.step("mean_speed", "n = Σ n_{i} t_{i}", "", {}, quantity(life.mean_rpm, Unit::rpm),
                source);
    result.step("mean_load",
                exponent == 3 ? "P = (Σ P_{i}^{3} n_{i} t_{i} / n)^{1/3}"
                              : "P = (Σ P_{i}^{10/3} n_{i} t_{i} / n)^{3/10}",
                "", {}, quantity(life.P_N, Unit::N), source);
}

void add_life_working(const char* title, const Conditions& conditions, double C_N, double P_N,
                      double exponent, const Text& source, Result& result) {
    const std::string tail = std::string(exponent == 3 ? "^{3}" : "^{10/3}") + " × 10^{6}";
    const LifeFactors& factors = conditions.factors;
    result.step(title, "L_{10} = (f_{T} C / (f_{W} P))" + tail, "({0} × {1} / ({2} × {3}))" + tail,
                {factors.temperature_factor, C_N, factors.load_factor, P_N},
                quantity(life_rev(factors.alpha() * C_N, P_N, exponent), Unit::rev), source);
}

void add_hours_working(const Life& life, const Text& source, Result& result) {
    result.step("life_hours", "L_{10h} = L_{10} / (60 n)", "{0} / (60 × {1})",
                {life.L10_rev, life.mean_rpm}, quantity(life.L10_h, Unit::hours), source);
}

void add_duty_table(const Conditions& conditions, const std::optional<Life>& life, double exponent,
                    Result& result, const std::function<StepFigures(const Load&)>& figures_of) {
    const std::vector<DutyStep>& duty = conditions.duty;
    if (duty.size() < 2) return;
    const bool linear = conditions.most.stroke_mm > 0;
    Table table{"duty",
                {column("step"), column("share_pct", Unit::percent),
                 linear ? column("speed_m_s", Unit::m_s) : column("speed_rpm", Unit::rpm),
                 column("P_N", Unit::N), column("fs"), column("damage_pct", Unit::percent)}};
    for (std::size_t i = 0; i < std::min(duty.size(), max_tabled_steps); ++i) {
        const StepFigures figures = figures_of(duty[i].load);
        const double rate = duty[i].motion.equivalent_rpm() + duty[i].motion.travel_mm_min();
        const double damage =
            life ? damage_share(figures.P_N, rate * duty[i].share, *life, exponent) : 0;
        table.rows.push_back(
            {exact(static_cast<double>(i + 1)), quantity(100 * duty[i].share, Unit::percent, 3),
             linear ? quantity(rate / 60000, Unit::m_s, 3) : quantity(rate, Unit::rpm),
             rate > 0 ? quantity(figures.P_N, Unit::N) : Text{},
             figures.fs > 0 ? quantity(figures.fs, Unit::none, 3) : Text{},
             quantity(100 * damage, Unit::percent, 3)});
    }
    if (duty.size() > max_tabled_steps) result.note("duty_cut", {exact(max_tabled_steps)});
    result.tables.push_back(std::move(table));
}

void add_heavy_load_caution(const Conditions& conditions, double peak_P_N, double limit_N,
                            Result& result) {
    const double P_N = peak_P_N * conditions.factors.load_factor;
    if (P_N <= limit_N) return;
    result.check("heavy_load", Status::caution,
                 message("check.heavy_load", {quantity(P_N, Unit::N), quantity(limit_N, Unit::N)}));
}

void add_condition_notes(const RatedJob& rated, Result& result) {
    const Conditions& conditions = rated.conditions;
    const Margin* temperature = rated.assessment.margins.find(Criterion::temperature);
    if (conditions.temperature_C.value_or(0) < 0) result.note("cold");
    if (const Node* factor = rated.job.inputs.find("temperature_factor")) {
        result.note("temperature_factor", {exact(factor->number)});
    } else if (temperature && !temperature->met && rated.assessment.L10_h) {
        result.note("not_derated");
    }
    if (!conditions.most.moves) result.note("no_motion");
    if (rated.assessment.fs == unbounded || rated.assessment.L10_h == unbounded)
        result.note("unbounded");
}

}  // namespace raceway
