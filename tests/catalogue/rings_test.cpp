#include "catalogue/rings.hpp"

#include <map>
#include <numbers>

#include "catalogue/catalogue.hpp"
#include "support/cases.hpp"

namespace raceway::test {
namespace {

std::vector<Part> rings() {
    std::vector<Part> found = builtin_catalogue().parts();
    std::erase_if(found,
                  [](const Part& part) { return part.family != Family::crossed_roller_ring; });
    return found;
}

TEST_CASE("the catalogue has THK's 169 rings and 18 USP grades") {
    std::map<std::string, int> counts;
    for (const Part& part : rings()) ++counts[part.series];
    CHECK(counts == std::map<std::string, int>{
                        {"RU", 9}, {"RB", 53}, {"RE", 48}, {"RAU", 27}, {"RA", 16}, {"RA-C", 16}});
    CHECK(builtin_catalogue().table("ring.USP").rows().size() == 18);
}

TEST_CASE("every ring's diameters nest, and agree with its designation and mass") {
    for (const Part& part : rings()) {
        CAPTURE(part.designation);
        CHECK(part.bore_mm < part.row.number("shaft_shoulder_mm"));
        CHECK(part.row.number("shaft_shoulder_mm") < part.pitch_mm);
        CHECK(part.pitch_mm < part.row.number("housing_shoulder_mm"));
        CHECK(part.row.number("housing_shoulder_mm") < part.outside_mm);
        const double solid_kg = 7.85e-6 * std::numbers::pi / 4 * part.width_mm *
                                (part.outside_mm * part.outside_mm - part.bore_mm * part.bore_mm);
        CHECK(part.mass_kg / solid_kg ==
              Within{0.92, 0.25});  // hollow inside, and coarsely rounded
        const auto whole = [](double mm) { return std::to_string(std::lround(mm)); };
        if (part.series == "RU") {
            CHECK(std::stod(part.designation.substr(2)) == Within{part.pitch_mm, 0.5});
        } else {
            CHECK(contains(part.designation, whole(part.bore_mm) + (part.width_mm < 10 ? "0" : "") +
                                                 whole(part.width_mm)));
        }
    }
}

TEST_CASE("every ring has a data sheet with run-out, tolerances and clearance") {
    for (const Part& part : rings()) {
        CAPTURE(part.designation);
        const Outcome sheet = look_up(part.designation);
        CHECK((sheet.has("inner_radial_runout_um") || sheet.has("outer_radial_runout_um")));
        CHECK(sheet["bore_deviation_um[0]"] < 0);
        CHECK(sheet["clearance_C0_um[1]"] > sheet["clearance_C0_um[0]"]);
    }
}

TEST_CASE("ring accuracy and clearance are read from THK's tables by size and class") {
    const Outcome RB = look_up("RB25025 C0 P5");  // d 250 is the top of its band
    CHECK(RB["inner_radial_runout_um"] == 10);
    CHECK_FALSE(RB.has("outer_radial_runout_um"));
    CHECK(RB["bore_deviation_um[0]"] == -30);
    CHECK(RB["outer_width_deviation_um[0]"] == -120);
    CHECK(RB["clearance_um[1]"] == 80);
    const Outcome RE = look_up("RE25025 C0 PE4");  // its pitch lies in the next band
    CHECK(RE["outer_axial_runout_um"] == 11);
    CHECK(RE["inner_width_deviation_um[0]"] == -120);
    CHECK(RE["clearance_um[0]"] == 30);
    CHECK(look_up("RB30025 PE4")["bore_deviation_um[0]"] == -18);  // no PE4 figure, so PE5's
    CHECK(look_up("RB50040 C0 USP")["inner_radial_runout_um"] == 5);
    CHECK(look_up("RB50040 C0 USP")["clearance_um[0]"] == 0);
    CHECK(look_up("RB50040 C0")["clearance_um[0]"] == 30);
    CHECK(look_up("RU124 CC0")["starting_torque_Nm[1]"] == 6);
}

TEST_CASE("an RU's accuracy class covers only the rings its code names") {
    CHECK(look_up("RU124 P2")["inner_radial_runout_um"] == 2.5);
    CHECK(look_up("RU124 P2")["outer_radial_runout_um"] == 13);
    CHECK(look_up("RU124 P2 R")["inner_radial_runout_um"] == 5);
    CHECK(look_up("RU124 P2 B")["outer_radial_runout_um"] == 5);
}

TEST_CASE("a doubtful figure is said to be so where it is used") {
    const Outcome outcome = rate("RE14016", R"({"Fr_N": 100})");
    CHECK(contains(outcome.says("flagged"), "160"));
    CHECK(look_up("RE14016").json["origins"]["pitch_mm"].text == "flagged");
}

}  // namespace
}  // namespace raceway::test
