#include "catalogue/facts.hpp"

#include <algorithm>
#include <stdexcept>

#include "catalogue/pack.hpp"
#include "catalogue/pack_schema.hpp"

namespace raceway {
namespace {

const Node no_fact;

/// `wanted` is a word, or a list of which any will do.
bool word_matches(const Node& wanted, std::string_view word) {
    if (!wanted.is(Node::Kind::array)) return wanted.text == word;
    return std::any_of(wanted.children.begin(), wanted.children.end(),
                       [&](const Node& one) { return one.text == word; });
}

/// An empty cell is also false, and the empty word.
bool cell_matches(const Node& wanted, const Node& cell) {
    if (wanted.is(Node::Kind::array)) {
        return std::any_of(wanted.children.begin(), wanted.children.end(),
                           [&](const Node& one) { return cell_matches(one, cell); });
    }
    if (!wanted.is(Node::Kind::object))
        return wanted.text == cell.text && wanted.number == cell.number;
    const Node* from = wanted.find("from");
    const Node* to = wanted.find("to");
    return cell.exists() && (!from || cell.number >= from->number) &&
           (!to || cell.number <= to->number);
}

bool term_holds(const Node& term, const Bearing& bearing) {
    const Part& part = *bearing.part;
    const std::string_view name = term.key;
    if (name == "series") return word_matches(term, part.series);
    if (name == "family") return word_matches(term, family_name(part.family));
    if (name.starts_with(code_term))
        return word_matches(term, bearing.option(name.substr(code_term.size())));
    if (name != "listed_in") return cell_matches(term, part.row.cell(name));
    const DataTable* table = part.pack->table(term.text);
    return table && row_of_part(*table, part);
}

bool condition_holds(const Node& condition, const Bearing& bearing) {
    return std::all_of(condition.children.begin(), condition.children.end(),
                       [&](const Node& term) { return term_holds(term, bearing); });
}

const Node& fact_of(const Bearing& bearing, std::string_view fact) {
    const Pack* pack = bearing.part->pack;
    if (const Node* rules = pack ? pack->rules_of(fact) : nullptr) return by_rules(*rules, bearing);
    if (!declared_fact(fact)) throw std::logic_error("there is no fact " + std::string(fact));
    return no_fact;
}

}  // namespace

bool rule_applies(const Node& rule, const Bearing& bearing) {
    const Node* when = rule.find("when");
    if (when && !condition_holds(*when, bearing)) return false;
    const Node* unless = rule.find("unless");
    return !unless || !condition_holds(*unless, bearing);
}

const Node& by_rules(const Node& rules, const Bearing& bearing) {
    if (!rules.is(Node::Kind::array)) return rules;
    for (const Node& rule : rules.children) {
        if (rule_applies(rule, bearing)) return rule["is"];
    }
    return no_fact;
}

bool has_fact(const Bearing& bearing, std::string_view fact) {
    return fact_of(bearing, fact).number != 0;
}

std::optional<double> fact_number(const Bearing& bearing, std::string_view fact) {
    const Node& found = fact_of(bearing, fact);
    return found.exists() ? std::optional(found.number) : std::nullopt;
}

const std::string& fact_text(const Bearing& bearing, std::string_view fact) {
    return fact_of(bearing, fact).text;
}

const DataTable* fact_table(const Bearing& bearing, std::string_view fact) {
    const std::string& id = fact_text(bearing, fact);
    return id.empty() ? nullptr : bearing.part->pack->table(id);
}

Row fact_row(const Bearing& bearing, std::string_view fact) {
    const DataTable* table = fact_table(bearing, fact);
    return table ? row_of_part(*table, *bearing.part) : Row{};
}

Row row_of_part(const DataTable& table, const Part& part) {
    if (!table.banded_by().empty()) return table.band(part.row.cell(table.banded_by()).number);
    const Node& key = part.row.cell(table.columns().front().text);
    if (!key.exists()) return {};
    return key.is(Node::Kind::string) ? table.row(key.text) : table.row(key.number);
}

Text pack_words(const Node& words, std::vector<Text> arguments) {
    if (!words.exists()) return {};
    if (words.is(Node::Kind::object)) return literal(words["text"].text);
    return message(words.text, std::move(arguments));
}

}  // namespace raceway
