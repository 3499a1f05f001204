#include "cases/case.hpp"

#include <stdexcept>

#include "analyses/all.hpp"
#include "base/json.hpp"
#include "base/spelling.hpp"

namespace raceway {

const std::vector<Analysis>& analyses() {
    static const std::vector<Analysis> all{
        lookup_analysis(), rating_analysis(), select_analysis(), loads_analysis(),
        system_analysis(), contact_analysis(),
        // Preload
        preload_analysis(), running_preload_analysis(), preload_check_analysis(),
        // Clearance
        fit_analysis(), clearance_analysis(), fit_search_analysis(), taper_spacer_analysis(),
        // Mounting and lubrication
        mounting_analysis(), grease_analysis(), running_in_analysis(),
        // Diagnosis
        frequencies_analysis(), symptoms_analysis(),
        // Shaft and bearings together
        spindle_analysis()};
    return all;
}

const Analysis* find_analysis(std::string_view name) {
    for (const Analysis& analysis : analyses()) {
        if (analysis.name == name) return &analysis;
    }
    return nullptr;
}

Text format_problem(const Node& document) {
    const Node* format = document.find("format");
    if (!format || *format == Node::of_number(case_format)) return {};
    const bool newer = format->is(Node::Kind::number) && format->number > case_format;
    return message(newer ? "case.newer" : "case.bad_format",
                   {literal(excerpt(write_json(*format))), exact(case_format)});
}

OpenedCase open_case(Node a_case) {
    if (!a_case.is(Node::Kind::object)) return {.errors = {{"", message("case.not_object")}}};
    if (const Text problem = format_problem(a_case); !problem.empty())
        return {.errors = {{"format", problem}}};
    const std::string name = a_case["analysis"].text;
    const Analysis* analysis = find_analysis(name);
    if (!analysis) {
        std::vector<std::string> names;
        for (const Analysis& known : analyses()) names.push_back(known.name);
        const Text problem = name.empty()
                                 ? message("case.no_analysis", {literal_list(names)})
                                 : message("case.bad_analysis",
                                           {literal(excerpt(name)), literal(nearest(name, names)),
                                            literal_list(names)});
        return {.errors = {{"analysis", problem}}};
    }
    a_case.erase("format");
    a_case.erase("analysis");
    if (a_case.find("name") && !a_case["name"].is(Node::Kind::string))
        return {.errors = {{"name", message("case.bad_name")}}};
    if (a_case.find("sweep") && !a_case["sweep"].is(Node::Kind::object))
        return {
            .errors = {field_error("sweep", message("field.sweep"), message("input.not_object"))}};
    Node extras = Node::object();
    for (const char* extra : {"name", "sweep", "parts", "form"}) {
        if (const Node* given = a_case.find(extra)) extras.set(extra, *given);
        a_case.erase(extra);
    }
    return {analysis, std::move(a_case), {}, std::move(extras)};
}

Node make_case(const Analysis& analysis, const Node& inputs) {
    Node a_case;
    a_case.set("format", Node::of_number(case_format));
    a_case.set("analysis", Node::of_string(analysis.name));
    for (const Node& member : inputs.children) a_case.set(member.key, member);
    return a_case;
}

Node example_case(std::string_view name) {
    const std::string path = "examples/" + std::string(name) + ".json";
    for (const Asset& file : analysis_assets()) {
        if (file.name == path) return parse_embedded_json(file.name, file.bytes);
    }
    throw std::logic_error("no asset " + path);
}

}  // namespace raceway
