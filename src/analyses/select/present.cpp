// Every part that does the job, lightest first; or the nearest misses, and why they miss.
#include <algorithm>

#include "analyses/all.hpp"
#include "analyses/select/candidate_table.hpp"
#include "analyses/select/trade_off.hpp"
#include "service/bearing_input.hpp"

namespace raceway {
namespace {

Scope read_scope(const Node& require) {
    const auto names = [&](const char* member) {
        std::vector<std::string> given;
        for (const Node& item : require[member].children) given.push_back(item.text);
        return given;
    };
    const std::string& accuracy = require["accuracy_class"].text;
    Scope scope{.mounting_holes = require["mounting_holes"].number != 0,
                .accuracy_class = accuracy.empty() ? 0 : accuracy.back() - '0',
                .families = names("families"),
                .arrangements = names("arrangements"),
                .preload_classes = names("preload_classes")};
    for (std::size_t i = 0; i < size_names.size(); ++i) {
        const Node& bound = require[size_names.at(i)];
        scope.sizes.at(i) = {bound.at("[0]").number,
                             optional_number(bound.at("[1]")).value_or(unbounded)};
    }
    return scope;
}

void report_matches(const std::vector<Candidate>& matches, std::size_t limit, Result& result) {
    const std::span listed(matches.data(), std::min(limit, matches.size()));
    result.tables.push_back(matches_table(listed));
    if (matches.empty()) return;
    const Candidate& best = matches.front();
    const Text count = exact(static_cast<double>(matches.size()));
    result.check(
        "matches", Status::pass,
        message(matches.size() == 1 ? "check.matches.one" : "check.matches",
                {count, literal(best.designation), best.mass(), describe(*best.governing)}));
    if (matches.size() > limit) result.note("limited", {exact(static_cast<double>(limit)), count});
    if (best.fs == unbounded) result.note("unbounded");
    if (std::any_of(listed.begin(), listed.end(),
                    [](auto& match) { return match.mass().estimated; }))
        result.note("estimated_mass");
    if (std::any_of(listed.begin(), listed.end(), [](auto& match) { return match.needs_partner; }))
        result.note("select_one_way");
    result.note("select_cautions");
    result.note("select_forms");
    add_trade_offs(matches, result);
}

void report_misses(const std::vector<Miss>& misses, Result& result) {
    if (misses.empty())
        return result.check("matches", Status::fail, message("check.nothing_searched"));
    const std::vector<Text>& nearest =
        result.tables.emplace_back(misses_table(misses)).rows.front();
    result.check("matches", Status::fail,
                 message("check.no_matches", {nearest.front(), nearest.back()}));
}

void run_select(const Job& job, Result& result) {
    const Node& require = job.inputs["require"];
    const Conditions conditions = read_conditions(job, result);
    if (!result.ok()) return;
    const Requirements requirements = read_requirements(require, conditions, result);
    if (!result.ok()) return;
    const Found found =
        search(job.catalogue, conditions, requirements, read_scope(require), job.pause);
    if (job.pause && job.pause->state) return;
    result.figures.clear();
    result.subject = message("subject.select", {exact(static_cast<double>(found.searched))});
    result.add("", "matches", exact(static_cast<double>(found.matches.size())));
    report_matches(found.matches,
                   static_cast<std::size_t>(optional_number(job.inputs["limit"]).value_or(1e9)),
                   result);
    if (found.matches.empty()) report_misses(found.misses, result);
    add_comparison(job, conditions, requirements, result);
}

}  // namespace

Analysis select_analysis() {
    Fields require = requirement_fields();
    for (const char* name : size_names) require.push_back(range_field(name, Unit::mm, 0, 1e6));
    require.insert(
        require.end(),
        {choice_field("accuracy_class", {"P6", "P5", "P4", "P2"}).with_option_keys(""),
         flag_field("mounting_holes"),
         choices_field("families", family_names()).with_option_keys("family."),
         choices_field("arrangements", find_field(bearing_field().members, "arrangement")->options)
             .with_option_keys("option.arrangement.")
             .advanced(),
         choices_field("preload_classes", {"EL", "L", "M", "H", "C6", "C7", "C8", "C9", "C10"})
             .with_option_keys("")
             .advanced()});
    Fields fields = condition_fields();
    // A search has no one family, so what only a few have is folded away.
    for (Field& field : fields) field.is_advanced = field.is_advanced || field.families.size() == 1;
    fields.push_back(object_field("require", require).under("require"));
    fields.push_back(list_field("compare", {designation_field()}, 0, 4).under("compare"));
    fields.push_back(integer_field("limit", 1, 1e9).advanced());
    return {"select", fields, run_select};
}

}  // namespace raceway
