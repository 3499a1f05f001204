#include "ui/views/form.hpp"

#include <algorithm>

#include "ui/form_rules.hpp"
#include "ui/views/form_fields.hpp"
#include "ui/widgets/controls.hpp"
#include "ui/widgets/layout.hpp"
#include "ui/widgets/text.hpp"

namespace raceway::ui {
namespace {

using FieldKind = Field::Kind;

Text ordinal(std::size_t index) { return exact(static_cast<double>(index + 1)); }

class Form {
public:
    Form(Ui& ui, const Model& model, const std::vector<FieldError>& errors)
        : ui_(ui), model_(model), editor_(ui, model, errors), rules_{model, errors} {}

    void object(const Fields& fields, const std::string& path) {
        const Node& node = model_.draft().at(path);
        std::vector<const Field*> folded;
        for (const Field& field : fields) {
            if (!field.section_key.empty()) {
                more(folded, path);
                if (rules_.is_relevant(field, path)) heading(field.section_key);
            }
            if (!applies(fields, field, node) || !rules_.is_relevant(field, path)) continue;
            if (field.is_advanced) {
                folded.push_back(&field);
            } else if (field.kind == FieldKind::selector) {
                editor_.selector(field, member_path(path, field.name),
                                 selected_option(fields, field, node));
            } else {
                member(field, member_path(path, field.name));
            }
        }
        more(folded, path);
    }

private:
    void heading(const std::string& key) {
        if (headings_++ > 0) {
            gap(ui_, 10);
            rule(ui_);
            gap(ui_, 14);
        }
        card_heading(ui_, ui_.say(key));
    }

    void more(std::vector<const Field*>& folded, const std::string& path) {
        if (folded.empty()) return;
        const std::string id = member_path(path, "more." + folded.front()->name);
        const bool open = model_.view(id) != 0;
        bool hidden = false;
        for (const Field* field : folded) {
            const bool always = rules_.matters(*field, path);
            if (open || always) member(*field, member_path(path, field->name));
            hidden = hidden || !always;
            // Once shown it stays, so that it does not vanish while being retyped.
            if (always && !open && ImGui::IsAnyItemActive()) ui_.set_view_later(id, 1);
        }
        if (hidden && !open) {
            std::vector<Text> names;
            for (const Field* field : folded) {
                if (!rules_.matters(*field, path)) names.push_back(field->label());
            }
            if (button(ui_, id, ui_.say("ui.more"), Emphasis::quiet, "down"))
                ui_.set_view_later(id, 1);
            tooltip(ui_, ui_.say(raceway::list(names)));
            gap(ui_, 4);
        }
        folded.clear();
    }

    void member(const Field& field, const std::string& path) {
        if (path == "bearing") return entered_part(field);  // a designation goes in the box on top
        if (field.kind == FieldKind::list) return list(field, path);
        if (field.kind != FieldKind::object) return editor_.row(field, path);
        if (ui_.locale->has("hint." + field.name)) {
            paragraph(ui_, ui_.say("hint." + field.name), {Face::small, ui_.theme.muted});
            gap(ui_, 8);
        }
        editor_.errors_at(path);
        object(field.members, path);
        if (path != "template" || !model_.result().expansion.exists()) return;
        if (button(ui_, "expand", ui_.say("ui.expand")))
            ui_.later([](Model& model) { model.expand_template(); });
    }

    void entered_part(const Field& field) {
        const bool entered = model_.draft()["bearing"].is(Node::Kind::object);
        if (field.members.empty() || (model_.settings().compact && !entered)) return;
        if (checkbox(ui_, "own_part", ui_.say("ui.own_part"), entered))
            ui_.later([](Model& model) { model.swap_bearing(); });
        gap(ui_, 8);
        if (!entered) return;
        object(field.members, "bearing");
        ++headings_;
    }

    void list(const Field& field, const std::string& path) {
        const std::size_t count = model_.draft().at(path).children.size();
        const bool grid = fits_grid(field, count);
        const std::size_t shown = std::min(static_cast<std::size_t>(model_.view(path)), count - 1);
        if (grid) {
            for (std::size_t i = 0; i < count; ++i) grid_item(field, path, i);
        } else if (count > 0) {
            if (count > 1) pager(field, path, shown, count);
            object(field.members, item_path(path, shown));
        }
        editor_.errors_at(path);
        if (static_cast<double>(count) < field.max &&
            button(ui_, path + ".add", ui_.say("add." + field.name), Emphasis::quiet, "plus")) {
            ui_.later([path, count, copied = grid ? count : shown](Model& model) {
                Node& items = model.edit().make(path);
                items.push(copied < count ? items.children[copied] : Node::object());
                model.set_view(path, static_cast<int>(count));
            });
        }
        if (path == "duty") {
            beside(ui_, 4);
            if (button(ui_, "duty.import", ui_.say("ui.import"), Emphasis::quiet, "file"))
                ui_.run_later("open");
            tooltip(ui_, ui_.say("ui.import_hint"));
        }
        gap(ui_, 4);
    }

