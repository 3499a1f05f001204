#include "base/asset.hpp"
#include "base/json.hpp"
#include "cases/case.hpp"
#include "engine/draft.hpp"
#include "support/cases.hpp"

namespace raceway::test {
namespace {

std::string refusal(std::string_view step, const std::string& field) {
    return rate("RB25025", step).error("duty[0]." + field);
}

TEST_CASE("negative, non-finite and absurd numbers are refused by field") {
    CHECK(contains(refusal(R"({"Fr_N": -1})", "Fr_N"), "Radial load Fr: cannot be negative"));
    CHECK(contains(refusal(R"({"Fa_N": 1e30})", "Fa_N"), "at most"));
    CHECK(contains(refusal(R"({"Fa_N": 1e-200})", "Fa_N"), "too small"));
    CHECK(contains(refusal(R"({"M_Nm": 1e999})", "M_Nm"), "not a finite number"));
    CHECK(contains(refusal(R"({"M_Nm": "NaN"})", "M_Nm"), "must be a number"));
    CHECK(contains(refusal(R"({"M_Nm": null})", "M_Nm"), "must be a number"));
    CHECK(contains(refusal(R"({"speed_rpm": 1e9})", "speed_rpm"), "at most"));
    CHECK(contains(refusal(R"({"share": 0})", "share"), "above 0"));
    CHECK(contains(rate("RB25025", "{}", R"("load_factor": 0.5)").error("load_factor"),
                   "at least 1"));
    CHECK(contains(
        refusal(R"({"loads": {"masses": [{"mass_kg": 1e6, "x_mm": 9e4}]}, "speed_rpm": 9e4})",
                "loads.masses"),
        "beyond"));
}

TEST_CASE("a misspelt or repeated key is refused, and never counts as zero") {
    CHECK(contains(refusal(R"({"fr_n": 5})", "fr_n"), "“Fr_N”"));
    CHECK(contains(refusal(R"({"Fa": 5})", "Fa"), "“Fa_N”"));
    CHECK(contains(refusal(R"({"Fa_kN": 5})", "Fa_kN"), "“Fa_N”"));
    CHECK(contains(refusal(R"({"sped_rpm": 5})", "sped_rpm"), "“speed_rpm”"));
    CHECK(contains(refusal(R"({"Fr_N": 5, "Fr_N": 0})", "Fr_N"), "twice"));
    CHECK_FALSE(refusal(R"({"@motion": "static"})", "@motion").empty());
    CHECK(contains(analyse("ratng", R"("x": 1)").error("analysis"), "“rating”"));
}

TEST_CASE("inputs that contradict or lack each other are refused") {
    CHECK(contains(refusal(R"({"swing_deg": 30})", "cycles_per_min"), "needs a value"));
    CHECK(
        contains(refusal(R"({"speed_rpm": 5, "swing_deg": 30, "cycles_per_min": 2})", "speed_rpm"),
                 "swing_deg"));
    CHECK(contains(refusal(R"({"Fr_N": 5, "loads": {"masses": [{"mass_kg": 1}]}})", "loads"),
                   "Fr_N"));
    CHECK_FALSE(rate("RB25025", "").error("duty").empty());
    CHECK_FALSE(rate("RB25025", "{}", R"("require": {"L10_h": 5})").error("require.L10_h").empty());
    CHECK_FALSE(analyse("select", R"("duty": [{}], "require": {"bore_mm": [9, 1]})")
                    .error("require.bore_mm")
                    .empty());
}

TEST_CASE("every problem is reported at once, with no values beside them") {
    const Outcome outcome = rate("RB1", R"({"Fr_N": -1}, {"Fa_N": true})");
    CHECK(outcome.json["errors"].children.size() == 3);
    CHECK_FALSE(outcome.json["values"].exists());
}

TEST_CASE("text that is no case is explained") {
    CHECK(contains(calc("{\n  \"a\" 1}").error("a"), "line 2, column 7"));
    CHECK_FALSE(calc("").ok());
    CHECK_FALSE(calc("7").ok());
    CHECK(contains(calc(std::string(100000, '[')).error(""), "64"));
    CHECK(contains(calc(R"({"format": 2, "analysis": "rating"})").error("format"), "newer"));
}

void collect_leaves(const Node& node, const std::string& path, std::vector<std::string>& paths) {
    for (std::size_t i = 0; i < node.children.size(); ++i) {
        const Node& child = node.children[i];
        paths.push_back(node.is(Node::Kind::array) ? item_path(path, i)
                                                   : member_path(path, child.key));
        collect_leaves(child, std::string(paths.back()), paths);
    }
}

TEST_CASE("any one odd value in any example gives a refusal or a sound result") {
    const Node odd =
        parse_json(R"([0, -1, 1e-29, 1e-6, 0.9, 179, 9e4, 9e7, 1e300, "x", null, [], {}])").root;
    for (const Asset& file : analysis_assets()) {
        if (!file.name.starts_with("examples/")) continue;
        Node example = parse_json(file.bytes).root;
        if (example["analysis"].text == "select") example.set("limit", Node::of_number(3));
        REQUIRE_MESSAGE(calc(example).ok(), file.name);
        std::vector<std::string> paths;
        collect_leaves(example, "", paths);
        for (const std::string& path : paths) {
            for (const Node& value : odd.children) {
                Node changed = example;
                changed.make(path).assign(value);
                const Outcome outcome = calc(changed);  // which checks for NaN and missing messages
                REQUIRE(outcome.ok() == outcome.json["errors"].children.empty());
            }
        }
    }
}

TEST_CASE("every example goes through a form's draft unchanged") {
    for (const Asset& file : analysis_assets()) {
        if (!file.name.starts_with("examples/")) continue;
        const OpenedCase opened = open_case(parse_json(file.bytes).root);
        std::vector<std::string> lost;
        const Node draft = draft_of(opened.analysis->fields, opened.inputs, lost);
        CHECK(lost.empty());
        const Node again =
            make_case(*opened.analysis, plain_inputs_of(opened.analysis->fields, draft));
        CHECK_MESSAGE(calc(again).json == calc(file.bytes).json, file.name);
    }
}

}  // namespace
}  // namespace raceway::test
