#include "cases/case.hpp"
#include "support/cases.hpp"

namespace raceway::test {
namespace {

Outcome on(const char* analysis, const std::string& bearing, const std::string& more) {
    return analyse(analysis, R"("bearing": ")" + bearing + (more.empty() ? "\"" : "\", ") + more);
}

Outcome clearance(const std::string& bearing, const std::string& more = "") {
    return on("clearance", bearing, more);
}

Outcome spacer(const std::string& more, const std::string& bearing = "NN3020MBKR") {
    return on("taper_spacer", bearing,
              R"("gauge_width_mm": 20.55, "target_clearance_um": -2, )" + more);
}

TEST_CASE("a fit's limits, in THK's spelling too, and letter case tells a hole from a shaft") {
    const Outcome hole = analyse("fit", R"("diameter_mm": 100, "class": "Js7")");
    CHECK(hole["upper_um"] == 17.5);
    CHECK(hole["lower_um"] == -17.5);
    CHECK(contains(analyse("fit", R"("diameter_mm": 600, "class": "j6")").error("class"), "600"));
    CHECK_FALSE(
        analyse("fit", R"("diameter_mm": 8, "class": "H7")").says("below_appendix").empty());
    Node typed = example_case("iso-fit");
    typed.set("class", Node::of_typed("H7"));
    CHECK(calc(typed)["upper_um"] == 30);
    typed.set("class", Node::of_typed("g7"));
    CHECK_FALSE(calc(typed).ok());
}

TEST_CASE("SKF's NU311 as an entered bearing") {
    const Outcome nu = analyse("clearance", R"(
        "bearing": {"kind": "cylindrical_roller", "bore_mm": 55, "outside_mm": 120},
        "initial_um": [40, 70], "inner_raceway_mm": 70.5, "outer_raceway_mm": 103.2,
        "shaft": {"deviation_um": [6, 32], "ring_deviation_um": [0, 0]},
        "housing": {"deviation_um": [-20, 20], "ring_deviation_um": [0, 0]},
        "inner_ring_C": 30, "element_C": 25)");
    // Half a printed digit, and 0.43 µm because SKF's steel expands by 12e-6 and NSK's by 12.5e-6.
    CHECK(nu["operating_um[0]"] == Within{-13, 0.93});
    CHECK(nu["operating_um[1]"] == Within{55, 0.93});
    CHECK(nu.status("operating_preload") == "caution");
    CHECK(nu["preload_probability"] < 0.01);
}

TEST_CASE("fits, hollow shafts, thin housings and temperatures follow the closed forms") {
    const std::string seats = R"("initial_um": [20, 40], "inner_raceway_mm": 80,
        "shaft": {"fit": "k5", "bore_mm": 35}, "housing": {"fit": "K6", "outside_mm": 137.5})";
    // k5 is +2 to +15 on a P4 bore of -7 to 0; K6 is -18 to +4 on an outside of -8 to 0. Ew is 100.
    const Outcome cold = clearance("NN3014MBP4", seats);
    const auto share = [](double k, double k0) {
        return k * (1 - k0 * k0) / (1 - k * k * k0 * k0);
    };
    CHECK(cold["mounted_um[0]"] ==
          near(20 - 22 * share(0.875, 0.5) - 18 * share(100.0 / 110, 0.8)));
    CHECK(cold["mounted_um[1]"] == near(40 - 2 * share(0.875, 0.5)));
    CHECK(cold["operating_um[0]"] == cold["mounted_um[0]"]);
    const Outcome warm =
        clearance("NN3014MBP4", seats + R"(, "inner_ring_C": 50, "outer_ring_C": 40)");
    CHECK(warm["operating_um[1]"] == near(cold["mounted_um[1]"] - 12.5e-3 * 10 * 100));
}

