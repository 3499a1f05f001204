#include "analyses/system/system.hpp"

namespace raceway {
namespace {

/// Whatever the member's own rating does not pass, under its name.
void add_member_warnings(const Text& name, const DecodedBearing& decoded,
                         const RatingOutcome& rating, Result& result) {
    const auto add = [&](std::string_view id, Status status, const Text& said) {
        result.check(id, status, formula("{0}: {1}", {name, said}));
    };
    for (const Text& caution : decoded.cautions) add("designation", Status::caution, caution);
    for (const Check& check : rating_checks(decoded.bearing, rating)) {
        if (check.status != Status::pass) add(check.id, check.status, check.message);
    }
}

void add_system_members(const SystemInputs& inputs, const SystemOutcome& outcome, Result& result) {
    Table table{"bearings",
                {column("designation"), column("count"), column("L10_h", Unit::hours),
                 column("failures_pct", Unit::percent)}};
    for (std::size_t i = 0; i < outcome.members.size(); ++i) {
        const SystemOutcome::Member& member = outcome.members[i];
        const Text name = member.rating
                              ? literal(member.designation)
                              : message("system.member", {exact(static_cast<double>(i + 1))});
        if (member.rating)
            add_member_warnings(name, *inputs.bearings[i].bearing, *member.rating, result);
        table.rows.push_back({name, exact(member.life.count),
                              quantity(member.life.life, Unit::hours),
                              quantity(100 * member.failure_share, Unit::percent, 3)});
    }
    result.tables.push_back(std::move(table));
}

void add_system_working(const SystemOutcome& outcome, Result& result) {
    std::string sum;
    std::vector<double> numbers;
    for (const SystemOutcome::Member& member : outcome.members) {
        sum += (sum.empty() ? "{" : " + {") + std::to_string(numbers.size()) + "} / ({" +
               std::to_string(numbers.size() + 1) + "})^{1.1}";
        numbers.insert(numbers.end(), {member.life.count, member.life.life});
    }
    result.step("system_life", "L = (Σ n_{i} / L_{i}^{1.1})^{−1/1.1}", "(" + sum + ")^{−1/1.1}",
                numbers, quantity(outcome.L10_h, Unit::hours), message("source.nsk.system"));
}

}  // namespace

void present(const SystemInputs& inputs, const SystemOutcome& outcome, Result& result) {
    const Text life = quantity(outcome.L10_h, Unit::hours);
    result.subject = message("subject.system");
    result.add("key", "L10_h", life).label = message("value.system_life");
    add_system_members(inputs, outcome, result);
    add_system_working(outcome, result);
    if (const auto& verdict = outcome.verdict) {
        result.check("life", verdict->met ? Status::pass : Status::fail,
                     message(verdict->met ? "check.life.met" : "check.life.missed",
                             {life, exact(verdict->required_h, Unit::hours)}),
                     verdict->margin);
    }
    if (std::isinf(outcome.L10_h)) result.note("unbounded");
    result.note("system");
}

}  // namespace raceway
