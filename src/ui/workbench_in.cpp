// What comes into the workbench: projects, cases, links, duties and parts.
#include <algorithm>

#include "base/json.hpp"
#include "base/spelling.hpp"
#include "cases/case.hpp"
#include "catalogue/typed_code.hpp"
#include "engine/draft.hpp"
#include "io/document.hpp"
#include "io/encoding.hpp"
#include "io/link.hpp"
#include "io/own_parts.hpp"
#include "io/sheet.hpp"
#include "service/duty_input.hpp"
#include "ui/workbench.hpp"

namespace raceway::ui {
namespace {

constexpr std::size_t most_cases = 1000;

bool lists_parts(std::string_view text) {
    if (!looks_like_json(text)) {
        const Fields fields = parts_field().members;
        const std::vector<Slot> slots = slots_of(fields);
        const Sheet sheet(text, slots);
        return sheet.has_column("designation") && sheet.has_column("C_N");
    }
    return text.find("\"designation\"") != std::string_view::npos &&
           text.find("\"analysis\"") == std::string_view::npos;
}

Imported own_parts_of(const Node& a_case, const Catalogue& makers) {
    return a_case.find("parts") ? checked_parts_against(makers, a_case["parts"]) : Imported{};
}

}  // namespace

Text summary_of(const std::vector<FieldError>& errors) {
    Text summary;
    for (std::size_t i = 0; i < std::min<std::size_t>(errors.size(), 3); ++i) {
        const FieldError& error = errors[i];
        const bool placed = error.field.empty() || error.message.text.starts_with("sheet.");
        const Text one =
            placed ? error.message : formula("{0}: {1}", {literal(error.field), error.message});
        summary = i == 0 ? one : formula("{0} {1}", {summary, one});
    }
    return summary;
}

Node merged_parts(Node first, const Node& second, const CodeWords& words) {
    std::set<std::string> keys;
    for (const Node& part : second.children)
        keys.insert(read_typed_code(part["designation"].text, words).key);
    std::erase_if(first.children, [&](const Node& part) {
        return keys.contains(read_typed_code(part["designation"].text, words).key);
    });
    for (const Node& part : second.children) first.push(part);
    return first;
}

std::string Workbench::set_host_parts(std::string_view bytes) {
    const DecodedText text = decode_text(bytes);
    if (!text.error.empty()) return model_.locale().plain(text.error);
    const Imported parts =
        bytes.empty() ? Imported{} : import_parts_against(model_.shelf().catalogue(), text.utf8);
    if (!parts.errors.empty()) return model_.locale().plain(summary_of(parts.errors));
    if (model_.hold_for_names_of(parts.items))
        return hold([this, kept = std::string(bytes)] { return set_host_parts(kept); });
    host_parts_ = parts.items;
    change().set_parts(
        merged_parts(host_parts_, *history_.now().parts, model_.catalogue().words()));
    return {};
}

std::string Workbench::open_case(std::string_view case_json) {
    record_edits();
    const ParsedJson parsed = parse_json(case_json);
    const Imported parts = own_parts_of(parsed.root, model_.shelf().catalogue());
    Text problem = parsed.error.empty() ? summary_of(parts.errors) : parsed.error;
    if (problem.empty() && model_.hold_for_names_of(parts.items)) {
        held_case_ = case_json;
        return hold([this, kept = held_case_] { return open_case(kept); });
    }
    if (problem.empty()) problem = change().open(parsed.root);
    if (!problem.empty()) return model_.locale().plain(message("ui.cannot_open", {problem}));
    if (!parts.items.children.empty()) {
        record_edits();
        (void)take_parts(parts);
    }
    return {};
}

Text Workbench::open_document(std::string_view bytes, bool resuming) {
    Document document = read_document_against(model_.shelf().catalogue(), bytes);
    if (!document.errors.empty()) return summary_of(document.errors);
    if (document.cases.empty() || document.cases.size() > most_cases)
        return message("ui.case_count", {exact(most_cases)});
    // A project replaces the work, and cases join it, unless nothing was done yet.
    const Project& present = history_.now();
    const bool untouched = present.cases.size() == 1 && !present.cases.front()->touched;
    const bool project = document.kind == Document::Kind::project;
    Project next = project ? Project{} : present;
    if (untouched) next.cases.clear();
    next.current = next.cases.size() + document.current;
    Node parts = merged_parts(*next.parts, document.parts, model_.catalogue().words());
    Node incoming = document.parts;
    Model reader;
    for (Node& a_case : document.cases) {
        const Imported own = own_parts_of(a_case, model_.shelf().catalogue());
        reader.restore(first_case_);
        Text problem = own.errors.empty() ? reader.open(std::move(a_case)) : summary_of(own.errors);
        if (!problem.empty()) return problem;
        parts = merged_parts(std::move(parts), own.items, model_.catalogue().words());
        for (const Node& part : own.items.children) incoming.push(part);
        next.cases.push_back(std::make_shared<CaseState>(reader.state()));
    }
    // The names in an autosave were checked when they first came in.
    if (!resuming && model_.hold_for_names_of(incoming)) return {};
    next.parts = std::make_shared<Node>(std::move(parts));
    if (resuming) {
        history_ = History(std::move(next));
        show_project(false);
    } else {
        advance(std::move(next));
    }
    if (project && !untouched && !resuming) model_.notice = {message("ui.project_opened")};
    return {};
}

Text Workbench::take_parts(const Imported& parts) {
    if (!parts.errors.empty()) return summary_of(parts.errors);
    if (model_.hold_for_names_of(parts.items)) return {};
    Project next = history_.now();
    next.parts =
        std::make_shared<Node>(merged_parts(*next.parts, parts.items, model_.catalogue().words()));
    advance(std::move(next));
    model_.notice = {
        message("ui.parts_added", {exact(static_cast<double>(parts.items.children.size()))})};
    return {};
}

Text Workbench::take_duty(const Imported& duty) {
    if (!duty.errors.empty()) return summary_of(duty.errors);
    if (!find_field(model_.analysis().fields, "duty")) model_.show("rating");
    record_edits();
    Node inputs;
    inputs.set("duty", duty.items);
    std::vector<std::string> lost;
    model_.edit().set("duty", draft_of({duty_field()}, inputs, lost)["duty"]);
    model_.set_view("duty", 0);
    model_.notice = {
        message("ui.duty_read", {exact(static_cast<double>(duty.items.children.size()))})};
    return {};
}

Text Workbench::take_file(const NamedBytes& file) {
    const DecodedText text = decode_text(file.bytes);
    if (!text.error.empty()) return text.error;
    if (!has_link(text.utf8) && lists_parts(text.utf8))
        return take_parts(import_parts_against(model_.shelf().catalogue(), text.utf8));
    const bool document = looks_like_json(text.utf8) || has_link(text.utf8) ||
                          file.name.ends_with(".json") || trimmed(text.utf8).empty();
    return document ? open_document(text.utf8, false) : take_duty(import_duty(text.utf8));
}

bool Workbench::open_file(const NamedBytes& file) {
    record_edits();
    change().notice = {};
    const Text problem = model_.is_held() ? Text{} : take_file(file);
    if (model_.is_held()) held_.emplace_back([this, file] { open_file(file); });
    if (problem.empty()) return true;
    model_.notice = {file.name.empty()
                         ? message("ui.not_taken", {problem})
                         : message("ui.not_opened", {literal(excerpt(file.name)), problem}),
                     Status::fail};
    return false;
}

bool Workbench::resume(std::string_view project_json) {
    const Text problem = open_document(project_json, true);
    if (!problem.empty()) change().notice = {message("ui.not_resumed", {problem}), Status::caution};
    return problem.empty();
}

}  // namespace raceway::ui