TEST_CASE("the class and the fits default to the maker's, and say so") {
    const Outcome ring = clearance("RB2008C1");
    CHECK(ring["initial_um[0]"] == 15);
    CHECK(ring["initial_um[1]"] == 35);
    CHECK(contains(ring.says("shaft_fit"), "j5"));
    CHECK(contains(clearance("NN3020MBKR").says("clearance_class_assumed"), "CC0"));
    CHECK(clearance("6208", R"("initial_um": [6, 20])").status("shaft_fit") == "caution");
    CHECK(analyse("clearance", R"("bearing": {"bore_mm": 40, "outside_mm": 80, "clearance_um": 12},
        "shaft": {"fit": "f6"}, "housing": {"fit": "H7"})")["operating_um[0]"] == 12);
}

TEST_CASE("warnings for CC0 rings, loosening, hoop stress and yielding") {
    CHECK(clearance("RB10016CC0", R"("shaft": {"fit": "k5"})").status("shaft_cc0") == "caution");
    CHECK(clearance("RB10016CC0", R"("shaft": {"fit": "f6"})").verdict() == "pass");
    const std::string alloy = R"("housing": {"fit": "N7", "material": "aluminium"})";
    CHECK(clearance("RB10016C1", alloy).status("housing_loosens").empty());
    const Outcome hot =
        clearance("RB10016C1", alloy + R"(, "inner_ring_C": 70, "outer_ring_C": 70)");
    CHECK(hot.status("housing_loosens") == "caution");
    CHECK(hot["housing_running_interference_um[1]"] ==
          near(52 - 140 * 50 * (21.5e-3 - 12.5e-3), 1e-9));
    const std::string tight = R"("shaft": {"fit": "k5"}, "speed_rpm": )";
    CHECK(clearance("N1014MR1P4", tight + "1000").status("shaft_loosens").empty());
    CHECK(clearance("N1014MR1P4", tight + "20000").status("shaft_loosens") == "caution");
    CHECK(clearance("NN3014MB", R"("shaft": {"fit": "r6"})").status("hoop_stress") == "caution");
    CHECK(clearance(
              "NN3014MB",
              R"("housing": {"deviation_um": [-99, -80], "material": "A1100", "outside_mm": 116})")
              .status("housing_yield") == "fail");
}

TEST_CASE("a tapered bore is driven up by a length, or to a clearance") {
    const std::string loose = R"("initial_um": [20, 30], "housing": {"fit": "G6"}, )";
    const Outcome driven = clearance("NN3020MBKR", loose + R"("drive_up_mm": 0.24)");
    CHECK(driven["mounted_um[0]"] == near(20 - 20 * 100.0 / 113));
    const Outcome set = clearance("NN3020MBKR", loose + R"("target_clearance_um": -2)");
    CHECK(set["mounted_um[0]"] == -2);
    CHECK(set["mounted_um[1]"] == -2);
    CHECK(set["total_drive_up_mm[1]"] == near(0.032 * 1.13 * 12));
    CHECK(set["preload_probability"] == 1);
    CHECK(clearance("NN3020MBKR", loose + R"("target_clearance_um": 25)").verdict() == "fail");
    CHECK(clearance("NN3020MBKR").status("taper") == "caution");
}

TEST_CASE("impossible geometry and missing figures are refused by field") {
    const auto refused = [](const char* bearing, const char* more, const char* field) {
        CHECK_MESSAGE(!clearance(bearing, more).error(field).empty(), std::string(field));
    };
    refused("RB10016", R"("shaft": {"bore_mm": 100})", "shaft.bore_mm");
    refused("RB10016", R"("housing": {"outside_mm": 140})", "housing.outside_mm");
    refused("RB10016", R"("shaft": {"fit": "H7"})", "shaft.fit");
    refused("RB10016", R"("shaft": {"deviation_um": [0, null]})", "shaft.deviation_um");
    refused("RB10016", R"("housing": {"material": "FCD400"})", "housing.E_MPa");
    refused("RB10016", R"("inner_raceway_mm": 99)", "inner_raceway_mm");
    refused("RB10016", R"("outer_raceway_mm": 101)", "outer_raceway_mm");
    refused("RB10016", R"("drive_up_mm": 0.1)", "drive_up_mm");
    refused("RB60040", R"("shaft": {"fit": "j6"})", "shaft.fit");
    refused("RU124C1", "", "bearing");
    refused("NN3020MBCC0", "", "bearing");
    refused("PHS10", "", "bearing");
    refused("RU124CC0", "", "initial_um");
    refused("6208", "", "initial_um");
}

TEST_CASE("every ring and roller bearing is calculated, or told what to enter") {
    for (const Part& part : builtin_catalogue().parts()) {
        if (part.family != Family::crossed_roller_ring && part.family != Family::cylindrical_roller)
            continue;
        CAPTURE(part.designation);
        Node inputs;
        inputs.set("bearing", Node::of_string(part.designation));
        const Result result =
            run_analysis(builtin_catalogue(), *find_analysis("clearance"), inputs);
        for (const FieldError& error : result.errors) {
            CHECK((error.field.ends_with("ring_deviation_um") || error.field == "initial_um"));
            CHECK(part.outside_mm > 250);
        }
    }
}

TEST_CASE("what the search finds holds when calculated forwards, and a miss is told") {
    const std::string hot = R"("inner_ring_C": 35, "wanted_um": [0, 75])";
    const Outcome found = on("fit_search", "RB10016", hot);
    REQUIRE(found.table("fits").size() > 1);
    for (const Node& row : found.table("fits")) {
        const Outcome forward =
            clearance("RB10016" + row["clearance_class"].text,
                      hot + R"(, "shaft": {"fit": ")" + row["shaft"].text +
                          R"("}, "housing": {"fit": ")" + row["housing"].text + "\"}");
        CHECK(forward.status("wanted") == "pass");
        CHECK(forward["operating_um[0]"] == row.at("operating_um[0]").number);
    }
    const Outcome easy = on("fit_search", "RU124", R"("wanted_um": [-100, 200])");
    CHECK(easy.text("shaft_fit") == "h7");  // THK's own advice comes first
    CHECK(easy.text("housing_fit") == "H7");
    const Outcome none = on("fit_search", "RB10016", R"("wanted_um": [3, 4])");
    CHECK(none.verdict() == "fail");
    CHECK(none["matches"] == 0);
    const std::vector<Node>& nearest = none.table("nearest_fits");
    CHECK(nearest.front()["miss_um"].number <= nearest.back()["miss_um"].number);
}

