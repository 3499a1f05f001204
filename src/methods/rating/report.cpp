#include "methods/rating/report.hpp"

#include "bearing/duty_working.hpp"

namespace raceway {

Text maker_or_author(const Part& part, std::string_view author_key) {
    return part.maker.empty() ? message(author_key) : literal(part.maker);
}

void present_margins(const Margins& margins, const std::optional<SafetyAdvice>& advice,
                     Result& result) {
    for (const Margin& margin : margins) {
        const auto size = margin.has_ratio ? std::optional(margin.ratio) : std::nullopt;
        const std::string_view id = criterion_id(margin.criterion);
        if (advice && margin.criterion == Criterion::static_safety) {
            result.check(id, Status::caution,
                         message("check.static_safety." + advice->wording,
                                 {quantity(margin.actual, Unit::none, 3), exact(margin.limit),
                                  exact(advice->advised_fs)}),
                         size);
        } else {
            result.check(id, margin.met ? Status::pass : Status::fail, describe(margin), size);
        }
    }
}

void present_heavy_load(const std::optional<HeavyLoad>& heavy, Result& result) {
    if (!heavy) return;
    result.check("heavy_load", Status::caution,
                 message("check.heavy_load",
                         {quantity(heavy->P_N, Unit::N), quantity(heavy->limit_N, Unit::N)}));
}

void present_life_values(const RatedBearing& rated, const std::optional<Life>& life,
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

void present_caveats(const Conditions& conditions, const Caveats& caveats, Result& result) {
    if (caveats.freezing) result.note("cold");
    if (conditions.temperature_factor_given)
        result.note("temperature_factor", {exact(conditions.factors.temperature_factor)});
    if (caveats.not_derated) result.note("not_derated");
    if (!conditions.most.moves) result.note("no_motion");
    if (caveats.without_bound) result.note("unbounded");
}

void present_duty_rows(const Conditions& conditions, const std::vector<DutyRow>& rows,
                       Result& result) {
    if (rows.empty()) return;
    const bool linear = conditions.most.stroke_mm > 0;
    Table table{"duty",
                {column("step"), column("share_pct", Unit::percent),
                 linear ? column("speed_m_s", Unit::m_s) : column("speed_rpm", Unit::rpm),
                 column("P_N", Unit::N), column("fs"), column("damage_pct", Unit::percent)}};
    for (const DutyRow& row : rows) {
        table.rows.push_back(
            {exact(static_cast<double>(table.rows.size() + 1)),
             quantity(100 * row.share, Unit::percent, 3),
             linear ? quantity(row.rate / 60000, Unit::m_s, 3) : quantity(row.rate, Unit::rpm),
             row.rate > 0 ? quantity(row.figures.P_N, Unit::N) : Text{},
             row.figures.fs > 0 ? quantity(row.figures.fs, Unit::none, 3) : Text{},
             quantity(100 * row.damage_share, Unit::percent, 3)});
    }
    if (conditions.duty.size() > rows.size())
        result.note("duty_cut", {exact(static_cast<double>(rows.size()))});
    result.tables.push_back(std::move(table));
}

void present_step_working(const Conditions& conditions, std::size_t step, Result& result,
                          const std::function<void(const DutyStep&)>& add) {
    const std::size_t first = result.steps.size();
    add(conditions.duty[step]);
    if (conditions.duty.size() > 1) attribute_to_step(result, first, step);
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

void present_life_working(const char* title, const LifeFactors& factors, const LifeWorking& life,
                          const Text& source, Result& result) {
    const std::string tail = std::string(life.exponent == 3 ? "^{3}" : "^{10/3}") + " × 10^{6}";
    result.step(title, "L_{10} = (f_{T} C / (f_{W} P))" + tail, "({0} × {1} / ({2} × {3}))" + tail,
                {factors.temperature_factor, life.C_N, factors.load_factor, life.P_N},
                quantity(life.L10_rev, Unit::rev), source);
}

void add_hours_working(const Life& life, const Text& source, Result& result) {
    result.step("life_hours", "L_{10h} = L_{10} / (60 n)", "{0} / (60 × {1})",
                {life.L10_rev, life.mean_rpm}, quantity(life.L10_h, Unit::hours), source);
}

}  // namespace raceway
