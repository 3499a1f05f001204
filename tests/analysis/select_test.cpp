#include <set>

#include "cases/case.hpp"
#include "support/cases.hpp"

namespace raceway::test {
namespace {

Outcome select_rings(const std::string& require) {
    return analyse("select",
                   R"("duty": [{"Fr_N": 240, "Fa_N": 5884.2, "M_Nm": 636.42, "speed_rpm": 19.1}],
        "load_factor": 1.2, "require": {"families": ["crossed_roller_ring"], )" +
                       require + "}");
}

TEST_CASE("selection returns exactly the rings whose own check passes, lightest first") {
    Random random(4);
    for (int trial = 0; trial < 6; ++trial) {
        Node inputs;
        inputs.make("duty[0].Fr_N").assign(Node::of_number(random.magnitude(10, 3e4)));
        inputs.make("duty[0].M_Nm").assign(Node::of_number(random.magnitude(1, 3e3)));
        inputs.make("duty[0].speed_rpm").assign(Node::of_number(random.magnitude(1, 200)));
        inputs.make("duty[1].Fa_N").assign(Node::of_number(random.magnitude(10, 1e5)));
        inputs.make("require.L10_h").assign(Node::of_number(random.magnitude(1e3, 1e5)));
        inputs.make("require.rotating_ring")
            .assign(Node::of_string(trial % 2 == 0 ? "inner" : "outer"));
        Node search = inputs;
        search.make("require.families").push(Node::of_string("crossed_roller_ring"));
        const Outcome found = calc(make_case(*find_analysis("select"), search));
        std::set<std::string> selected;
        double mass_kg = 0;
        for (const Node& row : found.table("candidates")) {
            REQUIRE(row["mass_kg"].number >= mass_kg);
            mass_kg = row["mass_kg"].number;
            selected.insert(row["designation"].text);
        }
        CHECK(found["matches"] == selected.size());
        for (const Part& part : builtin_catalogue().parts()) {
            if (part.family != Family::crossed_roller_ring) continue;
            inputs.set("bearing", Node::of_string(part.designation));
            const Result own = run_analysis(builtin_catalogue(), *find_analysis("rating"), inputs);
            REQUIRE(selected.contains(part.designation) == (own.verdict() != Status::fail));
        }
    }
}

TEST_CASE("selection keeps to the envelope, ends included, and names the margin that governs") {
    const Outcome found =
        select_rings(R"("bore_mm": [250, 250], "width_mm": [null, 25], "fs": 7, "L10_h": 20000)");
    REQUIRE(found["matches"] == 2);
    const Node& first = found.table("candidates")[0];
    CHECK(first["designation"].text == "RB25025");
    CHECK(first["governing"].text == "static_safety");
    CHECK(first["margin"].number * 7 == printed("20.2"));
    CHECK(select_rings(R"("bore_mm": [250, 250], "L10_h": 700000)")
              .table("candidates")[0]["governing"]
              .text == "life");
}

TEST_CASE("a need for mounting holes leaves only RU") {
    const Outcome found = select_rings(R"("mounting_holes": true)");
    CHECK(found["matches"] > 0);
    for (const Node& row : found.table("candidates"))
        CHECK(row["designation"].text.starts_with("RU"));
}

TEST_CASE("with no match, the nearest misses say why") {
    const Outcome none = select_rings(R"("bore_mm": [250, 250], "width_mm": [null, 25], "fs": 21)");
    CHECK(none["matches"] == 0);
    CHECK(none.verdict() == "fail");
    CHECK(none.table("candidates").empty());
    const Node& nearest = none.table("near_misses")[0];
    CHECK(nearest["designation"].text == "RE25025");
    CHECK(contains(nearest["why"].text, "below the 21 required"));
}

TEST_CASE("a limit shortens the list but not the count") {
    const Outcome found = analyse("select", R"("duty": [{"M_Nm": 0.1}], "limit": 3,
        "require": {"families": ["crossed_roller_ring"]})");
    CHECK(found["matches"] == 169);
    CHECK(found.table("candidates").size() == 3);
}

}  // namespace
}  // namespace raceway::test
