#include "api/result_json.hpp"

#include "api/run_case.hpp"
#include "engine/undefined_number.hpp"

namespace raceway {
namespace {

class Writer {
public:
    explicit Writer(const Locale& locale) : locale_(locale) {}

    [[nodiscard]] Node words(const Text& text) const {
        return Node::of_string(locale_.plain(text));
    }

    [[nodiscard]] Node data(const Text& text) const {
        if (text.kind == Text::Kind::quantity) return Node::of_number(text.number);
        if (text.kind == Text::Kind::literal) return Node::of_string(text.text);
        if (text.kind != Text::Kind::range && text.kind != Text::Kind::list) return words(text);
        Node items = Node::array();
        for (const Text& item : text.arguments) items.push(data(item));
        return items;
    }

    [[nodiscard]] Node of(const FieldError& error) const {
        Node node;
        node.set("field", Node::of_string(error.field));
        node.set("message", words(error.message));
        return node;
    }

    [[nodiscard]] Node of(const Check& check) const {
        Node node;
        node.set("id", Node::of_string(check.id));
        node.set("status", Node::of_string(status_name(check.status)));
        node.set("message", words(check.message));
        if (check.margin) node.set("margin", Node::of_number(*check.margin));
        return node;
    }

    [[nodiscard]] Node of(const Note& note) const {
        Node node;
        node.set("id", Node::of_string(note.id));
        node.set("message", words(note.message));
        return node;
    }

    [[nodiscard]] Node of(const Step& step) const {
        Node node;
        node.set("title", words(step.title));
        node.set("formula", words(step.formula));
        if (!step.substituted.empty()) node.set("substituted", words(step.substituted));
        node.set("value", data(step.result));
        node.set("unit", Node::of_string(held_form(step.result.unit).symbol));
        node.set("source", words(step.source));
        return node;
    }

    [[nodiscard]] Node of(const Table& table) const {
        Node rows = Node::array();
        for (const std::vector<Text>& cells : table.rows) {
            Node& row = rows.push(Node::object());
            row.children.reserve(cells.size());
            for (std::size_t i = 0; i < cells.size(); ++i) {
                if (!cells[i].empty())
                    row.children.emplace_back(data(cells[i])).key = table.columns[i].name;
            }
        }
        return rows;
    }

    template <typename Item>
    [[nodiscard]] Node all(const std::vector<Item>& items) const {
        Node array = Node::array();
        for (const Item& item : items) array.push(of(item));
        return array;
    }

private:
    const Locale& locale_;
};

}  // namespace

Node result_node(const Result& result, const Locale& locale) {
    if (const auto refusal = refusal_if_undefined(result)) return result_node(*refusal, locale);
    const Writer writer(locale);
    Node node;
    node.set("format", Node::of_number(case_format));
    if (!result.name.empty()) node.set("name", Node::of_string(result.name));
    node.set("ok", Node::of_flag(result.ok()));
    if (!result.ok()) {
        node.set("errors", writer.all(result.errors));
    } else {
        node.set("verdict", Node::of_string(status_name(result.verdict())));
        if (const Check* check = result.governing())
            node.set("governing", Node::of_string(check->id));
        node.set("values", Node::object());
        for (const Value& value : result.values) {
            node.make("values").set(value.name, writer.data(value.value));
            if (value.origin == Origin::own) continue;
            node.make("origins").set(value.name, Node::of_string(origin_name(value.origin)));
        }
        node.set("checks", writer.all(result.checks));
        node.set("notes", writer.all(result.notes));
        node.set("steps", writer.all(result.steps));
        Node& tables = node.set("tables", Node::object());
        for (const Table& table : result.tables) tables.set(table.name, writer.of(table));
        if (result.expansion.exists()) node.set("expansion", result.expansion);
    }
    for (const std::string& designation : result.suggestions) {
        node.make("suggestions").push(Node::of_string(designation));
    }
    return node;
}

Node results_node(const Results& results, const Locale& locale) {
    if (!results.is_array) return result_node(results.each.front(), locale);
    Node array = Node::array();
    for (const Result& result : results.each) array.push(result_node(result, locale));
    return array;
}

}  // namespace raceway
