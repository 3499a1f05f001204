#include "cases/case.hpp"
#include "support/cases.hpp"

namespace raceway::test {
namespace {

TEST_CASE("THK's two worked examples, as cases built from masses") {
    Node turntable = example_case("turntable");
    turntable.make("duty[0].loads.angular_speed_rad_s").assign(Node::of_number(2));
    const Outcome first = calc(turntable);
    CHECK(first["P_N"] == printed("7474.7"));
    CHECK(first["L10_rev"] == printed("9.1e8"));
    CHECK(first["fs"] == printed("20.2"));
    CHECK(first["M0_Nm"] == printed("20.8e3"));
    CHECK(first["Fa0_N"] == printed("340.9e3"));
    CHECK(first.verdict() == "pass");
    const Outcome second = calc(example_case("horizontal-axis"));
    CHECK(second["P_N"] == printed("10866"));
    CHECK(second["L10_rev"] == printed("2.6e8"));
    CHECK(second["fs"] == printed("13.8"));
    CHECK(second["L10_h"] == near(second["L10_rev"] / (60 * 140)));
}

TEST_CASE("the load builder gives Fr, Fa and M on its own") {
    const Outcome loads =
        analyse("loads", R"("axis_tilt_deg": 90, "masses": [{"mass_kg": 300, "z_mm": 150}],
        "forces": [{"Fx_N": 1500, "z_mm": 300}])");
    CHECK(loads["Fr_N"] == near(4442.1));
    CHECK(loads["M_Nm"] == near(891.315));
}

TEST_CASE("a ring fails below a safety factor of 2, or 3 with shock, and is cautioned below 7") {
    const auto status = [](double fs, const char* more) {
        return rate("RB25025", R"({"Fr_N": )" + std::to_string(150000 / fs) + "}", more)
            .status("static_safety");
    };
    CHECK(status(1.99, "") == "fail");
    CHECK(status(2, "") == "caution");
    CHECK(status(2.99, R"("shock": true)") == "fail");
    CHECK(status(2.99, R"("load_factor": 2)") == "fail");
    CHECK(status(3, R"("shock": true)") == "caution");
    CHECK(status(6.99, "") == "caution");
    CHECK(status(7.01, "") == "pass");
    CHECK(status(7.01, R"("require": {"fs": 10})") == "fail");
    CHECK(status(1.5, R"("require": {"fs": 1})") == "fail");
}

TEST_CASE("above 80 °C a ring fails, and only an entered factor reduces its life") {
    const char* step = R"({"Fr_N": 5000, "speed_rpm": 10})";
    const Outcome warm = rate("RB25025", step, R"("temperature_C": 80)");
    const Outcome hot = rate("RB25025", step, R"("temperature_C": 81)");
    const Outcome derated =
        rate("RB25025", step, R"("temperature_C": 150, "temperature_factor": 0.9)");
    CHECK(warm.verdict() == "pass");
    CHECK(hot.status("temperature") == "fail");
    CHECK_FALSE(hot.says("not_derated").empty());
    CHECK(derated["L10_rev"] == near(warm["L10_rev"] * std::pow(0.9, 10.0 / 3)));
    CHECK(rate("RB25025", step).says("cold").empty());
}

TEST_CASE("what the ring method leaves out is a caution") {
    const char* step = R"({"Fr_N": 5000, "speed_rpm": 10})";
    CHECK(rate("RB25025CC0", step).status("preload") == "caution");
    CHECK(rate("RB25025C0", step).verdict() == "pass");
    CHECK(rate("RB25025", R"({"Fr_N": 1, "swing_deg": 5, "cycles_per_min": 9})")
              .status("small_swing") == "caution");
    CHECK(rate("RB25025", R"({"Fr_N": 1, "swing_deg": 90, "cycles_per_min": 9})").verdict() ==
          "pass");
    CHECK(rate("RB25025", R"({"Fr_N": 1, "speed_rpm": 3000})").status("speed") == "caution");
    CHECK(rate("RB25025", R"({"Fr_N": 40000, "speed_rpm": 1})").status("heavy_load") == "caution");
    CHECK(rate("RB25025", step, R"("require": {"rotating_ring": "outer"})").verdict() == "fail");
}

TEST_CASE("a life that does not exist is absent, and an unbounded one is null") {
    const Outcome resting = rate("RB25025", R"({"Fr_N": 1500})");
    CHECK_FALSE(resting.has("L10_rev"));
    CHECK(resting["fs"] == 100);
    const Outcome idle = rate("RB25025", R"({"speed_rpm": 10})");
    CHECK(idle.has("L10_h"));
    CHECK(idle.json["values"]["L10_h"].is(Node::Kind::null));
    CHECK(idle.json["values"]["fs"].is(Node::Kind::null));
    CHECK_FALSE(idle.says("unbounded").empty());
}

TEST_CASE("shares are normalised, and a rest adds hours and may govern the safety") {
    const Outcome alone = rate("RB25025", R"({"Fr_N": 5000, "speed_rpm": 10, "share": 7})");
    const Outcome resting = rate(
        "RB25025", R"({"Fr_N": 5000, "speed_rpm": 10, "share": 10}, {"Fr_N": 15000, "share": 30})");
    CHECK(resting["L10_rev"] == near(alone["L10_rev"]));
    CHECK(resting["L10_h"] == near(4 * alone["L10_h"]));
    CHECK(resting["fs"] == 10);
    CHECK(resting.table("duty")[0]["damage_pct"].number == near(100));
}

TEST_CASE("a duty of many steps is rated whole, with a short working") {
    std::string steps = R"({"Fr_N": 5000, "speed_rpm": 10})";
    for (int i = 1; i < 3000; ++i) steps += R"(, {"Fr_N": 5000, "speed_rpm": 10})";
    const Outcome many = rate("RB25025", steps);
    CHECK(many["L10_rev"] == near(std::pow(69300.0 / 5000, 10.0 / 3) * 1e6, 1e-9));
    CHECK(many.json["steps"].children.size() < 15);
}

}  // namespace
}  // namespace raceway::test
