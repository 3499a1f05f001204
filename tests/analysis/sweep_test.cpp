#include "api/result_json.hpp"
#include "base/json.hpp"
#include "cases/calculation.hpp"
#include "cases/case.hpp"
#include "support/cases.hpp"

namespace raceway::test {
namespace {

Outcome sweep(const std::string& members) {
    return rate("6208", R"({"Fr_N": 100, "speed_rpm": 1000})", R"("sweep": {)" + members + "}");
}

TEST_CASE("a sweep of the load gives the cube law, and leaves the case's own result alone") {
    const Outcome swept = sweep(
        R"("input": "duty[0].Fr_N", "from": 291, "to": 29100, "points": 3, "logarithmic": true, "output": "L10_rev")");
    CHECK(swept["P_N"] == 100);
    REQUIRE(swept.table("sweep").size() == 3);
    for (const Node& row : swept.table("sweep"))
        CHECK(row["output"].number == near(std::pow(29100 / row["input"].number, 3) * 1e6));
    CHECK(swept.table("sweep")[1]["input"].number == near(2910));
    CHECK(swept.table("sweep")[2]["verdict"].text == "Fail");
}

TEST_CASE("a faulty sweep is refused by field") {
    const std::string ends = R"("from": 1, "to": 2, )";
    CHECK(contains(sweep(ends + R"("input": "Fr_N", "output": "fs")").error("sweep.input"),
                   "duty[0].Fr_N"));
    CHECK(
        contains(sweep(ends + R"("input": "load_factor", "output": "life")").error("sweep.output"),
                 "L10_h"));
    CHECK_FALSE(sweep(R"("from": -1, "to": 2, "input": "duty[0].Fr_N", "output": "fs")")
                    .error("sweep.from")
                    .empty());
    CHECK_FALSE(
        sweep(R"("from": 0, "to": 2, "logarithmic": true, "input": "duty[0].Fr_N", "output": "fs")")
            .error("sweep.logarithmic")
            .empty());
}

TEST_CASE("a search that is paused again and again ends as one that is not") {
    for (const char* life : {"100", "1e12"}) {
        Node inputs =
            parse_json(std::string(R"({"require": {"families": ["deep_groove"], "L10_h": )") +
                       life + "}}")
                .root;
        for (int i = 0; i < 50; ++i)
            inputs.make("duty").push(parse_json(R"({"Fr_N": 900, "speed_rpm": 100})").root);
        Calculation slow(builtin_catalogue(), *find_analysis("select"), inputs, {});
        int pauses = 0;
        for (double before = 0; !slow.advance(0); ++pauses)
            CHECK(std::exchange(before, slow.progress()) < slow.progress());
        CHECK(pauses > 3);
        CHECK(result_node(slow.result(), english()) ==
              result_node(run_analysis(builtin_catalogue(), *find_analysis("select"), inputs),
                          english()));
    }
}

}  // namespace
}  // namespace raceway::test
