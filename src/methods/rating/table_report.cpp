// Presents the rating of a crossed roller table.
#include "bearing/kind.hpp"
#include "bearing/part_data.hpp"
#include "methods/rating/report.hpp"
#include "methods/rating/table_outcome.hpp"

namespace raceway {
namespace {

constexpr std::array<const char*, 3> moment_names{"MA", "MB", "MC"};

Text table_source() { return message("source.thk_table"); }

void add_table_values(const RatedBearing& rated, const TableOutcome& outcome, Result& result) {
    const TableRating& rating = outcome.rating;
    if (const auto& life = rating.life) {
        result.add("key", "L10_h", quantity(life->L10_h, Unit::hours));
        result.add("key", "L10_km", quantity(life->L10_km, Unit::km));
    }
    result.add("key", "fs", quantity(rating.safety.fs, Unit::none, 3));
    if (rating.life) result.add("key", "P_N", quantity(rating.life->P_N, Unit::N));
    add_step_loads(rated.conditions, rating.safety, result);
    if (outcome.force_fs)
        result.add("each_load", "fs_force", quantity(*outcome.force_fs, Unit::none, 3));
    for (std::size_t i = 0; i < moment_names.size(); ++i) {
        if (const auto fs = outcome.moment_fs.at(i))
            result.add("each_load", std::string("fs_") + moment_names.at(i),
                       quantity(*fs, Unit::none, 3));
    }
    const Row& row = rated.part().row;
    add_figure(row, "ratings", "C_kN", Unit::kN, result);
    result.add("ratings", "C50_N", quantity(outcome.C50_N, Unit::kN, 3), Origin::derived);
    add_figure(row, "ratings", "C0_kN", Unit::kN, result);
    for (const std::string name : moment_names)
        add_figure(row, "ratings", name + "_Nm", Unit::Nm, result);
    for (const char* name : {"running_C_um", "running_D_um"})
        add_figure(row, "accuracy", name, Unit::um, result);
    add_remarks(row, {"MA_Nm", "MB_Nm", "MC_Nm", "stroke_mm"}, result);
}

void add_table_step_working(const LinearTable& table, const Load& load,
                            const TableOutcome::WorkedStep& worked, Result& result) {
    const double share = worked.moment_share;
    if (share > 0) {
        result.step("moment_share", "m = Σ M / M_{0}",
                    "{0} / {1} + {2} / {3} + {4} / {5} + {6} / min({1}, {3}, {5})",
                    {load.table_Nm[0], table.permissible_Nm[0], load.table_Nm[1],
                     table.permissible_Nm[1], load.table_Nm[2], table.permissible_Nm[2], load.M_Nm},
                    quantity(share), message("source.table_sum"));
    }
    result.step("equivalent", "P = F_{r} + F_{a} + m C_{0}", "{0} + {1} + {2} × {3}",
                {load.Fr_N, load.Fa_N, share, table.C0_N}, quantity(worked.P_N, Unit::N),
                message("source.table_sum"));
}

void add_table_working(const Conditions& conditions, const TableOutcome& outcome, Result& result) {
    const LinearTable& table = outcome.table;
    const TableRating& rating = outcome.rating;
    for (const TableOutcome::WorkedStep& worked : outcome.worked) {
        present_step_working(conditions, worked.index, result, [&](const DutyStep& step) {
            add_table_step_working(table, step.load, worked, result);
        });
    }
    if (const auto& life = rating.life) {
        if (conditions.duty.size() > 1) {
            result.step("mean_load", "P = (Σ P_{i}^{10/3} v_{i} t_{i} / Σ v_{i} t_{i})^{3/10}", "",
                        {}, quantity(life->P_N, Unit::N), message("source.iso281"));
        }
        result.step("life", "L_{10} = (f_{T} C / (f_{W} P))^{10/3} × 100",
                    "({0} × {1} / ({2} × {3}))^{10/3} × 100",
                    {conditions.factors.temperature_factor, table.C_N,
                     conditions.factors.load_factor, life->P_N},
                    quantity(life->L10_km, Unit::km), table_source());
        result.step("life_hours", "L_{10h} = L_{10} × 10^{6} / (60 × 2 l_{s} n_{o})",
                    "{0} × 10^{6} / (60 × {1})", {life->L10_km, life->mean_mm_min},
                    quantity(life->L10_h, Unit::hours), table_source());
    }
    result.step("static_safety", "f_{s} = C_{0} / P", "{0} / {1}", {table.C0_N, rating.safety.P0_N},
                quantity(rating.safety.fs, Unit::none, 3), table_source());
}

void add_load_factor_check(const TableOutcome& outcome, double load_factor, const Text& maker,
                           Result& result) {
    const Text speed = quantity(outcome.rating.top_speed_m_s, Unit::m_s, 3);
    const auto& factors = outcome.load_factors;
    if (!factors)
        return result.check("load_factor", Status::caution,
                            message("check.load_factor.fast", {speed, maker}));
    const bool enough = outcome.load_factor_enough;
    result.check("load_factor", enough ? Status::pass : Status::caution,
                 message(enough ? "check.load_factor.met" : "check.load_factor.missed",
                         {speed, range(exact(factors->front()), exact(factors->back())),
                          exact(load_factor)}));
}

std::vector<Text> creep_causes(const Conditions& conditions, const TableOutcome& outcome) {
    std::vector<Text> causes;
    causes.reserve(conditions.creep_risks.size() + 1);
    for (const std::string& risk : conditions.creep_risks)
        causes.push_back(message("creep." + risk));
    if (outcome.moment_may_creep) causes.push_back(message("creep.moment"));
    return causes;
}

}  // namespace

void TableOutcome::present_checks(const RatedBearing& rated, Result& result) const {
    const Text maker = maker_or_author(rated.part(), "author.thk");
    present_margins(rated.assessment.margins, advice, result);
    present_heavy_load(heavy, result);
    if (rating.life)
        add_load_factor_check(*this, rated.conditions.factors.load_factor, maker, result);
    if (const std::vector<Text> causes = creep_causes(rated.conditions, *this); !causes.empty())
        result.check("cage_creep", Status::caution,
                     message("check.cage_creep", {list(causes), maker}));
}

void TableOutcome::present_details(const RatedBearing& rated, Result& result) const {
    const Conditions& conditions = rated.conditions;
    add_table_values(rated, *this, result);
    if (creep_causes(conditions, *this).empty()) result.note("cage_creep");
    present_caveats(conditions, caveats, result);
    result.note("table_loads");
    if (conditions.a1 != 1 || conditions.factors.lubrication) result.note("no_modified_life");
    add_table_working(conditions, *this, result);
    present_duty_rows(conditions, rows, result);
    result.figures.push_back(
        bearing_section(rated.bearing, conditions.duty[rating.safety.step].load));
}

}  // namespace raceway
