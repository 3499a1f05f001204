#include "ui/workbench.hpp"

#include "base/json.hpp"
#include "cases/case.hpp"
#include "files/files.hpp"
#include "io/csv.hpp"
#include "io/link.hpp"
#include "present/report.hpp"
#include "support/cases.hpp"

namespace raceway::test {
namespace {

struct Desk final : ui::Platform {
    std::string result;
    std::string clipboard;
    ui::NamedBytes saved;
    ui::Workbench bench{*this};

    void publish_result(std::string_view json) override { result = json; }
    [[nodiscard]] bool prefers_dark() const override { return false; }
    void choose_file() override {}
    void save_file(ui::NamedBytes file) override { saved = std::move(file); }
    void copy_text(std::string text) override { clipboard = std::move(text); }

    const std::string& settled() {
        do bench.update();
        while (bench.has_changes());
        return result;
    }
    void type(const std::string& path, const char* text) {
        bench.change().edit().make(path).assign(Node::of_typed(text));
        settled();
    }
    [[nodiscard]] const std::string& field(const std::string& path) const {
        return bench.model().draft().at(path).text;
    }
};

Node sorted(Node node) {
    for (Node& child : node.children) child.assign(sorted(child));
    std::stable_sort(node.children.begin(), node.children.end(),
                     [](const Node& a, const Node& b) { return a.key < b.key; });
    return node;
}

Node values_of(const std::string& result_json) { return parse_json(result_json).root["values"]; }

TEST_CASE("every analysis comes back whole from a file, a link, an autosave and a report") {
    std::set<std::string> covered{"loads"};  // which opens as a rating
    std::vector<Asset> examples{
        {"examples/lookup", R"({"analysis": "lookup", "bearing": "RU42UU"})"}};
    examples.insert(examples.end(), analysis_assets().begin(), analysis_assets().end());
    for (const Asset& example : examples) {
        if (!example.name.starts_with("examples/")) continue;
        INFO(std::string(example.name));
        Desk desk;
        REQUIRE(desk.bench.open_file({"case.json", std::string(example.bytes)}));
        desk.type("@name", "Spindel 주축");
        const std::string expected = desk.settled();
        covered.insert(desk.bench.model().analysis().name);
        desk.bench.run("link");
        desk.bench.run("save");
        const std::string file = desk.saved.bytes;
        desk.bench.run("report");
        for (const std::string& bytes : {file, desk.clipboard, desk.saved.bytes}) {
            Desk other;
            REQUIRE(other.bench.open_file({"any", bytes}));
            CHECK(other.settled() == expected);
            const Node direct = calc(bytes).json;
            CHECK((direct.is(Node::Kind::array) ? direct.at("[0]") : direct)["values"] ==
                  values_of(expected));
        }
        Desk later;
        REQUIRE(later.bench.resume(desk.bench.project_json()));
        CHECK(later.settled() == expected);
        CHECK(sorted(parse_json(later.bench.project_json()).root) ==
              sorted(parse_json(desk.bench.project_json()).root));
    }
    CHECK(covered.size() == analyses().size());
}

TEST_CASE("a project keeps what was typed on other pages, and half-typed text") {
    Desk desk;
    desk.type("duty[0].speed_rpm", "2*10");
    desk.type("load_factor", "1.2.");
    desk.bench.run("new");
    desk.bench.set_option("task", "preload");
    desk.type("Fa_N", "0.6 kN");
    Desk later;
    REQUIRE(later.bench.resume(desk.bench.project_json()));
    CHECK(later.field("Fa_N") == "0.6 kN");
    later.bench.set_option("task", "check");
    CHECK(later.field("bearing") == "RB25025");
    later.bench.run("case.0");
    CHECK(later.field("duty[0].speed_rpm") == "2*10");
    CHECK(later.field("load_factor") == "1.2.");
}

TEST_CASE("a case edited by hand in a project counts, and not its form") {
    Desk desk;
    desk.type("load_factor", "1.1+0.2");
    Node project = parse_json(desk.bench.project_json()).root;
    project.make("cases[0].load_factor").assign(Node::of_number(2));
    REQUIRE(desk.bench.open_file({"p.json", write_json(project)}));
    CHECK(desk.bench.model().draft()["load_factor"].number == 2);
}

TEST_CASE("undo goes back a field at a time, and over deleted cases and opened projects") {
    Desk desk;
    for (const char* text : {"2", "25", "250"}) desk.type("temperature_C", text);
    desk.type("load_factor", "1.4");
    const std::string before = desk.settled();
    desk.bench.run("delete");
    REQUIRE(desk.bench.open_file(
        {"p.json", R"({"format": 1, "cases": [{"analysis": "lookup", "bearing": "6208"}]})"}));
    desk.bench.run("undo");
    desk.bench.run("undo");
    CHECK(desk.settled() == before);
    desk.bench.run("undo");
    CHECK((desk.field("temperature_C") == "250" && desk.field("load_factor").empty()));
    desk.bench.run("undo");
    CHECK((desk.field("temperature_C").empty() && !desk.bench.history().can_undo()));
    desk.bench.run("redo");
    CHECK(desk.field("temperature_C") == "250");
}

TEST_CASE("a damaged or newer file is explained, and changes nothing") {
    Desk desk;
    desk.type("temperature_C", "33");
    const std::string before = desk.bench.project_json();
    desk.bench.run("link");
    for (
        const auto& [bytes, why] : std::vector<std::pair<std::string, const char*>>{
            {before.substr(0, 90), "not valid JSON"},
            {R"({"format": 2, "cases": []})", "newer"},
            {"", "empty"},
            {R"({"cases": [{"analysis": "lookup", "bearing": "6208"}, {"analysis": "rating", "Fr": 1}]})",
             "“Fr”"},
            {desk.clipboard.substr(0, 120), "link"},
            {"Fr_N\nabc", "Row 2"}}) {
        CHECK_FALSE(desk.bench.open_file({"file", bytes}));
        CHECK_MESSAGE(contains(english().plain(desk.bench.model().notice.text), why),
                      english().plain(desk.bench.model().notice.text));
        CHECK(desk.bench.project_json() == before);
    }
}

TEST_CASE("a case's name stays text in the report, SVG, CSV, link and file name") {
    const std::string name =
        "=CMD()</title><script>alert(\"x\")</script> '{0}_{a}' & 🛞 #case=AAAA";
    Desk desk;
    desk.type("@name", name.c_str());
    desk.bench.run("report");
    const Result& result = desk.bench.model().result();
    for (const std::string& markup :
         {desk.saved.bytes, figure_file(result.figures.at(0), result.name, english())}) {
        CHECK_FALSE(contains(markup, "<script"));
        CHECK(contains(markup, "&#60;script&#62;alert(&#34;x&#34;)"));
        CHECK(contains(markup, "{0}_{a}"));
        CHECK(contains(markup, "&#38; 🛞"));
    }
    CHECK(desk.saved.name.find_first_of("/<>\"") == std::string::npos);
    CHECK(calc(desk.saved.bytes).json["name"].text == name);
    desk.bench.run("link");
    CHECK(desk.clipboard.find_first_of("<>\"' &()") == std::string::npos);
    CHECK(calc(desk.clipboard).json["name"].text == name);
    const std::string csv = table_csv(
        {"t", {column("designation"), column("fs")}, {{literal(name), quantity(-2.5)}}}, english());
    CsvReader reader(csv, ',');
    std::vector<std::string> cells;
    REQUIRE((reader.next(cells) && reader.next(cells)));
    CHECK(cells == std::vector<std::string>{"'" + name, "-2.5"});
}

TEST_CASE("what was stored in format 1 opens with the results it had") {
    const std::filesystem::path folder = std::filesystem::path(RACEWAY_FIXTURES) / "format-1";
    for (const char* name : {"project.json", "link.txt", "report.html", "case.json"}) {
        INFO(name);
        Desk desk;
        REQUIRE(desk.bench.open_file({name, read_file(folder / name, max_file_bytes).bytes}));
        CHECK(values_of(desk.settled())["P_N"].number == printed("7475"));  // THK's turntable
    }
    const Node each = calc(read_file(folder / "project.json", max_file_bytes).bytes).json;
    CHECK(each.children.size() >= 16);
    for (const Node& result : each.children) CHECK(result["ok"].number == 1);
    Desk desk;
    for (const char* name : {"parts.csv", "duty.csv"})
        REQUIRE(desk.bench.open_file({name, read_file(folder / name, max_file_bytes).bytes}));
    desk.bench.set_option("bearing", "ACME-6208");
    CHECK(values_of(desk.settled())["P_N"].number == printed("3.07e3"));  // NSK's 6208
}

TEST_CASE("a long calculation shows no stale result, and can be cancelled and taken up again") {
    Desk desk;
    std::string rows = "Fr_N,speed_rpm\n";
    for (int i = 1; i <= 2000; ++i) rows += std::to_string(i) + ",100\n";
    desk.bench.set_option("task", "select");
    desk.settled();
    REQUIRE(desk.bench.open_file({"", rows}));
    ui::Model& model = desk.bench.change();
    model.update(0);
    REQUIRE((model.is_calculating() && !model.has_result() && model.result().tables.empty()));
    model.set_cancelled(true);
    desk.bench.update();
    CHECK_FALSE(desk.bench.has_changes());
    model.set_cancelled(false);
    CHECK(values_of(desk.settled())["matches"].number > 0);
}

}  // namespace
}  // namespace raceway::test