    void remove_button(const std::string& path, std::size_t index) {
        if (!icon_button(ui_, item_path(path, index) + ".remove", "close", ui_.say("ui.remove")))
            return;
        ui_.later([path, index](Model& model) {
            std::vector<Node>& items = model.edit().make(path).children;
            items.erase(items.begin() + static_cast<std::ptrdiff_t>(index));
        });
    }

    void pager(const Field& field, const std::string& path, std::size_t shown, std::size_t count) {
        const auto go = [&](std::size_t index) {
            ui_.set_view_later(path, static_cast<int>(index % count));
        };
        const float side = control_height(ui_);
        if (icon_button(ui_, path + ".previous", "left", ui_.say("ui.previous")))
            go(shown + count - 1);
        beside(ui_, 0);
        const ImVec2 size(ui_.width - 3 * side, side);
        const std::string title = ui_.say(message(
            "ui.item_of", {message("item." + field.name), ordinal(shown), ordinal(count - 1)}));
        paint_in(
            ui_, ImGui::GetCursorScreenPos(), size, title,
            {Face::strong, editor_.has_error_within(item_path(path, shown)) ? ui_.theme.fail : 0},
            0.5F);
        ImGui::Dummy(size);
        ui_.mark(path + ".page", title);
        beside(ui_, 0);
        if (icon_button(ui_, path + ".next", "right", ui_.say("ui.next"))) go(shown + 1);
        beside(ui_, 0);
        remove_button(path, shown);
        gap(ui_, 6);
    }

    void grid_item(const Field& field, const std::string& path, std::size_t index) {
        std::vector<const Field*> numbers;
        for (const Field& member : field.members) {
            if (member.kind != FieldKind::flag) numbers.push_back(&member);
        }
        const std::size_t across = numbers.size() <= 4 ? numbers.size() : 3;
        const float cell =
            (ui_.width - control_height(ui_)) / static_cast<float>(across) - ui_.px(4);
        const std::string item = item_path(path, index);
        for (std::size_t first = 0; first < numbers.size(); first += across) {
            const std::size_t last = std::min(first + across, numbers.size());
            const bool headed = numbers.size() > 1 && (index == 0 || numbers.size() > across);
            for (std::size_t i = first; headed && i < last; ++i) {
                if (i > first) beside(ui_, 4);
                within(ui_, cell, [&] { grid_heading(*numbers[i]); });
            }
            for (std::size_t i = first; i < last; ++i) {
                if (i > first) beside(ui_, 4);
                within(ui_, cell, [&] {
                    editor_.number_box(*numbers[i], member_path(item, numbers[i]->name), false);
                });
            }
            if (first == 0) {
                beside(ui_, 4);
                remove_button(path, index);
            }
            gap(ui_, 4);
        }
        for (const Field& member : field.members) {
            const std::string at = member_path(item, member.name);
            member.kind == FieldKind::flag ? editor_.row(member, at) : editor_.errors_at(at);
        }
    }

    void grid_heading(const Field& field) {
        const std::string key = "short." + field.name;
        const std::string name = ui_.locale->has(key) ? ui_.say(key) : ui_.say(field.label());
        const std::string unit(ui_.locale->entry_form(field.unit).symbol);
        const std::string heading = unit.empty() ? name : name + " (" + unit + ")";
        const bool fits = measure(ui_, heading, Face::small).x <= ui_.width;
        paragraph(ui_, heading, {fits ? Face::small : Face::script, ui_.theme.muted});
        gap(ui_, 4);
    }

    Ui& ui_;
    const Model& model_;
    FieldEditor editor_;
    FormRules rules_;
    int headings_ = 0;
};

}  // namespace

void draw_form(Ui& ui, const Model& model, const Fields& fields, const std::string& path,
               const std::vector<FieldError>& errors) {
    Form(ui, model, errors).object(fields, path);
}

void focus_field(Model& model, const std::string& path) {
    for (std::size_t at = path.find('['); at != std::string::npos; at = path.find('[', at + 1)) {
        model.set_view(path.substr(0, at), std::stoi(path.substr(at + 1)));
    }
    model.focus = path;
}

}  // namespace raceway::ui
