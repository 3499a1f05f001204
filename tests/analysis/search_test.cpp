// Selection across the families.
#include <map>

#include "analyses/select/search.hpp"
#include "base/json.hpp"
#include "cases/case.hpp"
#include "catalogue/designation.hpp"
#include "support/cases.hpp"

namespace raceway::test {
namespace {

Result run(const char* analysis, const Node& inputs) {
    return run_analysis(builtin_catalogue(), *find_analysis(analysis), inputs);
}

/// The forms that selection tries, written out from the manual.
std::vector<std::string> forms_of(const Part& part) {
    std::vector<std::string> forms;
    std::vector<std::string> sets;
    if (part.family == Family::angular_contact) {
        forms = {"", "DT"};
        sets = {"DB", "DBD", "DBB"};
    } else if (part.family == Family::ball_screw_support && part.series != "WBK") {
        forms = {""};
        sets = {"DF", "DFD", "DFF", "DFT"};
    } else if (part.family == Family::thrust_angular_contact) {
        sets = {part.contact_angle_deg < 45 ? "DB" : ""};
    } else {
        return {""};
    }
    for (const std::string& set : sets) {
        if (part.preloads.empty()) forms.push_back(set);
        for (const PreloadClass& preload : part.preloads) forms.push_back(set + preload.code);
    }
    return forms;
}

TEST_CASE("selection returns exactly the parts whose own check passes, with that check's figures") {
    Random random(21);
    for (
        const char* text :
        {R"({"duty": [{"Fr_N": 2500, "Fa_N": 900, "speed_rpm": 7000}], "require": {"L10_h": 9000}})",
         R"({"duty": [{"Fa_N": 9000, "speed_rpm": 900}, {"Fa_N": 30000}], "reversing_thrust": true, "temperature_C": 90})",
         R"({"duty": [{"Fr_N": 9000, "swing_deg": 50, "cycles_per_min": 30}], "require": {"fs": 4}})",
         R"({"duty": [{"Fr_N": 900, "MA_Nm": 9, "stroke_mm": 45, "cycles_per_min": 20}], "require": {"L10_h": 5000}})"}) {
        Node inputs = parse_json(text).root;
        const Outcome found = calc(make_case(*find_analysis("select"), inputs));
        REQUIRE(found["matches"] > 20);
        std::map<const Part*, const Node*> selected;
        double mass_kg = 0;
        for (const Node& row : found.table("candidates")) {
            const Reading reading = decode(builtin_catalogue(), row["designation"].text);
            REQUIRE_MESSAGE((reading.ok() && reading.cautions.empty()), row["designation"].text);
            REQUIRE(selected.emplace(reading.bearing.part, &row).second);
            REQUIRE((row["mass_kg"].number >= mass_kg && row["mass_kg"].number > 0));
            mass_kg = row["mass_kg"].number;
        }
        for (const Part& part : builtin_catalogue().parts()) {
            if (!random.chance(part.family == Family::angular_contact ? 0.06 : 0.3)) continue;
            const auto row = selected.find(&part);
            if (row != selected.end()) {
                inputs.set("bearing", (*row->second)["designation"]);
                const Result own = run("rating", inputs);
                REQUIRE_MESSAGE((own.ok() && own.verdict() != Status::fail),
                                inputs["bearing"].text);
                for (const char* name : {"L10_h", "fs"})
                    REQUIRE((own.find(name) ? own.find(name)->value.number : 0) ==
                            (*row->second)[name].number);
                continue;
            }
            for (const std::string& form : forms_of(part)) {
                inputs.set("bearing", Node::of_string(part.designation + form));
                const Result own = run("rating", inputs);
                REQUIRE_MESSAGE((!own.ok() || own.verdict() == Status::fail),
                                inputs["bearing"].text);
            }
        }
    }
}

std::map<std::string, int> families_for(const std::string& step, const std::string& more = "") {
    std::map<std::string, int> counts;
    const Outcome found = analyse("select", R"("duty": [)" + step + "]" + more);
    for (const Node& row : found.table("candidates")) ++counts[row["family"].text];
    return counts;
}

TEST_CASE("only families that can carry the kinds of load are offered") {
    CHECK(families_for(R"({"M_Nm": 1, "speed_rpm": 1})").size() == 1);
    CHECK(families_for(R"({"Fr_N": 1, "stroke_mm": 1, "cycles_per_min": 1})") ==
          std::map<std::string, int>{{"crossed_roller_table", 85}});
    const auto combined = families_for(R"({"Fr_N": 1, "Fa_N": 1, "speed_rpm": 1})");
    for (const char* family :
         {"rod_end", "cylindrical_roller", "thrust_angular_contact", "crossed_roller_table"})
        CHECK(!combined.contains(family));
    CHECK_FALSE(families_for(R"({"Fr_N": 1, "speed_rpm": 1})", R"(, "require": {"L10_h": 1})")
                    .contains("rod_end"));
}

TEST_CASE("selection keeps to arrangements, classes, accuracy, stiffness and the set's width") {
    const Outcome found = analyse(
        "select",
        R"("duty": [{"Fr_N": 500, "speed_rpm": 3000}], "require": {"bore_mm": [70, 70], "width_mm": [null, 48],
        "arrangements": ["DFD"], "preload_classes": ["L", "M"], "accuracy_class": "P2", "axial_stiffness_N_um": 200})");
    REQUIRE(found["matches"] > 0);
    for (const Node& row : found.table("candidates")) {
        const Outcome sheet = look_up(row["designation"].text);
        CHECK(sheet.text("arrangement") == "DFD");
        CHECK(sheet.text("accuracy_class") == "P2");
        CHECK(row["width_mm"].number == 3 * sheet["width_mm"]);
        CHECK(row["width_mm"].number <= 48);
        CHECK(rate(row["designation"].text, "{}")["axial_stiffness_N_um"] >= 200);
    }
    CHECK(analyse("select",
                  R"("duty": [{}], "require": {"families": ["rod_end"], "arrangements": ["DB"]})")
              .verdict() == "fail");
}

TEST_CASE("up to four bearings are compared, passing or not") {
    const std::string duty =
        R"("limit": 1, "duty": [{"Fr_N": 2500, "Fa_N": 1000, "speed_rpm": 900}], "compare": )";
    const Outcome found =
        analyse("select", duty + R"([{"bearing": "6208"}, {"bearing": "N1010MR"}])");
    CHECK(found.table("comparison")[0]["L10_h"].number == printed("1.58e4"));
    CHECK(contains(found.table("comparison")[1]["verdict"].text, "Fails"));
    CHECK_FALSE(
        analyse("select", duty + R"([{"bearing": "6299"}])").error("compare[0].bearing").empty());
    CHECK_FALSE(analyse("select", duty + "[{}, {}, {}, {}, {}]").error("compare").empty());
}

/// A maker whose one part has a number of NSK's. `order_codes` is a JSON list.
Packs with_maker_of_7014C(const std::string& order_codes) {
    const LoadedPack loaded = load_pack(R"({"maker": "Acme", "rank": 9,
        "sources": [{"id": "acme", "maker": "Acme", "title": "Made up"}],
        "facts": {"temperature_limit_C": 100}, "order_codes": )" +
                                        order_codes + R"(,
        "tables": [{"id": "acme.70", "form": "parts", "source": "acme", "table": "Made up",
            "family": "angular_contact", "common": {"series": "70", "ceramic": false, "preload_table": null},
            "columns": ["designation", "bore_mm", "outside_mm", "width_mm", "contact_angle_deg",
                "C_kN", "C0_kN", "permissible_axial_kN", "speed_limit_grease_rpm",
                "speed_limit_oil_rpm"],
            "rows": [["7014C", 70, 110, 20, 15, 40, 40, null, 9000, null]]}]})");
    REQUIRE_MESSAGE(loaded.pack.get(), loaded.problems.front());
    Packs packs = builtin_packs();
    packs.push_back(loaded.pack);
    return packs;
}

