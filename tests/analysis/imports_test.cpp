#include "io/imports.hpp"

#include "base/json.hpp"
#include "io/encoding.hpp"
#include "io/own_parts.hpp"
#include "support/cases.hpp"

namespace raceway::test {
namespace {

using namespace std::string_literals;

std::string duty_of(const std::string& bytes) {
    const Imported duty = import_duty(decode_text(bytes).utf8);
    return duty.errors.empty() ? write_json(duty.items)
                               : english().plain(duty.errors.front().message);
}

std::string utf16(std::string_view ascii, bool big_end) {
    std::string bytes;
    for (const char c : ascii) bytes += big_end ? std::string{'\0', c} : std::string{c, '\0'};
    return bytes;
}

TEST_CASE("a duty reads the same however a spreadsheet saved it") {
    const std::string clean = "Fr_N,speed_rpm,share\n2300,1500,0.25\n12500.5,20,0.75\n";
    for (
        const std::string& bytes :
        {clean, "\xEF\xBB\xBF" + clean, "\xFF\xFE" + utf16(clean, false),
         "\xFE\xFF" + utf16(clean, true), utf16(clean, false),
         "Fr_N;speed_rpm;share\r\n2.300;1.500;0,25\r\n12.500,5;20;0,75"s,
         "Fr_N\tspeed_rpm\tshare\r2,300\t1,500\t0.25\r12,500.5\t20\t0.75\r"s,
         "sep=;\nSpindle, rough cut;;\n;;\nFR (kN); Speed [rpm]; Time (s)\n2,3;1 500;0,25\n;;\n12,5005;20;0,75\n\n"s,
         "\"Step\",\"Radial load (N)\",\"n (min-1)\",\"share\",Comment\n1,\"2,300\",1500,0.25,\"a \"\"b\"\",\nc\"\n2,12.5005 kN,20,0.75,\n"s,
         "Fr_kN,speed_rpm,share\n２．３,１５００,0.25\n12.5005,2e1,0.75\n"s,
         "\xBA\xA3\xBE\xEE\xB8\xB5\n" + clean, "\x8E\xB2\x8E\xF3\n" + clean}) {
        CHECK_MESSAGE(
            duty_of(bytes) ==
                R"([{"Fr_N":2300,"speed_rpm":1500,"share":0.25},{"Fr_N":12500.5,"speed_rpm":20,"share":0.75}])",
            bytes);
    }
}

TEST_CASE("legacy code pages are told apart") {
    CHECK(decode_text("\xC1\xD6\xC3\xE0 \xBA\xA3\xBE\xEE\xB8\xB5").utf8 == "주축 베어링");
    CHECK(decode_text("\x8E\xE5\x8E\xB2\x82\xCC\x8E\xB2\x8E\xF3").utf8 == "主軸の軸受");
    CHECK(decode_text("\x8E\xB2\x8E\xF3").utf8 == "軸受");
    CHECK(decode_text("M (N\xB7m), T (\xB0"
                      "C), St\xFCtzlager")
              .utf8 == "M (N·m), T (°C), Stützlager");
    CHECK(contains(english().plain(decode_text("PK\x03\x04\0\0\0\0"s).error), "CSV"));
}

TEST_CASE("what is ambiguous or wrong names its row, its column and the cause") {
    CHECK(contains(duty_of("Title\nFr (N);speed_rpm\n\n1,500;20\n"),
                   "Row 4, column “Fr (N)”: “1,500” could be 1500 or 1.500"));
    CHECK(contains(duty_of("Fr_N\n1,500\n"), "could be"));
    CHECK(contains(duty_of("Fr_N;Fa_N\n1.500;2\n"), "could be"));
    CHECK(contains(duty_of("Fr_N;Fa_N\n1,500;2,5\n3;0.5\n"), "could be"));
    CHECK(contains(duty_of("Fr_N,Fa_N\n1,5,2\n"), "Row 2"));
    CHECK(contains(duty_of("Fr_N,Fa_N\n-1,2\n"), "negative"));
    CHECK(contains(duty_of("Fr_N,Fa_N\n1/2/2024,2\n"), "not a number"));
    CHECK(contains(duty_of("Fr_N,Fax\n1,2\n"), "“Fax” is not an input"));
    CHECK(contains(duty_of("Fr_N,Fa (mm)\n1,2\n"), "not a unit"));
    CHECK(contains(duty_of("Fr_N,Fr (kN)\n1,2\n"), "twice"));
    CHECK(contains(duty_of("Fr_N,Fa_N\n\"1,2\n3,4\n"), "quot"));
    CHECK(contains(duty_of("1,2\n3,4\n"), "headings"));
}

TEST_CASE("the stated limits are refused") {
    CHECK(contains(calc(std::string(max_file_bytes + 1, ' ')).error(""), "20 MB"));
    std::string rows = "Fr_N\n";
    for (int i = 0; i <= 200000; ++i) rows += "1\n";
    CHECK(contains(duty_of(rows), "200,000"));
}

TEST_CASE("a case edited by hand opens with a mark, comments and trailing commas") {
    const std::string text =
        "{ // a 6208\n\"analysis\": \"rating\", \"name\": \"a,]\", \"bearing\": \"6208\", "
        "\"duty\": [{\"Fr_N\": 5, /* N */},],\n}";
    for (const std::string& bytes : {"\xEF\xBB\xBF" + text, "\xFF\xFE" + utf16(text, false)}) {
        CHECK(calc(bytes)["P0_N"] == 5);
        CHECK(calc(bytes).json["name"].text == "a,]");
    }
    CHECK_FALSE(calc(R"({"analysis": "rating", "bearing": "6208", "duty": [{,}]})").ok());
}

TEST_CASE("one bad row of a batch loses no other") {
    std::vector<BatchRow> rows;
    const auto errors = run_batch(
        builtin_catalogue(),
        "Bearing;Fr (kN);Speed;name\n6208;2,91;1000;a\n6299;1;1;b\n6208;x;1;c\nRB25025;1;0;d\n",
        [&](BatchRow row) { rows.push_back(std::move(row)); });
    REQUIRE((errors.empty() && rows.size() == 4));
    CHECK(rows[0].result.find("L10_rev")->value.number == near(1e9));
    CHECK(
        contains(english().plain(rows[1].result.errors.at(0).message), "Row 3, column “Bearing”"));
    CHECK(rows[2].result.errors.at(0).field == "duty[0].Fr_N");
    CHECK((rows[3].result.ok() && rows[3].result.name == "d"));
}

TEST_CASE("own parts are checked, marked, looked up and selected") {
    const std::string headings =
        "designation,kind,C (kN),C0 (kN),bore,outside,width,contact angle,mass_kg\n";
    const Imported parts = import_parts(headings +
                                        "Acme-41,deep_groove_ball,30,18,41,80,18,,0.3\nax "
                                        "41,angular_contact_ball,30,18,41,80,18,25,\n");
    REQUIRE(parts.errors.empty());
    const std::string own = R"("parts": )" + write_json(parts.items);
    const Outcome sheet = analyse("lookup", own + R"(, "bearing": "acme 41")");
    CHECK(sheet["C_N"] == 30000);
    CHECK(sheet.text("designation") == "Acme-41");
    const std::string duty = R"(, "duty": [{"Fr_N": 3000, "speed_rpm": 100}])";
    CHECK(analyse("rating", own + duty + R"(, "bearing": "ACME41")")["L10_rev"] == near(1e9));
    const Outcome found = analyse("select", own + duty + R"(, "require": {"bore_mm": [41, 41]})");
    REQUIRE(found["matches"] == 2);
    for (const Node& row : found.table("candidates")) {
        CHECK(row["source"].text == "Your own");
        CHECK(analyse("rating",
                      own + duty + R"(, "bearing": )" + write_json(row["designation"]))["L10_h"] ==
              row["L10_h"].number);
    }
    for (const auto& [row, why] :
         {std::pair{"6208,deep_groove_ball,1,1,1,2,1", "NSK"},
          {"A,ball,1,1,1,2,1", "column “kind”"},
          {"A,deep_groove_ball,1,1,3,2,1", "above the bore"},
          {"A,deep_groove_ball,,1,1,2,1", "needs a value"},
          {"A,angular_contact_ball,1,1,1,2,1", "15°"},
          {"A,crossed_roller,1,1,1,2,1\na,crossed_roller,1,1,1,2,1", "twice"}}) {
        const std::string said = english().plain(import_parts(headings + row).errors.at(0).message);
        CHECK_MESSAGE(contains(said, why), said);
    }
}

}  // namespace
}  // namespace raceway::test
