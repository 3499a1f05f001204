// A pack with a slip in it is refused, and the problem says where.
#include "catalogue/pack_check.hpp"

#include "base/json.hpp"
#include "catalogue/facts.hpp"
#include "catalogue/packed_tables.hpp"
#include "support/expect.hpp"
#include "support/made_up.hpp"

namespace raceway::test {
namespace {

/// The problems of the made-up pack, as plain JSON, once some text in it is replaced.
std::string problems_after(std::string_view text, std::string_view replacement) {
    std::string pack = write_json(unpack(made_up_packs().front().bytes).value());
    const std::size_t at = pack.find(text);
    REQUIRE_MESSAGE(at != std::string::npos, text);
    const LoadedPack loaded = load_pack(pack.replace(at, text.size(), replacement));
    CHECK((loaded.pack == nullptr) == !loaded.problems.empty());
    std::string all;
    for (const std::string& problem : loaded.problems) all += problem + "\n";
    return all;
}

struct Slip {
    const char* text;
    const char* replacement;
    const char* problem;
};

void check_slips(const std::vector<Slip>& slips) {
    for (const Slip& slip : slips) {
        const std::string problems = problems_after(slip.text, slip.replacement);
        CHECK_MESSAGE(contains(problems, slip.problem), slip.replacement, " gave ", problems);
    }
}

TEST_CASE("a sound pack loads as plain JSON too") { CHECK(problems_after("Acme", "Acme").empty()); }

TEST_CASE("an unknown or missing column is an error") {
    check_slips({
        {R"("speed_limit_grease_rpm")", R"("speed_limit_greese_rpm")",
         R"(acme.62: unknown column "speed_limit_greese_rpm"; did you mean "speed_limit_grease_rpm"?)"},
        {R"("speed_limit_grease_rpm")", R"("mass_kg")",
         R"(acme.62: the column "speed_limit_grease_rpm" is missing)"},
        {R"("permissible_axial_kN")", R"("permissible_axial_N")",
         R"(unknown column "permissible_axial_N")"},
        {R"("ceramic":false)", R"("cermic":false)", R"(unknown column "cermic")"},
        {R"("T_N_um")", R"("T_um")", R"(acme.preloads: the column "T_N_um" is missing)"},
        {R"("T_N","T_N_um")", R"("U_N","U_N_um")", R"(unknown column "U_N")"},
        {R"("C4_max_um")", R"("C3_max_um")", R"(the column "C4_max_um" is missing)"},
        {R"("C0_kN")", R"("C_kN")", R"(the column "C_kN" is given twice)"},
    });
}

TEST_CASE("misspelling any column of any table of the real packs is an error") {
    std::size_t tried = 0;
    for (const auto& packs : {maker_assets(), reference_assets()}) {
        for (const Asset& file : packs) {
            Node pack = unpack(file.bytes).value();
            std::vector<Node>& tables = pack.make("tables").children;
            std::size_t columns = 0;
            for (Node& table : tables) {
                for (Node& column : table.make("columns").children) column.text += "x";
                for (Node& common : table.make("common").children) common.key += "x";
                columns += table["columns"].children.size() + table["common"].children.size();
            }
            std::size_t unknown = 0;
            for (const std::string& problem : table_problems(pack))
                unknown += contains(problem, "unknown column") ? 1 : 0;
            CHECK_MESSAGE(unknown == columns, file.name);
            tried += columns;
        }
    }
    CHECK(tried > 1000);
}

TEST_CASE("a cell that cannot be right is an error") {
    check_slips({
        {"18,32,19,9000", R"(18,"32",19,9000)", "acme.62: 6208, C_kN must be a number"},
        {"18,32,19,9000", "18,null,19,9000", "6208, C_kN must not be null"},
        {"18,32,19,9000", "18,32,19,0", "6208, speed_limit_grease_rpm must be above 0"},
        {"18,32,19,9000", "18,32,19", "a row does not fit the columns"},
        {R"("6208",40,80)", R"("6208",80,40)", "6208: outside_mm must be above bore_mm"},
        {R"("6299")", R"("6208")", "6208: is given twice"},
        {"[70,280,90", "[71,280,90", "AC70: acme.preloads has no preload for it"},
        {"[70,280,90", "[70,280,null", "70 has only one of S_N and S_N_um"},
        {R"(["T",2,)", R"(["T",7,)", "heaviness from 0 to 3 for T"},
    });
}

TEST_CASE("a misspelt name in a rule is an error, and not a rule that never applies") {
    check_slips({
        {R"("temperature_limit_C")", R"("temperature_limit")",
         R"(unknown fact "temperature_limit")"},
        {R"(,{"is":90})", "", "AC70: the fact temperature_limit_C is missing"},
        {R"("is":100)", R"("is":"100")", "facts.temperature_limit_C: must be number"},
        {R"({"series":"62"})", R"({"series":"26"})", R"(unknown series "26")"},
        {R"({"series":"62"})", R"({"serie":"62"})", "parts have no column serie"},
        {R"({"family":"deep_groove"})", R"({"family":"deep_grove"})",
         R"(unknown family "deep_grove")"},
        {R"({"code.bore":"K"})", R"({"code.bore":"KR"})", R"(unknown code.bore "KR")"},
        {R"({"to":40})", R"({"upto":40})", "no cell of bore_mm can equal that"},
        {R"("is":"acme.shafts")", R"("is":"acme.shaft")", R"(there is no table "acme.shaft")"},
        {R"("is":"acme.shafts")", R"("is":"acme.clearances")", "is not of the form fit_deviations"},
        {R"("refusal")", R"("refusals")", R"(unknown member "refusals")"},
        {R"({"text":"Two shields"})", R"("acme.shields")", "there is no message acme.shields"},
        {R"("by":"bore_mm",)", "", R"("by" is missing)"},
        {R"("source":"acme-1")", R"("source":"acme-2")", R"(unknown source "acme-2")"},
        {R"("maker":"Acme",)", "", "maker: is missing"},
    });
}

TEST_CASE("a slip that would drop a limit, or pass a part on a wrong figure, is an error") {
    check_slips({
        {R"({"series":"62"})", R"({"code.seal":"2Z"})", "temperature_limit_C: holds for the part"},
        {R"({"when":{"series":"62"},"is":100})", R"({"is":100})", "the rules after it never do"},
        {R"({"series":"62"})", R"({"designation":"6280"})", "there is no part 6280"},
        {R"({"series":"62"})", R"({"sealed":true})", "no part of this pack has sealed"},
        {R"({"to":40})", R"({"from":50,"to":10})", "no cell of bore_mm can equal that"},
        {"18,32,19,9000", "18,32,19,null", "6208: needs a limiting speed"},
        {"18,32,19,9000", "18,32,19000,9000", "6208: a rating is far too large"},
        {"100,150,20,123", "100,150,20,1230", "XR100: pitch_mm must lie between"},
        {R"("contact_angle_deg":15)", R"("contact_angle_deg":0.26)",
         "AC70: there are no load factors"},
        {R"(,"preload_table":"acme.preloads")", "",
         R"(acme.AC: the column "preload_table" is missing)"},
        {"7,21,29,47", "7,21,29,null", "has only one of C4_min_um and C4_max_um"},
        {"7,21,29,47", "7,21,47,29", "C4_min_um is above C4_max_um"},
        {"[30,50,1,7]", "[30,50,7,1]", "lower_um is above upper_um"},
        {R"("family":"rod_end",)", "", R"(acme.JE: "family" is missing)"},
    });
}

TEST_CASE("a name or a code that would be misread is an error") {
    check_slips({
        {R"("DB","DF","DT")", R"("DB","DF","TBT")", R"(unknown arrangement "TBT")"},
        {R"("name":"arrangement")", R"("name":"arangement")", R"(unknown field "arangement")"},
        {R"("DT"]},{"name":"preload","codes":["",)",
         R"("DBB"]},{"name":"preload","codes":["","B",)", "DB B and DBB  are written alike"},
        {R"("code":"2Z")", R"("code":"2z")", "2z must be in capitals"},
        {R"("maker":"Acme",)", R"("maker":"Acme Works",)", "maker: must be one word"},
    });
}

TEST_CASE("a pack cannot name another maker's table") {
    CHECK(contains(problems_after(R"("is":"acme.shafts")", R"("is":"nsk.fits.shaft")"),
                   "there is no table"));
}

#ifndef __EMSCRIPTEN__  // where the library cannot throw
TEST_CASE("asking for a fact that the schema lacks is a fault of the program") {
    const Bearing bearing{&builtin_packs().front()->parts().front()};
    CHECK_THROWS_AS(static_cast<void>(has_fact(bearing, "comes_greasd")), std::logic_error);
}
#endif

}  // namespace
}  // namespace raceway::test
