#include <algorithm>
#include <set>

#include "base/locale.hpp"
#include "catalogue/facts.hpp"
#include "catalogue/pack_check.hpp"
#include "catalogue/pack_schema.hpp"

namespace raceway {
namespace {

/// The items of a list, or the one value itself.
std::vector<const Node*> one_or_each(const Node& node) {
    if (!node.is(Node::Kind::array)) return {&node};
    std::vector<const Node*> each;
    for (const Node& item : node.children) each.push_back(&item);
    return each;
}

bool asks_for_a_code(const Node& node) {
    return node.key.starts_with(code_term) ||
           std::any_of(node.children.begin(), node.children.end(), asks_for_a_code);
}

bool always_applies(const Node& rule) {
    return rule.find("is") && rule["when"].children.empty() && !rule.find("unless");
}

class ReferenceCheck {
public:
    Problems problems;

    explicit ReferenceCheck(const Pack& pack) : pack_(pack) {
        for (const Part& part : pack.parts()) {
            if (std::find(series_.rbegin(), series_.rend(), part.series) == series_.rend())
                series_.push_back(part.series);
        }
    }

    /// Those of the node and of everything below it.
    void conditions(const Node& node, const std::string& path) {
        for (std::size_t i = 0; i < node.children.size(); ++i) {
            const Node& child = node.children[i];
            if (child.children.empty()) continue;
            const std::string at =
                child.key.empty() ? item_path(path, i) : member_path(path, child.key);
            if (always_applies(child) && i + 1 < node.children.size())
                report(at, "always applies, so the rules after it never do");
            if (child.key != "when" && child.key != "unless") {
                conditions(child, at);
            } else {
                for (const Node& one : child.children) term(one, at);
            }
        }
    }

    void facts() {
        std::set<std::string> named;
        for (const Node& rules : pack_.head()["facts"].children) {
            const Node& fact = *declared_fact(rules.key);
            if (fact["of_part"].number != 0 && asks_for_a_code(rules))
                report(member_path("facts", rules.key),
                       "holds for the part, and cannot depend on a code");
            const std::string& form = fact["table"].text;
            if (form.empty()) continue;
            for (const Node* rule : one_or_each(rules)) {
                const Node& id = rule->is(Node::Kind::object) ? (*rule)["is"] : *rule;
                table(id.text, form, member_path("facts", rules.key));
                named.insert(id.text);
            }
        }
        for (const DataTable& own : pack_.tables()) {
            if (own.form() == "parts" && own.family().empty() && !named.contains(own.id()))
                report(own.id(), "\"family\" is missing");
        }
    }

    void meanings() {
        for (const Node& order_code : pack_.head()["order_codes"].children) {
            for (const Node& field : order_code["fields"].children) {
                for (const Node& code : field["codes"].children) meaning(field, code);
            }
        }
        const Node* prefix = pack_.head()["numbers"].find("series_meanings");
        for (const std::string& series : series_) {
            if (prefix) message_key(prefix->text + series, "numbers.series_meanings");
        }
    }

    void parts() {
        std::vector<std::string> required;
        for (const Node& fact : declared_facts().children) {
            if (fact["required"].number != 0) required.push_back(fact.key);
        }
        std::set<std::string_view> designations;
        for (const Part& part : pack_.parts()) {
            if (part.designation.empty() || part.series.empty())
                report(part.row.table().id(), "a designation or a series is empty");
            if (!designations.insert(part.designation).second)
                report(part.designation, "is given twice");
            for (const std::string& fact : required) {
                const Node* rules = pack_.rules_of(fact);
                if (!rules || !by_rules(*rules, {&part}).exists())
                    report(part.designation, "the fact " + fact + " is missing");
            }
            preloads(part);
            if (part.traits.housed && (!pack_.find(part.row.text("inner_bearing")) ||
                                       part.row.text("arrangement").empty()))
                report(part.designation, "a housed part needs an inner_bearing and an arrangement");
        }
    }

private:
    void report(const std::string& place, const std::string& problem) {
        problems.push_back(place + ": " + problem);
    }

