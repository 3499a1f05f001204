#include "bearing/kind.hpp"
#include "bearing/rating_method.hpp"
#include "support/cases.hpp"

namespace raceway::test {
namespace {

constexpr std::string_view nsk_6208 =
    R"({"kind": "deep_groove_ball", "C_N": 29100, "C0_N": 17900, "f0": 14})";
constexpr std::string_view jtekt_6308 =
    R"({"kind": "deep_groove_ball", "C_N": 50900, "C0_N": 24000, "f0": 13.2, "Cu_N": 1850, "pitch_mm": 65})";

TEST_CASE("NSK's examples for a 6208, entered and from the catalogue") {
    for (const std::string_view bearing : {nsk_6208, std::string_view("6208")}) {
        // NSK reads the hours from a scale, to two or three digits.
        CHECK(rate(bearing, R"({"Fr_N": 2500, "speed_rpm": 900})")["L10_h"] == Within{29000, 500});
        const Outcome with_thrust =
            rate(bearing, R"({"Fr_N": 2500, "Fa_N": 1000, "speed_rpm": 900})");
        CHECK(with_thrust["P_N"] == printed("3.07e3"));
        CHECK(with_thrust["L10_h"] == printed("1.58e4"));
        CHECK(with_thrust["fs"] == near(17900 / 2500.0));
    }
    CHECK(rate("6208", R"({"Fa_N": 1000})").json["origins"]["f0"].text == "estimated");
}

TEST_CASE("JTEKT's modified life of a 6308") {
    const Outcome life = rate(
        jtekt_6308, R"({"Fr_N": 3500, "Fa_N": 1000, "speed_rpm": 800})",
        R"("reliability_pct": 96, "lubrication": {"kind": "oil", "viscosity_mm2s": 20, "contamination": 0.5})");
    CHECK(life["P_N"] == printed("3.78e3"));
    CHECK(life["kappa"] == printed("0.92"));
    CHECK(life["a1"] == printed("0.55"));
    // JTEKT reads a_ISO from a logarithmic chart, which gives it to a few per cent.
    CHECK(life["a_iso"] == near(7.7, 0.03));
    CHECK(life["Lnm_h"] == near(216000, 0.03));
}

TEST_CASE("modified lives of steps add up by their shares of the time") {
    const std::string oil = R"("lubrication": {"viscosity_mm2s": 30, "contamination": 0.3})";
    const std::string a = R"({"Fr_N": 6000, "speed_rpm": 400)";
    const std::string b = R"({"Fr_N": 3000, "Fa_N": 2000, "speed_rpm": 3000)";
    const double both =
        rate(jtekt_6308, a + R"(, "share": 1}, )" + b + R"(, "share": 3})", oil)["Lnm_h"];
    CHECK(1 / both == near(0.25 / rate(jtekt_6308, a + "}", oil)["Lnm_h"] +
                           0.75 / rate(jtekt_6308, b + "}", oil)["Lnm_h"]));
}

TEST_CASE("viscosity comes from a grease or a grade, and its limits are said") {
    const std::string step = R"({"Fr_N": 2500, "speed_rpm": 900})";
    CHECK(rate("6208", step,
               R"("temperature_C": 40, "lubrication": {"grease": "MTS"})")["viscosity_mm2s"] ==
          near(22));
    CHECK(rate("6208", step,
               R"("temperature_C": 100, "lubrication": {"iso_vg": 68, "viscosity_100_mm2s": 9})")
              ["viscosity_mm2s"] == near(9));
    CHECK_FALSE(
        rate("6208", step, R"("lubrication": {"iso_vg": 68})").error("temperature_C").empty());
    CHECK(rate("6208", step, R"("temperature_C": 115, "lubrication": {"grease": "Alvania 2"})")
              .status("grease_temperature") == "fail");
    const Outcome dry = rate("6208", step, R"("lubrication": {"viscosity_mm2s": 1})");
    CHECK(dry.status("oil_film") == "caution");
    CHECK_FALSE(dry.has("Lnm_h"));
    CHECK(rate("RB25025", R"({"Fr_N": 9000, "speed_rpm": 100})",
               R"("lubrication": {"viscosity_mm2s": 150})")["a_iso"] > 1);
}

// 7014A5: Cr 44.5 kN, C0r 41 kN. 7014C: Cr 47 kN, C0r 43 kN, f0 15.7; 12,800 and 19,500 rpm.
TEST_CASE("sets without a preload class use NSK's set ratings and factors") {
    const Outcome pair = rate("7014A5DB", R"({"Fr_N": 3000, "Fa_N": 1000, "speed_rpm": 1000})");
    CHECK(pair["P_N"] == near(3000 + 0.92 * 1000));
    CHECK(pair["L10_rev"] == near(std::pow(1.62 * 44500 / 3920, 3) * 1e6));
    CHECK(pair["fs"] == near(2 * 41000 / (3000 + 0.76 * 1000)));
    const Outcome tandem = rate("7014A5DTD", R"({"Fr_N": 1000, "Fa_N": 5000, "speed_rpm": 1000})");
    CHECK(tandem["L10_rev"] == near(std::pow(2.15 * 44500 / (410 + 0.87 * 5000), 3) * 1e6));
    const double at_table_row_N = 1.07 * 43000 / 15.7;
    CHECK(rate("7014C", "{\"speed_rpm\": 1, \"Fa_N\": " + std::to_string(at_table_row_N) +
                            "}")["P_N"] == near(1.23 * at_table_row_N, 1e-9));
}

TEST_CASE("a preload class enters the life") {
    const Outcome idle = rate("7014A5DBM", R"({"speed_rpm": 1000})");
    const double each_rev = std::pow(44500 / (0.87 * idle["preload_N"]), 3) * 1e6;
    CHECK(idle["L10_rev"] == near(each_rev * std::pow(2, -1 / 1.1)));
    const Outcome lifted = rate("7014A5DBDL", R"({"Fa_N": 20000, "speed_rpm": 1000})");
    CHECK(lifted.status("lift_off") == "caution");
    CHECK(lifted["L10_rev"] ==
          near(std::pow(44500 / (0.87 * 10000), 3) * 1e6 * std::pow(2, -1 / 1.1)));
    CHECK(rate("7014A5DBDL", R"({"Fa_N": 20000, "speed_rpm": 1000})",
               R"("reversing_thrust": true)")["P_N"] == near(0.87 * 20000));
    CHECK(rate("7014A5DFM", R"({"speed_rpm": 1000})")["L10_rev"] == idle["L10_rev"]);
}

TEST_CASE("the speed limit follows the set, the preload, the balls and the cage") {
    const auto limit = [](const char* bearing, const char* more = "") {
        return rate(bearing, "{}", more)["speed_limit_rpm"];
    };
    const char* oil = R"("lubrication": {"kind": "oil"})";
    CHECK(limit("7014C") == 12800);
    CHECK(limit("7014CTYNDBLP4") == near(12800 * 0.8));
    CHECK(limit("7014CDBDM") == near(12800 * 0.55));
    CHECK(limit("7014CDFFH", oil) == near(19500 * 0.45));
    CHECK(limit("7014CSN24TR", oil) == near(19500 * 1.25));
    CHECK(limit("7014CTYN", oil) == near(1.4e6 / 90));
    CHECK(limit("50BAR10SDBL") == near(11600 * 0.85));
    CHECK(limit("15TAC47BDFC9") == near(6000 * 1.3));
    CHECK(limit("6000TYA") == near(38900 * 1.15));
    CHECK(rate("7014CDBL", R"({"speed_rpm": 10241})").status("speed") == "fail");
    CHECK(rate("70BNR10XE", "{}").status("lubrication") == "fail");
    CHECK(rate("6208ZZ", "{}", oil).status("lubrication") == "fail");
}

TEST_CASE("rollers, thrust bearings and ball screw supports") {
    CHECK(rate("NN3018TBKR", R"({"Fr_N": 14300, "speed_rpm": 100})")["L10_rev"] ==
          near(std::pow(10, 10.0 / 3) * 1e6));
    const Outcome thrust = rate("50BAR10S", R"({"Fa_N": 1470, "speed_rpm": 100})");
    CHECK(thrust["L10_rev"] == near(1e9));
    CHECK(thrust["fs"] == near(27700 / 1470.0));
    // Printed: Ca 21.9 kN for one row and 35.5 kN for two; limiting load 26.6 kN a row.
    CHECK(rate("15TAC47BDFD", R"({"Fa_N": 3550, "speed_rpm": 100})")["L10_rev"] ==
          near(1e9, 0.005));
    CHECK(rate("15TAC47BDF", R"({"Fa_N": 18600})").status("axial_load") == "pass");
    CHECK(rate("15TAC47BDF", R"({"Fa_N": 18700})").status("axial_load") == "fail");
    CHECK(rate("WBK17DF-31", R"({"Fa_N": 3000, "speed_rpm": 100})")["L10_h"] ==
          near(rate("17TAC47BDFC10", R"({"Fa_N": 3000, "speed_rpm": 100})")["L10_h"]));
}

TEST_CASE("a load that the part cannot carry fails, and gives no life") {
    for (const auto& [bearing, load] : {std::pair{"NN3020MBKR", "Fa_N"},
                                        {"50BAR10S", "Fr_N"},
                                        {"6208", "M_Nm"},
                                        {"7014CDB", "M_Nm"},
                                        {"PHS10", "Fa_N"}}) {
        const Outcome outcome =
            rate(bearing, std::string(R"({"speed_rpm": 10, ")") + load + "\": 5}");
        CHECK(outcome.status("load_kind") == "fail");
        CHECK_FALSE(outcome.has("L10_h"));
    }
    CHECK(rate("7014C", R"({"Fr_N": 500})").status("one_way") == "caution");
    CHECK(rate("7014CDT", R"({"Fa_N": 500})", R"("reversing_thrust": true)").verdict() == "fail");
    CHECK(rate("7014A", R"({"Fa_N": 60000})").status("axial_load") == "fail");
}

TEST_CASE("an entered part is asked for what the rating needs, and no more") {
    const std::string step = R"({"Fr_N": 100, "speed_rpm": 10})";
    CHECK(rate(R"({"kind": "cylindrical_roller", "C_N": 100})", step)["L10_rev"] == 1e6);
    CHECK(analyse("lookup", R"("bearing": )" + std::string(jtekt_6308))["C_N"] == 50900);
    CHECK_FALSE(rate(R"({"C_N": 100})", step).error("bearing.kind").empty());
    CHECK_FALSE(rate(R"({"kind": "deep_groove_ball", "C_N": 100})", R"({"Fa_N": 1})")
                    .error("bearing.C0_N")
                    .empty());
    CHECK_FALSE(rate(R"({"kind": "angular_contact_ball", "C_N": 9, "contact_angle_deg": 5})", step)
                    .error("bearing.contact_angle_deg")
                    .empty());
    CHECK_FALSE(
        rate(R"({"kind": "deep_groove_ball", "C_N": 9, "bore_mm": 50, "outside_mm": 40})", step)
            .error("bearing.outside_mm")
            .empty());
    CHECK(
        rate(
            R"({"kind": "crossed_roller", "C_N": 69300, "C0_N": 150000, "pitch_mm": 277.5})",
            R"({"Fr_N": 240, "Fa_N": 5884.2, "M_Nm": 636.42, "swing_deg": 5, "cycles_per_min": 9})")
            ["P_N"] == printed("7474.7"));
}

TEST_CASE("the system life joins rated and known lives, and names a member it cannot rate") {
    const Outcome system = analyse(
        "system",
        R"("bearings": [{"bearing": "6208", "Fr_N": 2910, "speed_rpm": 1000}, {"L10_h": 30000, "count": 2}])");
    CHECK(system["L10_h"] ==
          near(std::pow(std::pow(1e9 / 60000, -1.1) + 2 * std::pow(30000, -1.1), -1 / 1.1)));
    for (const std::string bearing : {"PHS10", "6299", "50BAR10S"}) {
        CHECK_FALSE(analyse("system", R"("bearings": [{"Fr_N": 9, "speed_rpm": 9, "bearing": ")" +
                                          bearing + "\"}]")
                        .error("bearings[0].bearing")
                        .empty());
    }
}

TEST_CASE("a kind cannot claim a load that its method would leave out") {
    Kind rollers = kind_of(Family::cylindrical_roller);
    CHECK(rollers.rating->covers(rollers));
    rollers.thrust = Thrust::one_way;
    CHECK_FALSE(rollers.rating->covers(rollers));
    Kind balls = kind_of(Family::deep_groove);
    balls.carries_moment = true;
    CHECK_FALSE(balls.rating->covers(balls));
}

}  // namespace
}  // namespace raceway::test
