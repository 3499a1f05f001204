#include "bearing/kind.hpp"
#include "catalogue/accuracy.hpp"
#include "catalogue/designation.hpp"
#include "support/cases.hpp"

namespace raceway::test {
namespace {

/// The row of a result's table that has this text in a column, or a null node.
Node row_with(const Outcome& outcome, const char* table, const char* column, const char* text) {
    for (const Node& row : outcome.table(table)) {
        if (row[column].text == text) return row;
    }
    return {};
}

TEST_CASE("an angular contact set is looked up with the figures of one bearing") {
    const Outcome set = look_up("NSK 7918 CTYN DBL P4");
    CHECK(set.verdict() == "pass");
    CHECK(set.text("family") == "angular_contact");
    CHECK(set.text("arrangement") == "DB");
    CHECK(set.text("preload_class") == "L");
    CHECK(set.text("accuracy_class") == "P4");
    CHECK(set["width_mm"] == 18);
    CHECK(set["C_N"] == 41500);
    CHECK(set["contact_angle_deg"] == 15);
    CHECK(set["speed_limit_grease_rpm"] == 10700);
    // Tables 7.3 and 7.8, for a bore of 90 mm and an outside diameter of 125 mm.
    CHECK(set["bore_deviation_um[0]"] == -8);
    CHECK(set["outside_deviation_um[0]"] == -9);
    CHECK(set["inner_radial_runout_um"] == 5);
    CHECK(set["outer_axial_runout_um"] == 7);
    CHECK(row_with(look_up("7916C"), "preloads", "preload_class", "L")["preload_N"].number == 200);
}

TEST_CASE("each field of a part number is put into words") {
    const auto code = [](const char* designation, const char* field) {
        return row_with(look_up(designation), "designation", "field", field)["code"].text;
    };
    CHECK(code("7014A5", "size") == "14");
    CHECK(code("7014A5", "contact_angle") == "A5");
    CHECK(code("725C", "size") == "5");
    CHECK(code("60TAC120B", "size") == "60");
    CHECK(code("60TAC120B", "outside") == "120");
    CHECK(code("70BNR10XE", "type") == "XE");
    CHECK(code("N1009RXHZTPKR", "size") == "09");
    CHECK(code("N1009RXHZTPKR", "low_heat") == "Z");
    CHECK(code("TAC35-2T85", "size") == "35");
    CHECK(code("WBK30DFD-31", "arrangement") == "DFD");
}

TEST_CASE("NSK's tolerances follow the class, the series and the kind of bore") {
    const auto of = [](const char* designation) {
        const Bearing bearing = decode(builtin_catalogue(), designation).bearing;
        return class_accuracy(bearing, accuracy_class_of(bearing));
    };
    const auto is = [](const RingAccuracy& ring, double lower_um, double upper_um) {
        return ring.diameter && ring.diameter->lower_um == lower_um &&
               ring.diameter->upper_um == upper_um;
    };
    CHECK(is(of("7014CP4Y").inner, -5, -2));
    CHECK(is(of("7014CP4Y").outer, -6, -2));
    CHECK(of("7014CP4Y").inner.radial_runout_um == 4);
    CHECK(is(of("7014CP3").inner, -7, 0));
    CHECK(of("7014CP3").inner.radial_runout_um == 2.5);
    CHECK(is(of("NN3020MBKRP4").inner, 0, 22));
    CHECK(is(of("NN3020MBP4").inner, -8, 0));
    CHECK_FALSE(of("NN3020MBP4").inner.axial_runout_um);
    CHECK(is(of("100BAR10SP4A").outer, -59, -50));
    CHECK_FALSE(of("100BAR10SP2A").outer.diameter);
    CHECK(is(of("150TAC20D").outer, -79, -50));
    CHECK(is(of("40TAC72BSUC10PN7B").inner, -4, 0));
    CHECK(of("40TAC03AT85").inner.axial_runout_um == 8);
    CHECK_FALSE(of("7014C").inner.diameter);
    CHECK(is(of("7220CP4Y").outer, -7, -3));
    CHECK_FALSE(of("7224CP4Y").outer.diameter);
}

TEST_CASE("a roller bearing's clearance depends on its bore") {
    const Outcome tapered = look_up("NN3020MBKRCC1P4");
    CHECK(tapered.text("clearance_class") == "CC1");
    CHECK(tapered["clearance_um[0]"] == 25);
    CHECK(tapered["clearance_um[1]"] == 45);
    CHECK(look_up("NN3020MBCC1")["clearance_um[1]"] == 30);
    CHECK(look_up("6208C3").text("clearance_class") == "C3");
}

TEST_CASE("tables and rod ends are looked up") {
    const Outcome table = look_up("VRU4085M");
    CHECK(table["stroke_mm"] == 50);
    CHECK(table["C_N"] == 5900);
    CHECK(table["C50_N"] == doctest::Approx(1.23 * 5900));
    CHECK(table["MC_Nm"] == 162);
    CHECK(table["mass_kg"] == 0.8);
    CHECK(look_up("VRU4085")["mass_kg"] == 1.5);
    CHECK(look_up("VRT2035M").json.at("origins.mass_kg").text == "estimated");
    const Outcome rod_end = look_up("PHS10L");
    CHECK(rod_end["Cs_N"] == 13200);
    CHECK(rod_end["tilt3_deg"] == 25);
    CHECK(rod_end.table("rod_end_fits").size() == 2);
    CHECK(look_up("PB20").table("rod_end_fits").size() == 4);
}

TEST_CASE("parts of the same size are listed with what differs") {
    const Outcome own = look_up("7008C");
    const auto differs = [&](const char* other) {
        return row_with(own, "same_size", "designation", other)["differs"].text;
    };
    CHECK(contains(differs("7008A"), "30°"));
    CHECK(contains(differs("40BNR10H"), "ceramic"));
    CHECK(contains(differs("6008T1X"), "deep groove"));
    CHECK(differs("7008C").empty());
    CHECK(differs("7208C").empty());
    CHECK(look_up("VRT2035").table("same_size").size() == 1);
}

TEST_CASE("a section needs the three boundary dimensions") {
    for (const Family family : {Family::deep_groove, Family::angular_contact,
                                Family::cylindrical_roller, Family::crossed_roller_ring}) {
        const auto part =
            std::make_shared<Part>(Part{.family = family, .bore_mm = 40, .outside_mm = 80});
        const Bearing entered{part.get(), {}, part};
        CHECK_FALSE(bearing_section(entered, {}).draw);
        part->width_mm = 18;
        CHECK(bearing_section(entered, {}).draw(300, english()).height > 0);
        CHECK(option_fields(builtin_catalogue(), entered).empty());
    }
}

TEST_CASE("every part can be looked up") {
    for (const Part& part : builtin_catalogue().parts()) {
        CAPTURE(part.designation);
        const Outcome outcome = look_up(part.designation);
        REQUIRE(outcome.verdict() == "pass");
        REQUIRE(outcome.text("designation") == part.designation);
        REQUIRE(outcome["width_mm"] == part.width_mm);
        REQUIRE(outcome[part.family == Family::rod_end ? "Cs_N" : "C_N"] > 0);
    }
}

}  // namespace
}  // namespace raceway::test
