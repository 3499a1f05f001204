#include "io/document.hpp"

#include "base/json.hpp"
#include "base/spelling.hpp"
#include "cases/case.hpp"
#include "io/encoding.hpp"
#include "io/link.hpp"
#include "io/own_parts.hpp"

namespace raceway {
namespace {

Document refused(std::string field, Text why) {
    return {.errors = {{std::move(field), std::move(why)}}};
}

Document read_project(const Catalogue& makers, Node project) {
    if (const Text problem = format_problem(project); !problem.empty())
        return refused("format", problem);
    const std::vector<std::string> members = split("format cases parts current");
    for (const Node& member : project.children) {
        if (nearest(member.key, members) != member.key) {
            return refused(excerpt(member.key),
                           message("input.unknown", {literal(excerpt(member.key)),
                                                     literal(nearest(member.key, members))}));
        }
    }
    if (!project["cases"].is(Node::Kind::array) || project["cases"].children.empty())
        return refused("cases", message("case.no_cases"));
    Imported parts =
        project.find("parts") ? checked_parts_against(makers, project["parts"]) : Imported{};
    if (!parts.errors.empty()) return {.errors = std::move(parts.errors)};
    const double current = project["current"].number;
    Document document{Document::Kind::project, std::move(project.make("cases").children),
                      std::move(parts.items)};
    if (current > 0 && current < static_cast<double>(document.cases.size()))
        document.current = static_cast<std::size_t>(current);
    return document;
}

}  // namespace

Document read_document(std::string_view bytes) {
    return read_document_against(builtin_catalogue(), bytes);
}

Document read_document_against(const Catalogue& makers, std::string_view bytes) {
    DecodedText text = decode_text(bytes);
    if (!text.error.empty()) return refused("", text.error);
    const bool linked = !looks_like_json(text.utf8) && has_link(text.utf8);
    if (linked) text.utf8 = linked_json(text.utf8).value_or("");
    if (trimmed(text.utf8).empty())
        return refused("", message(linked ? "case.bad_link" : "case.empty"));
    ParsedJson parsed = parse_json(text.utf8);
    if (!parsed.error.empty())
        return refused(parsed.field, linked ? message("case.bad_link") : parsed.error);
    if (parsed.root.is(Node::Kind::array))
        return {Document::Kind::array, std::move(parsed.root.children)};
    if (parsed.root.find("cases")) return read_project(makers, std::move(parsed.root));
    Document document;
    document.cases.push_back(std::move(parsed.root));
    return document;
}

Node project_node(std::vector<Node> cases, const Node& parts, std::size_t current) {
    Node project;
    project.set("format", Node::of_number(case_format));
    project.set("current", Node::of_number(static_cast<double>(current)));
    project.set("cases", Node::array()).children = std::move(cases);
    if (!parts.children.empty()) project.set("parts", parts);
    return project;
}

}  // namespace raceway
