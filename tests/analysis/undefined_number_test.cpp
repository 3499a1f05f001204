#include <cmath>

#include "api/result_json.hpp"
#include "base/json.hpp"
#include "cases/calculation.hpp"
#include "service/run_analysis.hpp"
#include "support/cases.hpp"

namespace raceway::test {
namespace {

struct Hideout {
    const char* place;
    void (*put)(Result& result, double number);
};

/// Every part of a result that can hold a number.
const std::vector<Hideout> hideouts{
    {"values.L10_h", [](Result& r, double x) { r.add("key", "L10_h", quantity(x)); }},
    {"values.mounted_um",
     [](Result& r, double x) { r.add("key", "mounted_um", range(quantity(0), quantity(x))); }},
    {"checks.life", [](Result& r, double x) { r.check("life", Status::pass, literal(""), x); }},
    {"checks.speed",
     [](Result& r, double x) {
         r.check("speed", Status::pass, formula("{0}", {list({quantity(x)})}));
     }},
    {"notes.grease",
     [](Result& r, double x) {
         r.notes.push_back({"grease", formula("{0}", {quantity(x)})});
     }},
    {"steps[0]", [](Result& r, double x) { r.step("life", "L", "{0}", {1.0}, quantity(x), {}); }},
    {"steps[0]", [](Result& r, double x) { r.step("life", "L", "{0}", {x}, quantity(1), {}); }},
    {"tables.duty",
     [](Result& r, double x) {
         r.tables.push_back({"duty", {{"P_N"}}, {{quantity(1)}, {quantity(x)}}});
     }},
    {"subject", [](Result& r, double x) { r.subject = quantity(x); }},
    {"expansion", [](Result& r, double x) { r.expansion.make("a[0]").assign(Node::of_number(x)); }},
};

Outcome as_json_with(const Hideout& hideout, double number) {
    Result result{.name = "mine"};
    hideout.put(result, number);
    return {parse_json(write_json(result_node(result, english()))).root};
}

/// Passes with the square root of its input, which a negative number does not have.
Analysis square_root_analysis() {
    return {"root", {number_field("x", Unit::none, -9, 9)}, [](const Job& job, Result& result) {
                result.add("key", "L10_h", quantity(std::sqrt(job.inputs["x"].number)));
                result.check("life", Status::pass, literal("long enough"));
            }};
}

TEST_CASE("a NaN or a negative infinity anywhere in a result makes it a refusal") {
    for (const Hideout& hideout : hideouts) {
        CAPTURE(hideout.place);
        for (const double undefined : {std::nan(""), -std::nan(""), -unbounded}) {
            const Outcome outcome = as_json_with(hideout, undefined);
            CHECK(!outcome.ok());
            CHECK(!outcome.json.find("verdict"));
            CHECK(outcome.json["name"].text == "mine");
            CHECK(contains(outcome.error(""), hideout.place));
        }
        for (const double sound : {0.0, -1e308, unbounded})
            CHECK(as_json_with(hideout, sound).ok());
    }
}

TEST_CASE("an analysis that passes with a NaN is refused, in each language") {
    const auto run = [](std::string_view inputs) {
        return run_analysis(builtin_catalogue(), square_root_analysis(), parse_json(inputs).root);
    };
    CHECK(run(R"({"x": 4})").ok());
    const Result refused = run(R"({"x": -4})");
    REQUIRE(refused.errors.size() == 1);
    CHECK((refused.values.empty() && refused.checks.empty()));
    for (const std::string_view language : languages)
        CHECK(contains(Locale(language).plain(refused.errors[0].message), "values.L10_h"));
}

TEST_CASE("a sweep gives the reason, and no output or verdict, at a point with a NaN") {
    const Analysis analysis = square_root_analysis();
    Calculation calculation(
        builtin_catalogue(), analysis, parse_json(R"({"x": 1})").root,
        parse_json(R"({"input": "x", "from": -4, "to": 4, "output": "L10_h", "points": 2})").root);
    calculation.advance();
    const Outcome outcome{result_node(calculation.result(), english())};
    const std::vector<Node>& points = outcome.table("sweep");
    REQUIRE(points.size() == 2);
    CHECK(!points[0].find("output"));
    CHECK(contains(points[0]["verdict"].text, "could not be calculated"));
    CHECK(points[1]["output"].number == 2);
}

TEST_CASE("JSON has null for positive infinity and for no other number") {
    CHECK(write_json(Node::of_number(unbounded)) == "null");
    CHECK(write_json(Node::of_number(-unbounded)) == R"("-Infinity")");
    CHECK(write_json(Node::of_number(std::nan(""))) == R"("NaN")");
    CHECK(editable_number(std::nan("")) == "NaN");
}

}  // namespace
}  // namespace raceway::test