/// Acme's among the candidates, each of which must read back as the form that was assessed.
std::vector<std::string> candidates_of_acme(const Catalogue& catalogue, bool reversing_thrust) {
    Conditions conditions{.duty = {{{.Fr_N = 500, .Fa_N = 500}, {.speed_rpm = 1000}}},
                          .reversing_thrust = reversing_thrust};
    conditions.most = demands_of(conditions.duty);
    const Scope scope{.sizes = {SizeBound{70, 70}}};
    const Selection found = search_catalogue(catalogue, conditions, {}, scope, nullptr).value();
    std::vector<std::string> designations;
    for (const Candidate& match : found.matches) {
        const Reading reading = decode(catalogue, match.designation);
        REQUIRE_MESSAGE(reading.bearing.part == match.variant.part, match.designation);
        CHECK(variant_of(reading.bearing).arrangement == match.variant.arrangement);
        CHECK(variant_of(reading.bearing).preload == match.variant.preload);
        if (match.variant.part->maker == "Acme") designations.push_back(match.designation);
    }
    return designations;
}

TEST_CASE("a second maker's candidate has its name, and only a set that it has a code for") {
    const Catalogue singles(with_maker_of_7014C("[]"));
    CHECK(candidates_of_acme(singles, false) == std::vector<std::string>{"Acme 7014C"});
    CHECK(candidates_of_acme(singles, true).empty());
    const Catalogue pairs(with_maker_of_7014C(
        R"([{"example": "7014C DB", "fields": [{"name": "arrangement", "codes": ["", "DB"]}]}])"));
    CHECK(candidates_of_acme(pairs, true) == std::vector<std::string>{"Acme 7014CDB"});
}

TEST_CASE("every part can be rated") {
    for (const Part& part : builtin_catalogue().parts()) {
        const char* step = R"({"Fr_N": 50, "speed_rpm": 100})";
        if (part.family == Family::crossed_roller_table)
            step = R"({"Fr_N": 50, "stroke_mm": 5, "cycles_per_min": 9})";
        if (part.contact_angle_deg > 0 && part.family != Family::crossed_roller_ring)
            step = R"({"Fa_N": 50, "speed_rpm": 100})";
        Node inputs =
            parse_json(std::string(R"({"temperature_C": 30, "duty": [)") + step + "]}").root;
        inputs.set("bearing", Node::of_string(part.designation + forms_of(part).back()));
        const Result result = run("rating", inputs);
        REQUIRE_MESSAGE((result.ok() && result.find("fs") && result.find("fs")->value.number > 0),
                        inputs["bearing"].text);
    }
}

}  // namespace
}  // namespace raceway::test
