// A workbench that fetches its packs must do all that one with the whole catalogue does.
#include <doctest/doctest.h>

#include "base/asset.hpp"
#include "base/json.hpp"
#include "bearing/kind.hpp"
#include "catalogue/designation.hpp"
#include "ui/part_list.hpp"
#include "ui/workbench.hpp"

namespace raceway::test {
namespace {

using PackNames = std::set<std::string>;
using PackTexts = std::map<std::string, std::string>;

std::string index_of_packs(const PackTexts& texts) {
    std::vector<PackFile> files;
    for (const auto& [name, text] : texts)
        files.push_back({name, text.size(), load_pack(text).pack});
    return write_index(
        files, [](Family family) { return kind_of(family).listed_columns; }, "RB25025");
}

const PackTexts& served_packs() {
    static const PackTexts texts = [] {
        PackTexts all;
        for (const Asset& file : maker_assets()) all[std::string(file.name)] = file.bytes;
        return all;
    }();
    return texts;
}

const std::string& served_index() {
    static const std::string text = index_of_packs(served_packs());
    return text;
}

enum class Source : std::uint8_t { compiled_in, fetched };

struct Visitor final : ui::Platform {
    std::vector<std::string> results;
    std::vector<std::string> problems;
    std::vector<std::string> ordered;
    PackNames fetched;
    ui::Workbench bench{*this};

    explicit Visitor(Source source = Source::fetched) {
        if (source == Source::fetched) REQUIRE(bench.use_index(served_index()));
    }

    void publish_result(std::string_view json) override { results.emplace_back(json); }
    void fetch_pack(const std::string& file) override { ordered.push_back(file); }
    void report_problem(std::string_view text) override { problems.emplace_back(text); }
    [[nodiscard]] bool prefers_dark() const override { return false; }
    void choose_file() override {}
    void save_file(ui::NamedBytes /*file*/) override {}
    void copy_text(std::string /*text*/) override {}

    void work() {
        do bench.update();
        while (bench.has_changes());
    }

    /// Delivers the packs one at a time, so that a result from too few of them would show.
    const std::vector<std::string>& served(const PackTexts& texts = served_packs()) {
        for (work(); !ordered.empty(); work()) {
            const std::string file = ordered.back();
            ordered.pop_back();
            fetched.insert(file);
            REQUIRE(bench.receive_pack(file, texts.at(file)));
        }
        return results;
    }
};

/// Returns the packs that it took.
PackNames check_as_with_all_packs(const std::function<void(ui::Workbench&)>& act) {
    Visitor whole(Source::compiled_in);
    Visitor visitor;
    act(whole.bench);
    act(visitor.bench);
    REQUIRE(whole.served().size() == 1);
    CHECK(visitor.served() == whole.results);
    CHECK(visitor.bench.case_json() == whole.bench.case_json());
    CHECK(visitor.bench.project_json() == whole.bench.project_json());
    return visitor.fetched;
}

PackNames packs_for_case(const std::string& json) {
    INFO(json);
    return check_as_with_all_packs(
        [&](ui::Workbench& bench) { REQUIRE(bench.open_case(json).empty()); });
}

std::string own_part_named(const std::string& name) {
    return R"([{"designation": ")" + name + R"(", "kind": "deep_groove_ball", "C_N": 9000,
        "C0_N": 5000, "bore_mm": 20, "outside_mm": 47, "width_mm": 14}])";
}

std::string case_with_own_part(const std::string& name) {
    return R"({"analysis": "rating", "duty": [{"Fr_N": 900, "speed_rpm": 100}], "bearing": ")" +
           name + R"(", "parts": )" + own_part_named(name) + "}";
}

TEST_CASE("with fetched packs, every example has one result, that of the whole catalogue") {
    std::set<PackNames> seen;
    for (const Asset& example : analysis_assets()) {
        if (example.name.starts_with("examples/"))
            seen.insert(packs_for_case(std::string(example.bytes)));
    }
    CHECK(seen == std::set<PackNames>{{}, {"nsk"}, {"thk"}, {"nsk", "thk"}});
}

