// What leaves the workbench: projects, links, reports, tables and figures.
#include <algorithm>

#include "base/json.hpp"
#include "base/spelling.hpp"
#include "io/csv.hpp"
#include "io/document.hpp"
#include "io/link.hpp"
#include "present/report.hpp"
#include "ui/workbench.hpp"

namespace raceway::ui {
namespace {

/// Mail programs and chat tools cut longer addresses, though browsers take far more.
constexpr std::size_t safe_link_bytes = 8000;
constexpr std::size_t most_link_bytes = 1000000;

}  // namespace

std::string Workbench::case_json() const {
    return held_case_.empty() ? write_json(portable_case()) : held_case_;
}

Node Workbench::portable_case() const {
    Node a_case = shown_case(model_.state());
    Node parts = model_.parts();
    if (model_.can_read_bearing() &&
        (a_case.find("bearing") || find_field(model_.analysis().fields, "bearing"))) {
        const Part* chosen = model_.bearing().part;
        std::erase_if(parts.children, [&](const Node& part) {
            return !chosen || part["designation"].text != chosen->designation;
        });
    }
    if (!parts.children.empty()) a_case.set("parts", std::move(parts));
    return a_case;
}

std::string Workbench::project_json(bool indented) {
    record_edits();
    const Project& project = history_.now();
    std::vector<Node> cases;
    cases.reserve(project.cases.size());
    for (const auto& state : project.cases) cases.push_back(stored_case(*state));
    const Node whole = project_node(std::move(cases), model_.parts(), project.current);
    std::string text = write_json(whole, indented);
    if (text.size() > max_file_bytes) text = write_json(whole);
    if (text.size() >= max_file_bytes)
        change().notice = {message("ui.too_large_to_reopen", {exact(max_file_bytes >> 20U)}),
                           Status::caution};
    return text + "\n";
}

std::string Workbench::file_name(std::string_view ending) const {
    std::string name = excerpt(trimmed(model_.draft()["@name"].text), 60);
    std::replace_if(
        name.begin(), name.end(),
        [](char c) {
            return (c >= 0 && c < ' ') ||
                   std::string_view("/\\:*?\"<>|.").find(c) != std::string_view::npos;
        },
        '-');
    name.erase(0, name.find_first_not_of('-'));
    return (name.empty() ? "raceway-" + model_.analysis().name : name).append(ending);
}

void Workbench::export_table(const Table& table, bool to_clipboard) {
    if (to_clipboard) return platform_.copy_text(table_csv(table, model_.locale(), '\t'));
    // The mark tells Excel that this is UTF-8.
    platform_.save_file(
        {file_name("-" + table.name + ".csv"), "\uFEFF" + table_csv(table, model_.locale())});
}

void Workbench::export_figure(const Figure& figure) {
    platform_.save_file({file_name("-" + figure.name + ".svg"),
                         figure_file(figure, model_.result().name, model_.locale())});
}

void Workbench::copy_link() {
    const std::string address = platform_.address();
    const std::string link = address + link_fragment(portable_case());
    if (link.size() > most_link_bytes) {
        change().notice = {message("ui.link_too_long"), Status::fail};
        return;
    }
    platform_.copy_text(link);
    const char* key = address.empty() ? "ui.link_fragment" : "ui.link_copied";
    change().notice = link.size() > safe_link_bytes
                          ? Notice{message("ui.link_long"), Status::caution}
                          : Notice{message(key)};
}

void Workbench::save_report() {
    if (!model_.has_result()) {
        change().notice = {message("ui.no_report"), Status::caution};
        return;
    }
    platform_.save_file(
        {file_name(".html"), report_html({{portable_case(), &model_.result()}}, model_.locale())});
}

}  // namespace raceway::ui
