#include "catalogue/pack_schema.hpp"

#include <map>

#include "base/asset.hpp"
#include "base/json.hpp"

namespace raceway {
namespace {

/// Several files may add to one section.
const Node& schema_section(std::string_view name) {
    static const Node schema = [] {
        Node merged;
        for (const Asset& file : schema_assets()) {
            for (const Node& section : parse_embedded_json(file.name, file.bytes).children) {
                for (const Node& entry : section.children)
                    merged.make(section.key).set(entry.key, entry);
            }
        }
        return merged;
    }();
    return schema[name];
}

}  // namespace

const Node& pack_shapes() { return schema_section("shapes"); }
const Node& table_forms() { return schema_section("forms"); }
const Node& declared_facts() { return schema_section("facts"); }

const Node* declared_fact(std::string_view name) {
    static const auto by_name = [] {
        std::map<std::string_view, const Node*> facts;
        for (const Node& fact : declared_facts().children) facts[fact.key] = &fact;
        return facts;
    }();
    const auto found = by_name.find(name);
    return found == by_name.end() ? nullptr : found->second;
}

const std::string& code_in(const Node& entry) {
    return entry.is(Node::Kind::string) ? entry.text : entry["code"].text;
}

ColumnSpec read_column_spec(std::string_view entry) {
    ColumnSpec spec{entry.substr(0, entry.find_first_of("?:")),
                    entry.find('?') != std::string_view::npos};
    if (entry.ends_with(":text")) spec.kind = Node::Kind::string;
    if (entry.ends_with(":flag")) spec.kind = Node::Kind::flag;
    return spec;
}

Node::Kind part_column_kind(std::string_view column) {
    for (const char* list : {"required", "optional"}) {
        for (const Node& entry : table_forms()["parts"][list].children) {
            const ColumnSpec spec = read_column_spec(entry.text);
            if (spec.name == column) return spec.kind;
        }
    }
    return Node::Kind::null;
}

}  // namespace raceway
