// A maker is data: tests/fixtures/makers/acme adds one with no C++, and shares 6208 with NSK.
#include <set>

#include "base/json.hpp"
#include "catalogue/designation.hpp"
#include "support/cases.hpp"
#include "support/made_up.hpp"

namespace raceway::test {
namespace {

Outcome ask(const std::string& analysis, const std::string& bearing, const std::string& more = "") {
    return calc(with_acme(), R"({"analysis": ")" + analysis + R"(", "bearing": ")" + bearing +
                                 "\"" + (more.empty() ? "" : ", ") + more + "}");
}

TEST_CASE("a shared number is NSK's unless the other maker is named") {
    for (const char* typed : {"6208", "NSK 6208", "6208 T1X", "6208ZZ"})
        CHECK_MESSAGE(ask("lookup", typed).text("maker") == "NSK", typed);
    for (const char* typed : {"Acme 6208", "6208 ACME", "acme6208", "2x acme 6208-2z/c4", "6299"}) {
        const Outcome found = ask("lookup", typed);
        CHECK_MESSAGE(found.text("maker") == "Acme", typed);
        CHECK_MESSAGE(found.verdict() == "pass", typed);
    }
    CHECK(ask("lookup", "6208 ACME")["C_N"] == 32000);
    CHECK(ask("lookup", "6208")["C_N"] == 29100);
    CHECK(ask("lookup", "6208").table("same_size").back()["designation"].text == "Acme 6208");
}

TEST_CASE("a part that the named maker lacks is not passed off as its own") {
    const Outcome found = ask("lookup", "Acme 6205");
    CHECK(found.text("maker") == "NSK");
    CHECK(found.status("designation") == "caution");
    CHECK(ask("lookup", "THK 7014C").status("designation") == "caution");
}

TEST_CASE("a second maker's order codes are its own") {
    CHECK(ask("lookup", "acme 6208 c4 2z").text("designation") == "Acme 62082ZC4");
    CHECK(contains(ask("lookup", "6299 2Z").error("bearing"), "shields up to a bore of 40"));
    CHECK(contains(ask("lookup", "6299 C5").error("bearing"), "Acme does not offer 6299 with C5"));
    CHECK(ask("lookup", "Acme 6208 ZZ").status("designation") == "caution");  // NSK's code
}

TEST_CASE("every order code that is written for a second maker's part reads back as that part") {
    for (const Part& part : with_acme().parts()) {
        if (part.maker != "Acme" && part.family != Family::deep_groove) continue;
        for (const OptionField& field : option_fields(with_acme(), as_printed(part))) {
            for (const OptionCode& option : field.codes) {
                if (!option.refusal.empty()) continue;
                Bearing bearing = as_printed(part);
                bearing.set_option(field.name, option.code);
                const std::string code = compose(with_acme(), bearing);
                const Reading reading = decode(with_acme(), code);
                CHECK_MESSAGE(reading.bearing.part == &part, code);
                CHECK_MESSAGE(reading.bearing.option(field.name) == option.code, code);
            }
        }
    }
}

TEST_CASE("a second maker's part is rated by its own figures and limits") {
    const auto rated = [](const char* rpm, const char* celsius) {
        return ask("rating", "Acme 6208",
                   std::string(R"("duty": [{"Fr_N": 3200, "speed_rpm": )") + rpm +
                       R"(}], "temperature_C": )" + celsius);
    };
    CHECK(rated("1000", "20")["L10_rev"] == near(1e9));  // (32,000 / 3200)^3 million
    // NSK's 6208 may run at 11,700 rpm and 120 °C.
    CHECK(rated("9001", "20").status("speed") == "fail");
    CHECK(rated("9000", "101").status("temperature") == "fail");
}

TEST_CASE("a search offers both makers' parts, each under a name that means it") {
    const Outcome found =
        calc(with_acme(), R"({"analysis": "select", "duty": [{"Fr_N": 1000, "speed_rpm": 1000}],
        "require": {"families": ["deep_groove"], "bore_mm": [40, 40], "outside_mm": [80, 80]}})");
    std::set<std::string> names;
    for (const Node& row : found.table("candidates")) names.insert(row["designation"].text);
    CHECK(names == std::set<std::string>{"6208T1X", "Acme 6208"});
}

TEST_CASE("a second maker's fits and clearances are its own, or are said to be missing") {
    const Outcome own = ask("mounting", "Acme 6208");
    CHECK(own["shaft_deviation_um[0]"] == 1);
    CHECK(own["shaft_deviation_um[1]"] == 7);
    CHECK(own["housing_deviation_um[1]"] == 17);
    CHECK(contains(own.says("shaft_fit"), "Acme"));
    CHECK(ask("clearance", "Acme 6208 C4")["initial_um[0]"] == 29);

    // NSK prints all of these for its 7014C, which has the same size.
    const Outcome none = ask("mounting", "AC70DBS");
    REQUIRE(none.ok());
    for (const char* name : {"shaft_deviation_um", "housing_deviation_um", "shaft_shoulder_min_mm",
                             "outer_spacer_bore_mm", "nut_force_N", "cover_gap_mm"}) {
        CHECK_MESSAGE(ask("mounting", "7014CDBLP4").has(name), name);
        CHECK_MESSAGE(!none.has(name), name);
    }
    CHECK_FALSE(ask("grease", "AC70").has("grease_fill_cc"));
    CHECK_FALSE(ask("clearance", "CR70", R"("initial_um": [10, 20])").error("shaft.fit").empty());
}

