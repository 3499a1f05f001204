// The spindle against closed forms, and its refusals.
#include <algorithm>
#include <numbers>
#include <set>

#include "api/run_case.hpp"
#include "base/json.hpp"
#include "support/cases.hpp"

namespace raceway::test {
namespace {

using std::numbers::pi;
constexpr double E_MPa = 208000;

Outcome spindle(const std::string& sections, const std::string& supports,
                const std::string& more = "") {
    return analyse("spindle",
                   R"("sections": [)" + sections + R"(], "supports": [)" + supports + "]" + more);
}

std::string set_at(int x_mm, const std::string& bearing, const std::string& more = "") {
    return R"({"x_mm": )" + std::to_string(x_mm) + R"(, "bearing": ")" + bearing + '"' + more + "}";
}

const std::string tube = R"({"length_mm": 400, "outside_mm": 75, "bore_mm": 30})";
const std::string at_nose = R"(, "loads": [{"x_mm": 0, "Fr_N": 1000}])";
const std::string pins =
    R"({"x_mm": 0, "radial_stiffness_N_um": 1e8}, {"x_mm": 400, "radial_stiffness_N_um": 1e8})";
constexpr double area_mm2 = pi / 4 * (75 * 75 - 30 * 30);
constexpr double I_mm4 = area_mm2 * (75 * 75 + 30 * 30) / 16;
constexpr double kGA_N = 0.67206 * E_MPa / 2.6 * area_mm2;  // Cowper's k for a bore of 0.4

TEST_CASE("an overhung shaft on two springs has the textbook's deflection and best span") {
    const Outcome found = spindle(
        tube,
        R"({"x_mm": 100, "radial_stiffness_N_um": 500}, {"x_mm": 350, "radial_stiffness_N_um": 200})",
        at_nose + R"(, "beam": "euler")");
    const auto shaft_um = [](double span) {
        return 1e6 * 100 * 100 * (100 + span) / (3 * E_MPa * I_mm4);
    };
    const auto springs_um = [](double span) {
        return 1000 * (std::pow(1 + 100 / span, 2) / 500 + std::pow(100 / span, 2) / 200);
    };
    CHECK(found["nose_deflection_um"] == near(shaft_um(250) + springs_um(250), 1e-9));
    CHECK(found["nose_radial_bearings_um"] == near(springs_um(250), 1e-9));
    CHECK(found["nose_stiffness_N_um"] == near(1000 / found["nose_deflection_um"], 1e-9));
    double best_mm = 300;  // the root of L^3 = 6 EI (L / (kA a) + 1 / kA + 1 / kB)
    for (int i = 0; i < 50; ++i)
        best_mm = std::cbrt(6 * E_MPa * I_mm4 * (best_mm / 5e7 + 1 / 5e5 + 1 / 2e5));
    CHECK(found["best_span_mm"] == near(best_mm, 0.005));
}

TEST_CASE("the stiffest span is as stiff as promised when it is built, on a thrusted pair too") {
    const auto built = [](int span_mm) {
        return spindle(R"({"length_mm": 900, "outside_mm": 75, "bore_mm": 30})",
                       set_at(60, "7015CDBEL") + "," +
                           set_at(60 + span_mm, "N1015RSTPKR", R"(, "clearance_um": -2)"),
                       R"(, "loads": [{"x_mm": -40, "Fr_N": 800, "Fa_N": 400}])");
    };
    const Outcome first = built(220);
    CHECK(first["best_stiffness_N_um"] ==
          near(built(static_cast<int>(first["best_span_mm"]))["nose_stiffness_N_um"], 0.03));
}

TEST_CASE("a Timoshenko cantilever bends and shears, under a force and under its weight") {
    const std::string wall =
        R"({"x_mm": 400, "radial_stiffness_N_um": 1e10, "moment_stiffness_Nm_mrad": 1e12, "axial_stiffness_N_um": 1e10})";
    const Outcome pushed = spindle(tube, wall, at_nose);
    CHECK(pushed["nose_deflection_um"] ==
          near(1e6 * (std::pow(400, 3) / (3 * E_MPa * I_mm4) + 400 / kGA_N), 1e-3));
    CHECK(pushed["axial_stiffness_N_um"] == near(E_MPa * area_mm2 / 400e3, 1e-6));
    const double q = 7830e-9 * area_mm2 * 9.80665;
    CHECK(
        spindle(tube, wall, R"(, "gravity": "horizontal")")["nose_deflection_um"] ==
        near(1000 * q * (std::pow(400, 4) / (8 * E_MPa * I_mm4) + 400 * 400 / (2 * kGA_N)), 1e-3));
}

TEST_CASE("a pinned beam has its first three frequencies, and its whirl is stiffened") {
    const Outcome euler = spindle(tube, pins, R"(, "beam": "euler")");
    const Outcome timoshenko = spindle(tube, pins);
    // Timoshenko's frequency equation, with the rotary inertia times 1 at rest and -1 in whirl.
    const auto Hz = [](double order, double rotary) {
        const double k2 = std::pow(order * pi / 400, 2);
        const double m = 7830e-12 * area_mm2;
        const double J = rotary * 7830e-12 * I_mm4;
        const double a = m * J / kGA_N;
        const double b = m + k2 * (J + m * E_MPa * I_mm4 / kGA_N);
        return std::sqrt((b - std::sqrt(b * b - 4 * a * E_MPa * I_mm4 * k2 * k2)) / (2 * a)) /
               (2 * pi);
    };
    for (std::size_t i = 0; i < 3; ++i) {
        const auto order = static_cast<double>(i + 1);
        const std::string name = item_path("bending_frequencies_Hz", i);
        CHECK(euler[name] == near(order * order * pi / (2 * 400 * 400) *
                                      std::sqrt(E_MPa * I_mm4 / (7830e-12 * area_mm2)),
                                  0.005));
        CHECK(timoshenko[name] == near(Hz(order, 1), 0.005));
    }
    CHECK(timoshenko["critical_speed_rpm"] == near(60 * Hz(1, -1), 0.005));
}

TEST_CASE("halving the elements changes nothing by 0.5 %, and the reactions balance the loads") {
    for (const char* name : {"spindle-milling", "spindle-lathe", "spindle-ball-screw"}) {
        Node a_case = example_case(name);
        const Outcome coarse = calc(a_case);
        a_case.set("beam_elements", Node::of_number(120));
        const Outcome fine = calc(a_case);
        for (const char* value :
             {"nose_deflection_um", "nose_stiffness_N_um", "L10r_h", "critical_speed_rpm",
              "bending_frequencies_Hz[0]", "bending_frequencies_Hz[2]"})
            CHECK(coarse[value] == near(fine[value], 0.005));
    }
    const Outcome found = spindle(
        tube, set_at(90, "7015CDBDL") + "," + set_at(340, "N1015RSTPKR", R"(, "clearance_um": 4)"),
        R"(, "speed_rpm": 8000, "loads": [{"x_mm": -30, "Fr_N": 900, "Fa_N": 700}, {"x_mm": 390, "Fr_N": 500, "angle_deg": 90}])");
    const Node& front = found.table("supports")[0];
    const Node& rear = found.table("supports")[1];
    CHECK(front["Fx_N"].number + rear["Fx_N"].number == near(900, 1e-7));
    CHECK(front["Fy_N"].number + rear["Fy_N"].number == near(500, 1e-7));
    CHECK(front["Fa_N"].number == near(700, 1e-7));
    // About the front set. The rear rollers' own moment is what is left over.
    const double left_Nm =
        std::hypot(900 * 120 + rear["Fx_N"].number * 250, 500 * 300 - rear["Fy_N"].number * 250) /
        1000;
    CHECK(front["M_Nm"].number == Within{left_Nm, rear["M_Nm"].number + 1e-6});
}

TEST_CASE("on a rigid shaft, a set acts as it does alone") {
    const Outcome alone = analyse(
        "contact",
        R"("bearing": "7015CDBL", "duty": [{"Fr_N": 1000, "Fa_N": 400, "M_Nm": 20, "speed_rpm": 9000}])");
    const Outcome built = spindle(
        R"({"length_mm": 40, "outside_mm": 75})", set_at(20, "7015CDBL"),
        R"(, "E_MPa": 1e6, "beam": "euler", "speed_rpm": 9000, "loads": [{"x_mm": 0, "Fr_N": 1000, "Fa_N": 400}])");
    CHECK(built["nose_deflection_um"] == near(alone["radial_um"] + 20 * alone["tilt_mrad"],
                                              0.01));  // the shaft still bends a little
    CHECK(built["L10r_h"] == near(alone["L10r_h"], 0.01));
}

TEST_CASE("with 75BNR10XE at the nose, back to back deflects less than face to face") {
    const auto deflection = [](const std::string& set) {
        return spindle(tube,
                       set_at(100, "75BNR10XE" + set + "L") + "," + set_at(350, "N1015RXTPKR"),
                       at_nose)["nose_deflection_um"];
    };
    CHECK(deflection("DB") < deflection("DF"));
}

TEST_CASE("a spring on the rear tandem is carried by the front one") {
    const Outcome found = analyse(
        "spindle",
        R"("template": {"arrangement": "I", "bore_mm": 70}, "speed_rpm": 15000, "loads": [{"x_mm": 0, "Fa_N": 300}])");
    const double spring_N = found.json.at("expansion.supports[1].spring_N").number;
    CHECK(found.table("supports")[0]["Fa_N"].number == near(spring_N + 300, 1e-7));
    CHECK(found.table("supports")[1]["Fa_N"].number == near(-spring_N, 1e-7));
    CHECK(
        analyse(
            "spindle",
            R"("template": {"arrangement": "I", "bore_mm": 70}, "loads": [{"x_mm": 0, "Fa_N": -5000}])")
            .status("equilibrium") == "fail");
}

TEST_CASE("bearings that face one way come apart without thrust, and an idle one is pointed out") {
    CHECK(spindle(tube, set_at(100, "7015C") + "," + set_at(300, "7015C"), at_nose)
              .status("equilibrium") == "fail");
    CHECK(spindle(tube, set_at(100, "7015C") + "," + set_at(300, "7015C", R"(, "reversed": true)"),
                  at_nose)
              .has("nose_deflection_um"));
    CHECK(spindle(tube, set_at(100, "7015CDBL") + "," + set_at(300, "N1015RSTP")).status("idle") ==
          "caution");
}

TEST_CASE("every template calculates in every bore that it offers, as its expansion does") {
    for (const std::string name : {"I", "II", "III", "IV", "V", "VI", "ball_screw"}) {
        int offered = 0;
        for (int bore_mm = 15; bore_mm <= 200; bore_mm += 5) {
            Node a_case =
                parse_json(
                    R"({"analysis": "spindle", "speed_rpm": 2000, "template": {"arrangement": ")" +
                    name + R"(", "bore_mm": )" + std::to_string(bore_mm) + "}}")
                    .root;
            const Result found = run_case(builtin_catalogue(), a_case);
            if (!found.ok() && found.errors[0].field == "template.bore_mm") continue;
            INFO(name, " ", bore_mm);
            REQUIRE(found.find("nose_stiffness_N_um"));
            a_case.erase("template");
            for (const Node& member : found.expansion.children) a_case.set(member.key, member);
            if (offered++ == 0)
                CHECK(calc(a_case)["nose_stiffness_N_um"] ==
                      found.find("nose_stiffness_N_um")->value.number);
        }
        CHECK(offered >= 8);
    }
}

