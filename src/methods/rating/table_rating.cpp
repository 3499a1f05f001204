// The rating of a crossed roller table.
#include "bearing/kind.hpp"
#include "bearing/part_data.hpp"
#include "methods/rating/report.hpp"

namespace raceway {
namespace {

constexpr std::array<const char*, 3> moment_names{"MA", "MB", "MC"};

Text thk() { return message("source.thk_table"); }

void add_values(const RatedJob& rated, const LinearTable& table, const TableRating& rating,
                Result& result) {
    if (const auto& life = rating.life) {
        result.add("key", "L10_h", quantity(life->L10_h, Unit::hours));
        result.add("key", "L10_km", quantity(life->L10_km, Unit::km));
    }
    result.add("key", "fs", quantity(rating.safety.fs, Unit::none, 3));
    if (rating.life) result.add("key", "P_N", quantity(rating.life->P_N, Unit::N));
    add_step_loads(rated.conditions, rating.safety, result);
    const Load& worst = rated.conditions.duty[rating.safety.step].load;
    if (table_moment_share(table, worst) > 0 && worst.Fr_N + worst.Fa_N > 0) {
        result.add("each_load", "fs_force",
                   quantity(ratio(table.C0_N, worst.Fr_N + worst.Fa_N), Unit::none, 3));
    }
    for (std::size_t i = 0; i < moment_names.size(); ++i) {
        if (worst.table_Nm.at(i) == 0) continue;
        result.add("each_load", std::string("fs_") + moment_names.at(i),
                   quantity(table.permissible_Nm.at(i) / worst.table_Nm.at(i), Unit::none, 3));
    }
    const Row& row = rated.part().row;
    add_figure(row, "ratings", "C_kN", Unit::kN, result);
    result.add("ratings", "C50_N", quantity(table_C50_factor * table.C_N, Unit::kN, 3),
               Origin::derived);
    add_figure(row, "ratings", "C0_kN", Unit::kN, result);
    for (const std::string name : moment_names)
        add_figure(row, "ratings", name + "_Nm", Unit::Nm, result);
    for (const char* name : {"running_C_um", "running_D_um"})
        add_figure(row, "accuracy", name, Unit::um, result);
    add_remarks(row, {"MA_Nm", "MB_Nm", "MC_Nm", "stroke_mm"}, result);
}

void add_working(const Conditions& conditions, const LinearTable& table, const TableRating& rating,
                 Result& result) {
    add_steps_working(conditions, rating.safety.step, result, [&](const DutyStep& step) {
        const Load& load = step.load;
        const double share = table_moment_share(table, load);
        if (share > 0) {
            result.step(
                "moment_share", "m = Σ M / M_{0}",
                "{0} / {1} + {2} / {3} + {4} / {5} + {6} / min({1}, {3}, {5})",
                {load.table_Nm[0], table.permissible_Nm[0], load.table_Nm[1],
                 table.permissible_Nm[1], load.table_Nm[2], table.permissible_Nm[2], load.M_Nm},
                quantity(share), message("source.table_sum"));
        }
        result.step("equivalent", "P = F_{r} + F_{a} + m C_{0}", "{0} + {1} + {2} × {3}",
                    {load.Fr_N, load.Fa_N, share, table.C0_N},
                    quantity(table_equivalent_load_N(table, load), Unit::N),
                    message("source.table_sum"));
    });
    if (const auto& life = rating.life) {
        if (conditions.duty.size() > 1) {
            result.step("mean_load", "P = (Σ P_{i}^{10/3} v_{i} t_{i} / Σ v_{i} t_{i})^{3/10}", "",
                        {}, quantity(life->P_N, Unit::N), message("source.iso281"));
        }
        result.step("life", "L_{10} = (f_{T} C / (f_{W} P))^{10/3} × 100",
                    "({0} × {1} / ({2} × {3}))^{10/3} × 100",
                    {conditions.factors.temperature_factor, table.C_N,
                     conditions.factors.load_factor, life->P_N},
                    quantity(life->L10_km, Unit::km), thk());
        result.step("life_hours", "L_{10h} = L_{10} × 10^{6} / (60 × 2 l_{s} n_{o})",
                    "{0} × 10^{6} / (60 × {1})", {life->L10_km, life->mean_mm_min},
                    quantity(life->L10_h, Unit::hours), thk());
    }
    result.step("static_safety", "f_{s} = C_{0} / P", "{0} / {1}", {table.C0_N, rating.safety.P0_N},
                quantity(rating.safety.fs, Unit::none, 3), thk());
}

void add_speed_caution(const Conditions& conditions, double speed_m_s, Result& result) {
    const Text speed = quantity(speed_m_s, Unit::m_s, 3);
    const auto factors = table_load_factors(speed_m_s);
    if (!factors)
        return result.check("load_factor", Status::caution,
                            message("check.load_factor.fast", {speed}));
    const bool enough = conditions.factors.load_factor >= factors->front();
    result.check("load_factor", enough ? Status::pass : Status::caution,
                 message(enough ? "check.load_factor.met" : "check.load_factor.missed",
                         {speed, range(exact(factors->front()), exact(factors->back())),
                          exact(conditions.factors.load_factor)}));
}

void add_creep_caution(const RatedJob& rated, const LinearTable& table, const Load& worst,
                       Result& result) {
    std::vector<Text> risks;
    for (const Node& risk : rated.job.inputs["creep_risks"].children)
        risks.push_back(message("creep." + risk.text));
    // THK names large moments without a figure. A third of the permissible one is Raceway's own.
    if (table_moment_share(table, worst) > 1.0 / 3) risks.push_back(message("creep.moment"));
    if (risks.empty()) return result.note("cage_creep");
    result.check("cage_creep", Status::caution, message("check.cage_creep", {list(risks)}));
}

}  // namespace

void report_table_rating(const RatedJob& rated, Result& result) {
    const Conditions& conditions = rated.conditions;
    const LinearTable table = table_of(rated.part());
    const TableRating rating = rate_table(table, conditions.duty, conditions.factors.alpha());
    const Load& worst = conditions.duty[rating.safety.step].load;
    add_checks(rated.assessment.margins, result, conditions.shock ? 3 : 1.3, "in_range");
    add_values(rated, table, rating, result);
    add_heavy_load_caution(conditions, rating.peak_P_N, table.C_N / 2, result);
    if (rating.life) add_speed_caution(conditions, rating.top_speed_m_s, result);
    add_creep_caution(rated, table, worst, result);
    add_condition_notes(rated, result);
    result.note("table_loads");
    if (conditions.a1 != 1 || conditions.factors.lubrication) result.note("no_modified_life");
    add_working(conditions, table, rating, result);
    std::optional<Life> mean;
    if (rating.life) mean = Life{rating.life->P_N, rating.life->mean_mm_min};
    add_duty_table(conditions, mean, roller_exponent, result, [&](const Load& load) {
        const double P_N = table_equivalent_load_N(table, load);
        return StepFigures{P_N, ratio(table.C0_N, P_N)};
    });
    result.figures.push_back(bearing_section(rated.job.bearing, worst));
}

}  // namespace raceway