TEST_CASE("a second maker's taper is set by Lamé's rings, and without NSK's gauge") {
    const std::string set =
        R"("target_clearance_um": 0, "gauge_width_mm": 20, "shaft_bore_ratio": 0.5, )";
    const Outcome dial =
        ask("taper_spacer", "CR70K", set + R"("measured_clearance_um": 5, "housing_fit_um": -4)");
    // The raceways are estimated at 80 and 100 mm, on a bore of 70 and an outside of 110.
    const double k = 70.0 / 80;
    CHECK(dial["drive_up_factor"] == near(12 * (1 - k * k * 0.25) / (k * 0.75)));
    CHECK(dial["raceway_change_um"] == near(-4 * 100.0 / 110));
    CHECK(dial.json["origins"]["spacer_width_mm"].text == "derived");
    CHECK(contains(dial.says("drive_up_unprinted"), "Acme"));
    CHECK(contains(dial.says("shrinkage_unprinted"), "Acme"));
    CHECK_FALSE(dial.has("gn_target_reading"));
    CHECK(contains(ask("taper_spacer", "CR70K", set + R"("gn_reading": 10)").error("gn_reading"),
                   "Acme"));
}

TEST_CASE("a set's speed is marked as estimated where its maker prints no factor") {
    const std::string duty = R"("duty": [{"Fr_N": 1000, "speed_rpm": 1000}])";
    CHECK(ask("rating", "AC70DBS", duty).json["origins"]["speed_limit_rpm"].text == "estimated");
    CHECK_FALSE(ask("rating", "7014CDBL", duty).json["origins"].find("speed_limit_rpm"));
}

TEST_CASE("every analysis takes a second maker's parts, and speaks of no other as their maker") {
    const std::vector<std::pair<std::string, std::string>> jobs{
        {"lookup", ""},
        {"rating", R"("duty": [{"Fr_N": 500, "speed_rpm": 100}], "temperature_C": 95)"},
        {"rating", R"("duty": [{"Fa_N": 500, "speed_rpm": 30000}])"},
        {"rating", R"("duty": [{"Fr_N": 500, "stroke_mm": 20, "cycles_per_min": 10}])"},
        {"contact", R"("duty": [{"Fa_N": 500, "speed_rpm": 100}])"},
        {"preload", R"("Fa_N": 300, "speed_rpm": 1000, "target_class": "L")"},
        {"preload", R"("Fa_N": 300, "speed_rpm": 1000)"},
        {"running_preload",
         R"("speed_rpm": 3000, "shaft": {"interference_um": 2}, "housing": {"interference_um": -4})"},
        {"clearance",
         R"("initial_um": [10, 20], "shaft": {"fit": "k5"}, "housing": {"fit": "H6"})"},
        {"fit_search", R"("initial_um": [10, 20], "wanted_um": [0, 40])"},
        {"taper_spacer",
         R"("target_clearance_um": -2, "measured_clearance_um": 5, "gauge_width_mm": 20)"},
        {"mounting", ""},
        {"mounting", R"("shaft": {"fit": "k5"}, "nut": {"force_N": 5000})"},
        {"grease", R"("speed_rpm": 3000, "temperature_C": 60)"},
        {"running_in", R"("speed_rpm": 3000)"},
        {"frequencies", R"("speed_rpm": 1500)"}};
    // These name the source of a general method, which holds for any maker's part.
    const std::set<std::string> cite_a_method{
        "fill_share",       "load_factor", "lookup_limiting_axial", "no_fill",
        "nsk_safety",       "preloaded",   "ring_safety",           "rod_end_method",
        "rod_load_assumed", "slow_start",  "speed_factor_borrowed", "table_loads"};
    std::set<std::string> ran;
    std::set<std::string> naming_another;
    for (const char* bearing : {"Acme 6208 2Z", "6299", "AC70", "AC70DBS", "CR70", "CR70K", "TP75T",
                                "BS40DFS", "XR100", "LT60", "JE10"}) {
        for (const auto& [analysis, inputs] : jobs) {
            const Outcome outcome = ask(analysis, bearing, inputs);
            if (outcome.ok()) ran.insert(analysis);
            for (const char* list : {"checks", "notes"}) {
                for (const Node& item : outcome.json[list].children) {
                    const std::string& said = item["message"].text;
                    if ((contains(said, "NSK") || contains(said, "THK")) &&
                        !cite_a_method.contains(item["id"].text))
                        naming_another.insert(item["id"].text + ": " + said);
                }
            }
        }
    }
    // A refusal may point to what another maker has, but says whose figures are missing.
    CHECK(contains(ask("running_in", "XR100", R"("speed_rpm": 3000)").error("bearing"),
                   "Acme prints none"));
    for (const std::string& said : naming_another) FAIL_CHECK(said);
    for (const auto& job : jobs) CHECK_MESSAGE(ran.contains(job.first), job.first);
}

}  // namespace
}  // namespace raceway::test
