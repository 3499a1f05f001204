#include "ui/workbench.hpp"

#include <algorithm>
#include <charconv>

#include "api/result_json.hpp"
#include "base/json.hpp"
#include "base/spelling.hpp"

namespace raceway::ui {
namespace {

std::optional<std::vector<Family>> read_families(std::string text) {
    std::replace(text.begin(), text.end(), ',', ' ');
    std::vector<Family> families;
    for (const std::string& name : split(text)) {
        const auto family = find_family(name);
        if (!family) return std::nullopt;
        families.push_back(*family);
    }
    return families;
}

/// The N of "name.N".
std::size_t index_in(std::string_view command) {
    std::size_t index = 0;
    std::from_chars(command.data() + command.find('.') + 1, command.data() + command.size(), index);
    return index;
}

}  // namespace

Workbench::Workbench(Platform& platform)
    : platform_(platform),
      first_case_(model_.state()),
      history_({{std::make_shared<CaseState>(first_case_)}}),
      recorded_edits_(model_.edits()) {}

Model& Workbench::change() {
    changed_ = true;
    return model_;
}

void Workbench::record_edits() {
    const Project& project = history_.now();
    const CaseState& recorded = *project.cases[project.current];
    if (std::exchange(recorded_edits_, model_.edits()) != model_.edits()) {
        history_.record(model_.state());
    } else if (recorded.page != &model_.page() ||
               recorded.is_unfinished() != model_.state().is_unfinished()) {
        Project turned = project;
        turned.cases[turned.current] = std::make_shared<CaseState>(model_.state());
        history_.amend(std::move(turned));
    } else {
        return;
    }
    if (model_.state().touched) platform_.work_changed();
}

void Workbench::update() {
    changed_ = false;
    record_edits();
    if (model_.update())
        platform_.publish_result(write_json(result_node(model_.result(), model_.locale())));
    order_packs();
}

void Workbench::show_project(bool changed) {
    const Project& project = history_.now();
    change().set_parts(merged_parts(host_parts_, *project.parts, model_.catalogue().words()));
    model_.restore(*project.cases[project.current]);
    recorded_edits_ = model_.edits();
    if (changed) platform_.work_changed();
}

void Workbench::advance(Project next) {
    history_.advance(std::move(next));
    show_project();
}

bool Workbench::set_option(std::string_view name, std::string_view value) {
    if (!held_case_.empty() && (name == "task" || name == "bearing")) {
        // It must come after that case.
        held_.emplace_back([this, option = std::string(name), text = std::string(value)] {
            set_option(option, text);
        });
    }
    if (name == "task") return change().show(value);
    if (name == "bearing") {
        change().set_bearing(value);
        return true;
    }
    if (const std::string language = nearest_language(value);
        name == "lang" && !has_messages(language))
        platform_.fetch_language_file(language + ".json");
    if (name != "families") return change().set_setting(name, value);
    const auto families = read_families(std::string(value));
    if (families) change().offer(*families);
    return families.has_value();
}

Text Workbench::case_name(std::size_t index) const {
    const std::string& name = history_.now().cases[index]->draft["@name"].text;
    return trimmed(name).empty() ? message("ui.case", {exact(static_cast<double>(index + 1))})
                                 : literal(excerpt(name));
}

void Workbench::edit_cases(std::string_view command) {
    Project next = history_.now();
    const auto current = next.cases.begin() + static_cast<std::ptrdiff_t>(next.current);
    if (command == "delete") {
        next.cases.erase(current);
        if (next.cases.empty()) next.cases.push_back(std::make_shared<CaseState>(first_case_));
        next.current = std::min(next.current, next.cases.size() - 1);
    } else {
        CaseState added = command == "copy" ? **current : first_case_;
        if (const std::string name = added.draft["@name"].text; !name.empty()) {
            added.draft.set(
                "@name",
                Node::of_typed(model_.locale().plain(message("ui.copy_of", {literal(name)}))));
        }
        next.cases.push_back(std::make_shared<CaseState>(std::move(added)));
        next.current = next.cases.size() - 1;
    }
    advance(std::move(next));
    if (command != "delete") model_.focus = "@name";
}

bool Workbench::run(std::string_view command) {
    record_edits();
    Project project = history_.now();
    if (command == "open") {
        platform_.choose_file();
    } else if (command == "save") {
        platform_.save_file({project.cases.size() > 1 ? "raceway-project.json" : file_name(".json"),
                             project_json(true)});
    } else if (command == "report") {
        save_report();
    } else if (command == "link") {
        copy_link();
    } else if (command == "undo" || command == "redo") {
        command == "undo" ? history_.undo() : history_.redo();
        show_project();
    } else if (command == "new" || command == "copy" || command == "delete") {
        edit_cases(command);
    } else if (command == "retry") {
        change().shelf().forget_failures();
    } else if (command == "forget_parts") {
        advance({project.cases, project.current});
    } else if (command.starts_with("case.") && index_in(command) < project.cases.size()) {
        project.current = index_in(command);
        history_.amend(std::move(project));
        show_project();
    } else if (command.starts_with("recent.") &&
               index_in(command) < platform_.recent_files().size()) {
        platform_.open_recent(index_in(command));
    } else {
        return false;
    }
    return true;
}

}  // namespace raceway::ui