TEST_CASE("every page turns out the same for a bearing whose pack is still on its way") {
    for (const char* bearing : {"RU124UUCC0", "7014CTYNDBLP4"}) {
        for (const ui::Task& task : ui::tasks()) {
            for (const ui::Page& page : task.pages) {
                if (page.id == "spindle") continue;  // slow, and ignores the bearing
                INFO(std::string(bearing), " ", std::string(page.id));
                check_as_with_all_packs([&](ui::Workbench& bench) {
                    bench.set_option("bearing", bearing);
                    bench.set_option("task", page.id);
                });
            }
        }
    }
}

TEST_CASE("a designation takes its own maker's pack, and an unknown one takes all") {
    const auto packs_for = [](const char* bearing) {
        return check_as_with_all_packs(
            [&](ui::Workbench& bench) { bench.set_option("bearing", bearing); });
    };
    CHECK(packs_for("").empty());
    CHECK(packs_for("2 pcs thk rb 25025 uu") == PackNames{"thk"});
    CHECK(packs_for("NN3020MBKRCC1P4") == PackNames{"nsk"});
    for (const char* bearing : {"NSK RB25025", "RB250250", "7O15Q", "nothing"})
        CHECK(packs_for(bearing) == PackNames{"nsk", "thk"});
}

TEST_CASE("the index lists and completes the parts as the packs do") {
    Visitor whole(Source::compiled_in);
    Visitor visitor;
    std::vector<std::string> families = family_names();
    families.emplace_back();
    for (const std::string& family : families) {
        const auto listed = [&](Visitor& one) {
            one.bench.change().edit().make("filter.family").assign(Node::of_typed(family));
            one.work();
            ui::PartList list;
            list.update(one.bench.model());
            std::string cells;
            for (const auto& row : list.parts().rows) {
                for (const Text& cell : row) cells += one.bench.model().locale().plain(cell) + "|";
            }
            return cells;
        };
        CHECK(listed(visitor) == listed(whole));
        CHECK_FALSE(listed(visitor).empty());
    }
    CHECK(complete(visitor.bench.model().listing(), "nn 302", 1).at(0)->designation ==
          complete(builtin_catalogue(), "nn 302", 1).at(0)->designation);
    CHECK(visitor.results.empty());
}

TEST_CASE("a host's families offer the same examples and first bearing without the packs") {
    for (const std::string& family : family_names()) {
        INFO(family);
        std::vector<std::string> offered;
        const PackNames taken = check_as_with_all_packs([&](ui::Workbench& bench) {
            bench.set_option("families", family);
            std::string& names = offered.emplace_back();
            for (const ui::Task& task : ui::tasks()) {
                for (const ui::Page& page : task.pages) {
                    for (const std::string_view name : page.examples)
                        names += bench.model().offers_example(name) ? name : "-";
                }
            }
        });
        CHECK(offered.front() == offered.back());
        CHECK(taken.size() == 1);
    }
}

TEST_CASE("a pack that is lost or damaged leaves no result, and can be tried again") {
    Visitor visitor;
    visitor.served();
    const ui::Model& model = visitor.bench.model();
    visitor.bench.set_option("bearing", "7014C");
    const std::string& sound = served_packs().at("nsk");
    std::string misspelt = sound;
    misspelt.replace(misspelt.find("\"C0_kN\""), 7, "\"CO_kN\"");
    for (const std::string& bytes :
         {std::string(), sound.substr(0, sound.size() / 2), misspelt, served_packs().at("thk")}) {
        visitor.work();
        REQUIRE(std::exchange(visitor.ordered, {}) == std::vector<std::string>{"nsk"});
        CHECK_FALSE(model.pack_status().failed);
        CHECK_FALSE(visitor.bench.receive_pack("nsk", bytes));
        visitor.work();
        CHECK(visitor.ordered.empty());
        CHECK_FALSE(model.has_result());
        CHECK(model.result().values.empty());
        CHECK(visitor.problems.back().starts_with(bytes.empty() ? "The NSK catalogue could not"
                                                                : "The NSK catalogue arrived"));
        visitor.bench.run("retry");
    }
    CHECK(visitor.served().size() == 2);
    CHECK(model.bearing().part->designation == "7014C");
}

