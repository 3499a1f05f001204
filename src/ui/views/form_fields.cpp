#include "ui/views/form_fields.hpp"

#include <algorithm>

#include "engine/entry.hpp"
#include "ui/widgets/controls.hpp"
#include "ui/widgets/icons.hpp"
#include "ui/widgets/layout.hpp"
#include "ui/widgets/text.hpp"

namespace raceway::ui {
namespace {

std::vector<Choice> choices_of(const Ui& ui, const Field& field) {
    std::vector<Choice> choices;
    for (const std::string& option : field.options) {
        choices.push_back({option, ui.say(field.option_label(option))});
    }
    return choices;
}

std::string hint_of(const Ui& ui, const Field& field) {
    const std::string key = "hint" + field.label_key.substr(field.label_key.find('.'));
    return ui.locale->has(key) ? ui.say(key) : "";
}

}  // namespace

bool FieldEditor::has_error_within(const std::string& path) const {
    return std::any_of(errors_.begin(), errors_.end(), [&](const FieldError& error) {
        return error.field == path || error.field.starts_with(path + ".") ||
               error.field.starts_with(path + "[");
    });
}

void FieldEditor::errors_at(const std::string& path) {
    for (const FieldError& error : errors_) {
        if (error.field != path) continue;
        const std::string text = ui_.say(error.message);
        gap(ui_, 4);
        paragraph(ui_, text, {Face::small, ui_.theme.fail});
        ui_.mark("error." + path, text);
        gap(ui_, 2);
    }
}

void FieldEditor::number_box(const Field& field, const std::string& path, bool with_unit,
                             const std::string& hint) {
    const Node& node = model_.draft().at(path);
    const bool has_default = field.default_value.exists();
    const Picked typed = text_box(
        ui_, path,
        {.text = entry_text(node, field.unit, *ui_.locale),
         .hint = has_default ? entry_text(field.default_value, field.unit, *ui_.locale) : hint,
         .unit = with_unit ? std::string(ui_.locale->entry_form(field.unit).symbol) : "",
         .invalid = has_error_within(path),
         .take_focus = model_.focus == path});
    if (typed) ui_.set_draft_later(path, entered_number(*typed, field.unit, *ui_.locale));
}

void FieldEditor::label(const Field& field, float width) {
    const std::string text = ui_.say(field.label());
    const std::string hint = hint_of(ui_, field);
    const float wrap = width - ui_.px(hint.empty() ? 4 : 22);
    const ImVec2 at = ImGui::GetCursorScreenPos();
    const ImVec2 size = measure(ui_, text, Face::body, wrap);
    const float height = std::max(control_height(ui_), size.y);
    paint(ui_, at + ImVec2(0, std::floor((height - size.y) / 2)), text, {}, wrap);
    if (!hint.empty()) {
        paint_icon(ui_, "info", at + ImVec2(size.x + ui_.px(12), height / 2), 13,
                   faded(ui_.theme.muted, 0.7F));
    }
    ImGui::Dummy({width, height});
    tooltip(ui_, hint);
    beside(ui_, 0);
}

void FieldEditor::choice(const Field& field, const std::string& path) {
    std::vector<Choice> options = choices_of(ui_, field);
    if (!field.default_value.exists() && !field.is_required) {
        const std::string none = "none" + field.label_key.substr(field.label_key.find('.'));
        options.insert(options.begin(), {"", ui_.say(ui_.locale->has(none) ? none : "ui.any")});
    }
    const std::string& given = model_.draft().at(path).text;
    if (const Picked picked =
            dropdown(ui_, path, options, given.empty() ? field.default_value.text : given)) {
        ui_.set_draft_later(path, Node::of_string(*picked));
    }
}

void FieldEditor::choices(const Field& field, const std::string& path) {
    paragraph(ui_, ui_.say(field.label()), {Face::small_strong, ui_.theme.muted});
    gap(ui_, 4);
    const Node& given = model_.draft().at(path);
    // Short codes stand three to a line.
    const std::size_t across = field.option_prefix.empty() ? 3 : 1;
    std::size_t place = 0;
    for (const Choice& option : choices_of(ui_, field)) {
        const auto is_it = [&](const Node& item) { return item.text == option.id; };
        const bool on = std::any_of(given.children.begin(), given.children.end(), is_it);
        if (!on && field.name == "families" && !model_.offers(option.id)) continue;
        if (place++ % across > 0) beside(ui_, 0);
        bool clicked = false;
        within(ui_, std::floor(ui_.width / static_cast<float>(across)),
               [&] { clicked = checkbox(ui_, path + "." + option.id, option.label, on); });
        if (!clicked) continue;
        Node changed = given;
        if (std::erase_if(changed.children, is_it) == 0) changed.push(Node::of_string(option.id));
        ui_.set_draft_later(path, changed);
    }
}

void FieldEditor::selector(const Field& field, const std::string& path,
                           const std::string& current) {
    if (const std::string hint = hint_of(ui_, field); !hint.empty()) {
        paragraph(ui_, hint, {Face::small, ui_.theme.muted});
        gap(ui_, 4);
    }
    if (const Picked picked = segmented(ui_, path, choices_of(ui_, field), current)) {
        ui_.set_draft_later(path, Node::of_typed(*picked));
    }
    gap(ui_, 8);
}

void FieldEditor::row(const Field& field, const std::string& path) {
    const bool is_range = field.kind == Field::Kind::range;
    const float editor = std::floor(std::min(ui_.width * (is_range ? 0.62F : 0.46F), ui_.px(260)));
    if (field.kind == Field::Kind::flag) {
        const bool on = model_.draft().at(path).number != 0;
        if (checkbox(ui_, path, ui_.say(field.label()), on)) {
            ui_.set_draft_later(path, on ? Node{} : Node::of_flag(true));
        }
        tooltip(ui_, hint_of(ui_, field));
    } else if (field.kind == Field::Kind::choices) {
        choices(field, path);
    } else if (is_range) {
        label(field, ui_.width - editor);
        const float first = std::floor((editor - ui_.px(30)) / 2);
        within(ui_, first, [&] { number_box(field, path + "[0]", false, ui_.say("ui.min")); });
        beside(ui_, 6);
        within(ui_, editor - first - ui_.px(6),
               [&] { number_box(field, path + "[1]", true, ui_.say("ui.max")); });
        errors_at(path + "[0]");
        errors_at(path + "[1]");
    } else {
        label(field, ui_.width - editor);
        within(ui_, editor, [&] {
            if (field.kind == Field::Kind::choice) return choice(field, path);
            number_box(field, path, true);
        });
    }
    errors_at(path);
    gap(ui_, 6);
}

}  // namespace raceway::ui
