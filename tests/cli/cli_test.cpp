#include "cli/cli.hpp"

#include <sstream>

#include "base/json.hpp"
#include "base/spelling.hpp"
#include "support/cases.hpp"

namespace raceway::test {
namespace {

struct Run {
    int status;
    std::string out;
    std::string err;

    [[nodiscard]] Outcome json() const { return {parse_json(out).root}; }
};

Run raceway(std::string_view line, const std::string& input = "") {
    std::istringstream in(input);
    std::ostringstream out;
    std::ostringstream err;
    const int status = cli::run(split(line), {in, out, err});
    return {status, out.str(), err.str()};
}

TEST_CASE("check rates a bearing from flags, readably or as JSON") {
    const std::string line =
        "check RB25025 --Fr_N 240 --Fa-N 5.8842kN --M_Nm=636.42 --speed_rpm 19.1 --load_factor 1.2";
    CHECK(raceway(line + " --json").json()["P_N"] == printed("7474.7"));
    const Run readable = raceway(line + " --working");
    CHECK(readable.status == 0);
    CHECK(contains(readable.out, "Pass: The static safety factor of 20.2"));
    CHECK(contains(readable.out, "fs = C0 / P0 = 150,000 / 7415.9 = 20.2"));
}

TEST_CASE("check takes masses and forces") {
    const Run run = raceway(
        "check RB25025 --axis_tilt_deg 90 --masses 300:::150 --forces 1500:::::300 --speed_rpm 140 "
        "--json");
    CHECK(run.json()["P_N"] == printed("10866"));
}

TEST_CASE("lookup takes a designation with spaces, and select takes ranges") {
    CHECK(raceway("lookup RU124 UU CC0 P2 B G -N --json").json().text("designation") ==
          "RU124UUCC0P2BG-N");
    const Run run = raceway("select --M_Nm 600 --bore_mm 250 --width_mm :25 --json");
    CHECK(run.json()["matches"] == 2);
}

TEST_CASE("calc reads an array from standard input, and one bad case loses no other") {
    const Run run = raceway(
        "calc - --json",
        R"([{"analysis": "lookup", "bearing": "RB1"}, {"analysis": "lookup", "bearing": "RU42"}])");
    CHECK(run.status == 2);
    CHECK(run.json().json.at("[0].errors[0].field").text == "bearing");
    CHECK(run.json().json.at("[1].values.C_N").number == 7350);
}

TEST_CASE("a batch rates each row, and one bad row loses no other") {
    const std::string rows =
        "Line 2\n\nName;Bearing;Fr (kN);Fa (kN);speed "
        "(rpm)\n=CMD();6208;2,5;1;900\nb;6208;x;;900\nc;6208;2,5;;900\n";
    const Run run = raceway("batch - --json", rows);
    const Node results = run.json().json;
    CHECK(run.status == 2);
    CHECK(results.at("[0].values.P_N").number ==
          near(3070, 0.01));  // NSK's, with f0 estimated here
    CHECK(contains(results.at("[1].errors[0].message").text, "Row 5, column “Fr (kN)”"));
    CHECK(results.at("[2].values.L10_h").number == printed("2.9e4"));
    CHECK(contains(raceway("batch -", rows).out, "\n4,'=CMD(),6208,"));
}

TEST_CASE("a report has the inputs, the working and the figures, and runs as a case") {
    const Run report = raceway(
        "report -",
        R"({"analysis": "rating", "bearing": "RB25025", "duty": [{"Fr_N": 240, "Fa_N": 5884.2, "M_Nm": 636.42, "speed_rpm": 19.1}]})");
    for (const char* part :
         {"size:A4", "636.42", "class=\"equation\"", "<svg", ("Raceway " RACEWAY_VERSION)})
        CHECK_MESSAGE(contains(report.out, part), part);
    CHECK(raceway("calc - --json", report.out).json()["P_N"] == printed("7474.7"));
}

TEST_CASE("a duty comes from a file, and output in other units") {
    const Run run = raceway("check 6208 --duty - --units kgf", "Fr_N,speed_rpm\n980.665,900\n");
    CHECK(contains(run.out, "100.0 kgf"));
}

TEST_CASE("the exit status is 0 when calculated, 1 for a strict failure and 2 for refused input") {
    CHECK(raceway("check RB2008 --Fr_N 9000").status == 0);
    CHECK(raceway("check RB2008 --Fr_N 9000 --strict").status == 1);
    CHECK(raceway("check RB2008 --Fr_N 900 --strict").status == 0);
    CHECK(raceway("--help").status == 0);
    for (const char* line : {"", "chek", "calc", "calc no-such-file.json", "calc .", "check RB2008",
                             "check RB2008 --Fr_N 1 --Fr_N 2", "check --Fr_N 1"}) {
        CHECK_MESSAGE(raceway(line).status == 2, line);
    }
    CHECK(contains(raceway("check RB2008 --Fr_N -5").err, "duty[0].Fr_N: Radial load"));
    CHECK(contains(raceway("check RB2008 --Fa 5").err, "--Fa_N"));
}

}  // namespace
}  // namespace raceway::test
