// The life of a machine that stops when the first of its bearings fails.
#include "analyses/all.hpp"
#include "cases/case.hpp"
#include "core/bearing_set.hpp"
#include "service/bearing_input.hpp"

namespace raceway {
namespace {

struct Member {
    Text name;
    CountedLife life;
};

/// Rates a member as the rating analysis would, and takes over its errors and warnings.
Member rate_member(const Job& job, const Node& given, const std::string& path, Result& result) {
    Node inputs;
    inputs.set("bearing", given["bearing"]);
    inputs.set("load_factor", job.inputs["load_factor"]);
    for (const char* name : {"Fr_N", "Fa_N", "M_Nm", "speed_rpm"})
        inputs.make("duty[0]").set(name, given[name]);
    const Result own = run_analysis(job.catalogue, *find_analysis("rating"), inputs);
    for (const FieldError& error : own.errors) {
        result.errors.push_back(
            {member_path(path, error.field.substr(error.field.rfind('.') + 1)), error.message});
    }
    if (!own.ok()) return {};
    const Text name = own.subject.arguments.front();
    const Value* life = own.find("L10_h");
    if (!life) {
        const bool failed = own.governing()->id == "load_kind";
        result.refuse(member_path(path, "bearing"),
                      failed ? own.governing()->message : message("check.life.none"));
        return {};
    }
    for (const Check& check : own.checks) {
        if (check.status != Status::pass)
            result.check(check.id, check.status, formula("{0}: {1}", {name, check.message}));
    }
    return {name, {life->value.number, given["count"].number}};
}

void run_system(const Job& job, Result& result) {
    std::vector<Member> members;
    std::vector<CountedLife> lives;
    for (const Node& given : job.inputs["bearings"].children) {
        const Text numbered =
            message("system.member", {exact(static_cast<double>(members.size() + 1))});
        members.push_back(
            given.find("bearing")
                ? rate_member(job, given, item_path("bearings", members.size()), result)
                : Member{numbered, {given["L10_h"].number, given["count"].number}});
        lives.push_back(members.back().life);
    }
    if (!result.ok()) return;
    const double L10_h = system_life(lives);
    const Text life = quantity(L10_h, Unit::hours);
    result.subject = message("subject.system");
    result.add("key", "L10_h", life).label = message("value.system_life");
    Table table{"bearings",
                {column("designation"), column("count"), column("L10_h", Unit::hours),
                 column("failures_pct", Unit::percent)}};
    std::string sum;
    std::vector<double> numbers;
    for (const Member& member : members) {
        table.rows.push_back({member.name, exact(member.life.count),
                              quantity(member.life.life, Unit::hours),
                              quantity(100 * failure_share(member.life, L10_h), Unit::percent, 3)});
        sum += (sum.empty() ? "{" : " + {") + std::to_string(numbers.size()) + "} / ({" +
               std::to_string(numbers.size() + 1) + "})^{1.1}";
        numbers.insert(numbers.end(), {member.life.count, member.life.life});
    }
    result.tables.push_back(std::move(table));
    result.step("system_life", "L = (Σ n_{i} / L_{i}^{1.1})^{−1/1.1}", "(" + sum + ")^{−1/1.1}",
                numbers, life, message("source.nsk.system"));
    if (const auto least_h = optional_number(job.inputs.at("require.L10_h"))) {
        const bool met = L10_h >= *least_h;
        result.check("life", met ? Status::pass : Status::fail,
                     message(met ? "check.life.met" : "check.life.missed",
                             {life, exact(*least_h, Unit::hours)}),
                     ratio(L10_h, *least_h));
    }
    if (std::isinf(L10_h)) result.note("unbounded");
    result.note("system");
}

}  // namespace

Analysis system_analysis() {
    Fields member{selector_field("@source", {"bearing", "life"}),
                  designation_field().when("@source", "bearing"),
                  number_field("speed_rpm", Unit::rpm, 0, 1e6)
                      .above_min()
                      .required()
                      .when("@source", "bearing")};
    for (const char* name : {"Fr_N", "Fa_N", "M_Nm"}) {
        member.push_back(number_field(name, name[0] == 'M' ? Unit::Nm : Unit::N, 0, 1e8)
                             .or_else(0)
                             .when("@source", "bearing"));
    }
    member.push_back(number_field("L10_h", Unit::hours, 0, 1e12)
                         .above_min()
                         .required()
                         .labelled("value.L10_h")
                         .when("@source", "life"));
    member.push_back(integer_field("count", 1, 1e6).or_else(1));
    return {"system",
            {list_field("bearings", member, 1, 40).under("bearings"),
             number_field("load_factor", Unit::none, 1, 10).or_else(1).under("conditions"),
             object_field("require", {number_field("L10_h", Unit::hours, 0, 1e12)})},
            run_system};
}

}  // namespace raceway