TEST_CASE("a heavier preload class is stiffer, and slower") {
    const Outcome found =
        analyse("spindle",
                R"("template": {"arrangement": "II", "bore_mm": 70}, "alternatives": "classes")");
    const std::vector<Node>& classes = found.table("alternatives");
    REQUIRE(classes.size() == 3);
    CHECK(classes[2]["nose_stiffness_N_um"].number > classes[0]["nose_stiffness_N_um"].number);
    CHECK(classes[2]["speed_limit_rpm"].number < classes[0]["speed_limit_rpm"].number);
}

TEST_CASE("an alternative has the figures and the verdict that it has as a case of its own") {
    const auto arranged = [](const std::string& name, const std::string& more) {
        return analyse("spindle",
                       R"("template": {"arrangement": ")" + name + R"(", "bore_mm": 70})" + more);
    };
    const std::string compared = R"(, "alternatives": "arrangements")";
    std::set<std::string> verdicts;
    for (const std::string& service :
         {at_nose + R"(, "speed_rpm": 3000)", at_nose + R"(, "speed_rpm": 15000)",
          at_nose + R"(, "speed_rpm": 3000, "require": {"L10r_h": 1e6})",
          std::string(R"(, "speed_rpm": 3000, "loads": [{"x_mm": 0, "Fa_N": 2500}])")}) {
        const Outcome found = arranged("II", service + compared);
        REQUIRE(found.table("alternatives").size() == 6);
        for (const Node& row : found.table("alternatives")) {
            INFO(row["alternative"].text, service);
            const Outcome own = arranged(row["alternative"].text, service);
            CHECK(row["verdict"].text == english().plain(message("verdict." + own.verdict())));
            for (const char* name :
                 {"nose_stiffness_N_um", "axial_stiffness_N_um", "nose_deflection_um",
                  "critical_speed_rpm", "speed_limit_rpm", "L10r_h"})
                CHECK(row[name].number == own[name]);
            verdicts.insert(own.verdict());
        }
    }
    CHECK(verdicts.size() == 3);
}

