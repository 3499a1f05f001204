// A rating's advice names the maker of the part in hand.
#include "catalogue/catalogue.hpp"
#include "support/cases.hpp"
#include "support/made_up.hpp"

namespace raceway::test {
namespace {

Outcome rate_acme(const std::string& bearing, const std::string& step,
                  const std::string& more = "") {
    static const Catalogue catalogue(Packs{load_pack(made_up_packs().front().bytes).pack});
    return calc(catalogue, R"({"analysis": "rating", "bearing": ")" + bearing + R"(", "duty": [{)" +
                               step + "}]" + more + "}");
}

TEST_CASE("a caution sends the user to the part's own maker") {
    const Outcome swung =
        rate_acme("XR100", R"("Fr_N": 500, "swing_deg": 2, "cycles_per_min": 10)");
    CHECK(contains(swung.says("small_swing"), "ask Acme"));
    const Outcome table =
        rate_acme("LT60", R"("Fr_N": 500, "stroke_mm": 50, "cycles_per_min": 900)",
                  R"(, "creep_risks": ["cam"])");
    CHECK(contains(table.says("load_factor"), "Ask Acme"));
    CHECK(contains(table.says("cage_creep"), "Ask Acme"));
    const Outcome tilted = rate_acme("JE10", R"("Fr_N": 500)", R"(, "tilt_deg": 10)");
    CHECK(contains(tilted.says("tilt_mounting"), "Acme's drawing"));
}

TEST_CASE("a note on a missing figure names the maker who does not print it") {
    const std::string step = R"("Fa_N": 500, "speed_rpm": 100)";
    CHECK(contains(rate_acme("AC70DBS", step).says("speed_factor_borrowed"), "Acme prints no"));
    CHECK(contains(rate_acme("BS40DFS", step).says("support_static"), "Acme prints no"));
}

TEST_CASE("one maker's warning of heat is not put in another's mouth") {
    const std::string step = R"("Fr_N": 500, "speed_rpm": 1000)";
    const std::string said = rate_acme("XR100", step).says("speed");
    CHECK(contains(said, "ask Acme"));
    CHECK_FALSE(contains(said, "heat"));
    CHECK(contains(calc(R"({"analysis": "rating", "bearing": "RB10020", "duty": [{)" + step + "}]}")
                       .says("speed"),
                   "THK prints no speed limit but warns of heat"));
}

}  // namespace
}  // namespace raceway::test
