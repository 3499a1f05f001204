// A type in assets/schema/pack.json is text, number, flag, message, column, condition, any, or the
// name of a shape; [T] is a list and {T} an object of any names; A|B is either. A "!" marks a
// member that is required.
#include <algorithm>

#include "base/locale.hpp"
#include "base/spelling.hpp"
#include "catalogue/pack_check.hpp"
#include "catalogue/pack_schema.hpp"

namespace raceway {
namespace {

Node::Kind kind_of_type(std::string_view type) {
    if (type.starts_with('[')) return Node::Kind::array;
    if (type == "number") return Node::Kind::number;
    if (type == "flag") return Node::Kind::flag;
    const bool word = type == "text" || type == "message" || type == "column";
    return word ? Node::Kind::string : Node::Kind::object;
}

class ShapeCheck {
public:
    Problems problems;

    void value(std::string_view types, const Node& node, const std::string& path) {
        if (types == "any") return;
        for (std::string_view rest = types; !rest.empty();) {
            const std::string_view type =
                rest.starts_with('[') ? rest : rest.substr(0, rest.find('|'));
            if (node.is(kind_of_type(type))) return of_type(type, node, path);
            rest.remove_prefix(std::min(rest.size(), type.size() + 1));
        }
        report(path, "must be " + std::string(types));
    }

    void facts(const Node& given) {
        std::vector<std::string> names;
        for (const Node& fact : declared_facts().children) names.push_back(fact.key);
        for (const Node& rules : given.children) {
            const std::string path = member_path("facts", rules.key);
            const Node* fact = declared_fact(rules.key);
            if (!fact) {
                report("facts", unknown_name("fact", rules.key, names));
            } else if (!rules.is(Node::Kind::array)) {
                fact_value(*fact, rules, path);
            } else {
                value("[rule]", rules, path);
                for (const Node& rule : rules.children) fact_value(*fact, rule["is"], path);
            }
            if (fact && fact->find("needs") && !given.find((*fact)["needs"].text))
                report(path, "needs the fact " + (*fact)["needs"].text);
        }
    }

private:
    void report(const std::string& path, const std::string& problem) {
        problems.push_back((path.empty() ? "the pack" : path) + ": " + problem);
    }

    void of_type(std::string_view type, const Node& node, const std::string& path) {
        if (type.starts_with('[') || type.starts_with('{')) {
            for (std::size_t i = 0; i < node.children.size(); ++i)
                value(type.substr(1, type.size() - 2), node.children[i], item_path(path, i));
        } else if (type == "message") {
            if (!english().has(node.text)) report(path, "there is no message " + node.text);
        } else if (type == "column") {
            if (part_column_kind(node.text) == Node::Kind::null)
                report(path, "parts have no column " + node.text);
        } else if (const Node* shape = pack_shapes().find(type)) {
            members(*shape, node, path);
        }
    }

    void members(const Node& shape, const Node& node, const std::string& path) {
        std::vector<std::string> names;
        for (const Node& member : shape.children) {
            const std::string& name =
                names.emplace_back(member.key.substr(0, member.key.find('!')));
            if (const Node* given = node.find(name)) {
                value(member.text, *given, member_path(path, name));
            } else if (member.key.ends_with('!')) {
                report(member_path(path, name), "is missing");
            }
        }
        for (const Node& given : node.children) {
            if (std::find(names.begin(), names.end(), given.key) == names.end())
                report(path, unknown_name("member", given.key, names));
        }
    }

    void fact_value(const Node& fact, const Node& given, const std::string& path) {
        value(fact.find("is") ? fact["is"].text : "text", given, path);
        std::vector<std::string> allowed;
        for (const Node& word : fact["one_of"].children) allowed.push_back(word.text);
        if (!allowed.empty() && std::count(allowed.begin(), allowed.end(), given.text) == 0)
            report(path, unknown_name("value", given.text, allowed));
    }
};

}  // namespace

Problems shape_problems(const Node& definition) {
    ShapeCheck check;
    check.value("pack", definition, "");
    check.facts(definition["facts"]);
    return std::move(check.problems);
}

std::vector<std::string> known_codes(const Node& definition, std::string_view field) {
    std::vector<std::string> codes;
    for (const Node& order_code : definition["order_codes"].children) {
        for (const Node& one : order_code["fields"].children) {
            if (one["name"].text != field) continue;
            for (const Node& code : one["codes"].children) codes.push_back(code_in(code));
        }
    }
    std::sort(codes.begin(), codes.end());
    codes.erase(std::unique(codes.begin(), codes.end()), codes.end());
    return codes;
}

std::string unknown_name(std::string_view what, const std::string& name,
                         const std::vector<std::string>& known) {
    const std::string likeliest = nearest(name, known);
    return "unknown " + std::string(what) + " \"" + excerpt(name) + "\"" +
           (likeliest.empty() ? "" : "; did you mean \"" + likeliest + "\"?");
}

}  // namespace raceway