TEST_CASE("a template is refused where its maker's parts are not in the catalogue") {
    const Catalogue no_makers(Packs{});
    const Outcome found = calc(no_makers, R"({"format": 1, "analysis": "spindle",
        "template": {"arrangement": "II", "bore_mm": 70}})");
    CHECK(found.error("template.bore_mm").find("not on offer") != std::string::npos);
}

TEST_CASE("a spindle that cannot be built is refused by field") {
    const std::string rollers = set_at(100, "N1015RSTPKR") + "," + set_at(350, "N1015RSTPKR");
    CHECK_FALSE(spindle(tube, set_at(100, "N1015RSTPKR")).error("supports").empty());
    CHECK_FALSE(spindle(tube, rollers, R"(, "loads": [{"x_mm": 0, "Fa_N": 10}])")
                    .error("loads[0].Fa_N")
                    .empty());
    CHECK_FALSE(spindle(tube, set_at(100, "7015CDBL") + "," + set_at(125, "N1015RSTPKR"))
                    .error("supports[1].x_mm")
                    .empty());
    CHECK_FALSE(spindle(tube, set_at(100, "7014CDBL") + "," + set_at(350, "N1015RSTPKR"))
                    .error("supports[0].bearing")
                    .empty());
    CHECK_FALSE(spindle(tube, set_at(10, "7015CDBL")).error("supports[0].x_mm").empty());
    CHECK_FALSE(
        spindle(tube, rollers, R"(, "loads": [{"x_mm": 401}])").error("loads[0].x_mm").empty());
    CHECK_FALSE(spindle(R"({"length_mm": 400, "outside_mm": 75, "bore_mm": 75})", pins)
                    .error("sections[0].bore_mm")
                    .empty());
}

}  // namespace
}  // namespace raceway::test
