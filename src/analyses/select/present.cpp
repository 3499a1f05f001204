#include <algorithm>
#include <functional>

#include "analyses/select/candidate_table.hpp"
#include "analyses/select/select.hpp"
#include "analyses/select/trade_off.hpp"

namespace raceway {
namespace {

Text count_of(std::size_t parts) { return exact(static_cast<double>(parts)); }

void present_matches(const std::vector<Candidate>& matches, std::size_t limit, Result& result) {
    const std::span listed(matches.data(), std::min(limit, matches.size()));
    result.tables.push_back(matches_table(listed));
    if (matches.empty()) return;
    const Candidate& best = matches.front();
    const Text count = count_of(matches.size());
    result.check(
        "matches", Status::pass,
        message(matches.size() == 1 ? "check.matches.one" : "check.matches",
                {count, literal(best.designation), best.mass(), describe(*best.governing)}));
    if (matches.size() > limit) result.note("limited", {count_of(limit), count});
    if (best.fs == unbounded) result.note("unbounded");
    if (std::any_of(listed.begin(), listed.end(), std::mem_fn(&Candidate::mass_is_estimated)))
        result.note("estimated_mass");
    if (std::any_of(listed.begin(), listed.end(), std::mem_fn(&Candidate::needs_partner)))
        result.note("select_one_way");
    result.note("select_cautions");
    result.note("select_forms");
    add_trade_offs(matches, result);
}

void present_near_misses(const std::vector<NearMiss>& misses, Result& result) {
    if (misses.empty())
        return result.check("matches", Status::fail, message("check.nothing_searched"));
    const std::vector<Text>& nearest =
        result.tables.emplace_back(misses_table(explain_misses(misses))).rows.front();
    result.check("matches", Status::fail,
                 message("check.no_matches", {nearest.front(), nearest.back()}));
}

/// Blank for a figure that the part lacks.
Text compared_figure(std::optional<double> value, Unit unit, int digits = 3) {
    return value > 0 ? quantity(*value, unit, digits) : Text{};
}

Text compared_verdict(std::optional<Criterion> missed) {
    if (!missed) return message("compare.passes");
    return message("compare.fails", {message("criterion." + std::string(criterion_id(*missed)))});
}

std::vector<Text> compared_row(const Compared& compared) {
    const Candidate& candidate = compared.candidate;
    const Part& part = *candidate.variant.part;
    return {literal(candidate.designation),
            compared_verdict(compared.missed),
            message("family." + family_name(part.family)),
            compared_figure(part.bore_mm, Unit::mm, 0),
            compared_figure(part.outside_mm, Unit::mm, 0),
            compared_figure(candidate.variant.width_mm(), Unit::mm, 0),
            candidate.mass(),
            compared_figure(part.C_N, Unit::kN, 0),
            compared_figure(part.C0_N, Unit::kN, 0),
            compared_figure(candidate.L10_h, Unit::hours),
            compared_figure(candidate.fs, Unit::none),
            compared_figure(compared.speed_limit_rpm, Unit::rpm),
            compared_figure(compared.preload.preload_N, Unit::N),
            compared_figure(compared.preload.axial_stiffness_N_um, Unit::N_um)};
}

}  // namespace

Table comparison_table(const std::vector<Compared>& compared) {
    Table table{.name = "comparison",
                .columns = {column("designation"), column("verdict"), column("family")},
                .sideways = true};
    for (const std::string name :
         {"bore_mm", "outside_mm", "width_mm", "mass_kg", "C_N", "C0_N", "L10_h", "fs",
          "speed_limit_rpm", "preload_N", "axial_stiffness_N_um"}) {
        table.columns.push_back({name, Unit::none, message("value." + name)});
    }
    for (const Compared& one : compared) table.rows.push_back(compared_row(one));
    return table;
}

void present(const SelectInputs& inputs, const SelectOutcome& outcome, Result& result) {
    const Selection& found = outcome.selection;
    present_conditions(outcome.conditions, result);
    result.figures.clear();  // a search shows its plots, and not the figure of the masses
    result.subject = message("subject.select", {count_of(found.searched)});
    result.add("", "matches", count_of(found.matches.size()));
    present_matches(found.matches,
                    inputs.limit ? static_cast<std::size_t>(*inputs.limit) : found.matches.size(),
                    result);
    if (found.matches.empty()) present_near_misses(found.misses, result);
    for (const CompareInput& named : inputs.compare)
        add_designation_cautions(named.bearing, result);
    if (!outcome.compared.empty()) result.tables.push_back(comparison_table(outcome.compared));
}

}  // namespace raceway