TEST_CASE("NSK's spacer for an NN3020, and K beyond its table") {
    const std::string play = R"("measured_clearance_um": 7, "shaft_bore_ratio": )";
    const Outcome nsk = spacer(play + R"(0.6, "housing_fit_um": -6.45)");  // shrinks it by 4 µm
    CHECK(nsk["spacer_width_mm"] == printed("20.475"));
    CHECK(nsk["gn_target_reading"] == -4);
    CHECK(spacer(play + R"(0.6, "housing_fit_um": 3)")["spacer_width_mm"] == near(20.55 - 0.135));
    CHECK(spacer(play + "0.45")["drive_up_factor"] == 14);
    CHECK(spacer(play + "0.75")["drive_up_factor"] == 16);
    const Outcome solid = spacer(play + "0");
    CHECK(solid["drive_up_factor"] == near(12 * 1.13));
    CHECK(contains(solid.says("drive_up_derived"), "Lamé"));
    // NSK: four divisions clockwise are 2 µm of clearance.
    CHECK(spacer(R"("gn_reading": 4, "shaft_bore_ratio": 0.6)")["drive_up_mm"] == near(15 * 0.004));
    CHECK(spacer(R"("gn_reading": -8)").status("spacer") == "caution");
    CHECK_FALSE(spacer(play + "0.6", "NN3020MB").error("bearing").empty());
    CHECK_FALSE(spacer(play + "60").error("shaft_bore_ratio").empty());
}

TEST_CASE("the clearance examples pass") {
    for (const char* name : {"clearance-roller", "clearance-ring", "clearance-motor",
                             "clearance-taper", "find-fits", "taper-spacer", "iso-fit"})
        CHECK_MESSAGE(calc(example_case(name)).verdict() == "pass", std::string(name));
}

TEST_CASE("where life is the same for any clearance, the best is not left to rounding") {
    // Thrust alone loads every other crossed roller alike, however much play there is. Preload
    // adds to that load only beyond the rollers' approach, so the stiffest such clearance is
    // negative.
    for (const char* thrust_N : {"400", "401", "402", "2500"}) {
        const Outcome ring =
            analyse("clearance", std::string(R"("bearing": "RB10016UUC1", "Fa_N": )") + thrust_N);
        CHECK_MESSAGE(ring["best_clearance_um"] <= 0, thrust_N);
    }
}

}  // namespace
}  // namespace raceway::test