    void message_key(const std::string& key, const std::string& place) {
        if (!english().has(key)) report(place, "there is no message " + key);
    }

    bool table(const std::string& id, std::string_view form, const std::string& place) {
        const DataTable* found = pack_.table(id);
        if (!found) report(place, "there is no table \"" + id + "\"");
        const bool fits = found && (form.empty() || found->form() == form);
        if (found && !fits) report(place, id + " is not of the form " + std::string(form));
        return fits;
    }

    void words(const Node& wanted, const std::vector<std::string>& known,
               const std::string& place) {
        for (const Node* word : one_or_each(wanted)) {
            if (!word->is(Node::Kind::string) ||
                std::find(known.begin(), known.end(), word->text) == known.end())
                report(place, unknown_name(wanted.key, word->text, known));
        }
    }

    void term(const Node& term, const std::string& place) {
        if (term.key == "series") return words(term, series_, place);
        if (term.key == "family") return words(term, family_names(), place);
        if (term.key.starts_with(code_term))
            return words(term, known_codes(pack_.head(), term.key.substr(code_term.size())), place);
        if (term.key == "listed_in") {
            table(term.text, "", place);
            return;
        }
        const Node::Kind kind = part_column_kind(term.key);
        if (kind == Node::Kind::null) return report(place, "parts have no column " + term.key);
        const bool printed =
            std::any_of(pack_.tables().begin(), pack_.tables().end(), [&](const DataTable& own) {
                return own.form() == "parts" &&
                       (own.column(term.key) || own.common(term.key).exists());
            });
        if (!printed) return report(place, "no part of this pack has " + term.key);
        for (const Node* wanted : one_or_each(term)) {
            if (term.key == "designation" && !pack_.find(wanted->text))
                report(place, "there is no part " + wanted->text);
            if (!wanted->is(kind) && !(kind == Node::Kind::number && is_span(*wanted)))
                report(place, "no cell of " + term.key + " can equal that");
        }
    }

    [[nodiscard]] static bool is_span(const Node& node) {
        const bool backwards = node.find("to") && node["from"].number > node["to"].number;
        return node.is(Node::Kind::object) && !backwards &&
               std::all_of(node.children.begin(), node.children.end(), [](const Node& end) {
                   return (end.key == "from" || end.key == "to") && end.is(Node::Kind::number);
               });
    }

    void meaning(const Node& field, const Node& code) {
        if (!field.find("meanings") || code.find("meaning")) return;
        const std::string& name = code_in(code);
        message_key(field["meanings"].text + (name.empty() ? "none" : name), "order_codes");
    }

    void preloads(const Part& part) {
        const std::string& id = part.row.text("preload_table");
        if (id.empty() || !table(id, "preloads", part.designation)) return;
        if (part.preloads.empty()) report(part.designation, id + " has no preload for it");
        const DataTable* meanings = fact_table({&part}, "preload_class_table");
        for (const PreloadClass& printed : part.preloads) {
            const Row meaning = meanings ? meanings->row(printed.code) : Row{};
            const double heaviness = meaning.figure("heaviness").value_or(-1);
            if (heaviness < 0 || heaviness > 3)
                report(part.designation,
                       "preload_class_table lacks a heaviness from 0 to 3 for " + printed.code);
            if (printed.preload_N <= 0 || printed.axial_stiffness_N_um <= 0)
                report(part.designation, id + " lacks the preload or stiffness of " + printed.code);
        }
    }

    const Pack& pack_;
    std::vector<std::string> series_;
};

}  // namespace

Problems reference_problems(const Pack& pack) {
    ReferenceCheck check(pack);
    check.conditions(pack.head(), "");
    check.facts();
    check.meanings();
    check.parts();
    return std::move(check.problems);
}

}  // namespace raceway
