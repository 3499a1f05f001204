#include "support/cases.hpp"

#include <algorithm>
#include <cmath>

#include "api/result_json.hpp"
#include "api/run_case.hpp"
#include "base/json.hpp"

namespace raceway::test {
namespace {

constexpr std::string_view missing_message = "⟦";

bool is_sound(const Node& node) {
    return !std::isnan(node.number) && !contains(node.text, missing_message) &&
           std::all_of(node.children.begin(), node.children.end(), is_sound);
}

std::string drawn_text(const Figure& figure, double width) {
    const Scene scene = figure.draw(width, english());
    std::string text = english()("figure." + figure.name) + english().rich(figure.caption);
    bool finite = scene.height > 0 && scene.height < 2000;
    for (const Shape& shape : scene.shapes) {
        text += shape.text;
        for (const Point& p : shape.points) finite = finite && std::abs(p.x) + std::abs(p.y) < 5000;
    }
    for (const Spot& spot : scene.spots) text += spot.tip;
    REQUIRE_MESSAGE(finite, figure.name);
    return text;
}

void require_presentable(const Result& result) {
    const Locale& locale = english();
    std::string text = locale.rich(result.subject);
    for (const Value& value : result.values) text += locale.rich(value.label);
    for (const std::string& group : result.groups())
        text += group == "key" ? "" : locale("group." + group);
    for (const Table& table : result.tables) {
        text += locale("table." + table.name);
        for (const Column& column : table.columns) text += locale.rich(column.label);
    }
    for (const Figure& figure : result.figures)
        text += drawn_text(figure, 300) + drawn_text(figure, 600);
    REQUIRE_MESSAGE(!contains(text, missing_message), text.substr(text.find(missing_message), 80));
}

const Node& with(const Node& items, std::string_view member, std::string_view value) {
    for (const Node& item : items.children) {
        if (item[member].text == value) return item;
    }
    return items["none"];
}

}  // namespace

double Outcome::operator[](std::string_view name) const {
    const Node& value = json["values"].at(name);
    REQUIRE_MESSAGE(value.is(Node::Kind::number), std::string(name), " in ",
                    write_json(json).substr(0, 600));
    return value.number;
}

const std::string& Outcome::text(std::string_view name) const { return json["values"][name].text; }

bool Outcome::has(std::string_view name) const { return json["values"].find(name) != nullptr; }

std::string Outcome::status(std::string_view check) const {
    return with(json["checks"], "id", check)["status"].text;
}

std::string Outcome::says(std::string_view id) const {
    return with(json["checks"], "id", id)["message"].text +
           with(json["notes"], "id", id)["message"].text;
}

std::string Outcome::error(std::string_view field) const {
    return with(json["errors"], "field", field)["message"].text;
}

const std::vector<Node>& Outcome::table(std::string_view name) const {
    return json["tables"][name].children;
}

Outcome calc(std::string_view case_json) { return calc(builtin_catalogue(), case_json); }

Outcome calc(const Catalogue& catalogue, std::string_view case_json) {
    const Results results = run_json(catalogue, case_json);
    for (const Result& result : results.each) require_presentable(result);
    const Node node = results_node(results, english());
    const std::string text = write_json(node);
    REQUIRE_MESSAGE(is_sound(node), case_json, " gave ",
                    text.substr(std::min(text.find(missing_message), text.size()), 80));
    return {parse_json(text).root};
}

Outcome calc(const Node& a_case) { return calc(write_json(a_case)); }

Outcome analyse(std::string_view analysis, std::string_view inputs) {
    return calc(R"({"format": 1, "analysis": ")" + std::string(analysis) + "\", " +
                std::string(inputs) + "}");
}

Outcome rate(std::string_view bearing, std::string_view steps, std::string_view more) {
    const std::string given =
        bearing.starts_with('{') ? std::string(bearing) : write_json(Node::of_string(bearing));
    return analyse("rating", R"("bearing": )" + given + R"(, "duty": [)" + std::string(steps) +
                                 "]" + (more.empty() ? "" : ", ") + std::string(more));
}

Outcome look_up(std::string_view bearing) {
    return analyse("lookup", R"("bearing": )" + write_json(Node::of_string(bearing)));
}

}  // namespace raceway::test