TEST_CASE("an own part waits for the pack of a maker whose number it might have") {
    Visitor early;
    CHECK(early.bench.open_case(case_with_own_part("MINE-1")).empty());
    CHECK(early.bench.model().parts().children.size() == 1);
    packs_for_case(case_with_own_part("7014C-MINE"));
    check_as_with_all_packs([](ui::Workbench& bench) {
        bench.open_file({"case.json", case_with_own_part("7014C-MINE")});
    });

    Visitor whole(Source::compiled_in);
    const std::string refusal = whole.bench.set_host_parts(own_part_named("7014C"));
    Visitor visitor;
    CHECK(visitor.bench.set_host_parts(own_part_named("7014C")).empty());
    visitor.bench.open_file({"case.json", case_with_own_part("7014C")});
    CHECK(visitor.served() == whole.served());
    CHECK(visitor.problems == std::vector{refusal});
    CHECK(visitor.bench.model().notice.status == Status::fail);
    CHECK(visitor.bench.model().parts().children.empty());
}

TEST_CASE("a part outside the catalogue gets the same advice on every page") {
    const std::string entered = R"({"analysis": "rating", "duty": [{"Fr_N": 900, "speed_rpm": 100}],
        "bearing": {"C_N": 9000, "C0_N": 5000, "bore_mm": 20, "outside_mm": 47, "width_mm": 14}})";
    for (const std::string& json : {case_with_own_part("MINE-1"), entered}) {
        for (const char* page : {"mounting", "grease", "running_in", "clearance"}) {
            INFO(std::string(page));
            check_as_with_all_packs([&](ui::Workbench& bench) {
                REQUIRE(bench.open_case(json).empty());
                bench.set_option("task", page);
            });
        }
    }
    CHECK(packs_for_case(R"({"analysis": "mounting", "bearing": "MINE-1", "parts": )" +
                         own_part_named("MINE-1") + "}") == PackNames{"nsk", "thk"});
}

TEST_CASE("a spindle template takes the pack of the maker that it names") {
    CHECK(packs_for_case(write_json(example_case("spindle-milling"))) == PackNames{"nsk"});
}

TEST_CASE("makers that share a number are fetched together") {
    PackTexts texts = served_packs();
    std::string& twin = texts["twin"] = texts.at("thk");
    twin.replace(twin.find(R"("maker":"THK","rank":2)"), 22, R"("maker":"TWIN","rank":3)");
    Visitor visitor(Source::compiled_in);
    REQUIRE(visitor.bench.use_index(index_of_packs(texts)));
    const ui::Model& model = visitor.bench.model();
    CHECK(unique_designation(*complete(model.listing(), "twin RB25025", 1).at(0)) ==
          "TWIN RB25025");
    visitor.bench.set_option("bearing", "TWIN RB25025");
    CHECK(visitor.served(texts).size() == 1);
    CHECK(visitor.fetched == PackNames{"thk", "twin"});
    CHECK(unique_designation(*model.bearing().part) == "TWIN RB25025");
}

TEST_CASE("an index that is cut short is refused") {
    const std::string& text = served_index();
    for (const std::size_t size : {std::size_t{0}, text.size() / 2, text.size() - 1})
        CHECK_FALSE(CatalogueIndex::read(text.substr(0, size)));
}

}  // namespace
}  // namespace raceway::test
