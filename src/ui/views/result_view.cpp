#include "ui/views/result_view.hpp"

#include <algorithm>

#include "ui/views/exports.hpp"
#include "ui/views/sweep_view.hpp"
#include "ui/widgets/controls.hpp"
#include "ui/widgets/icons.hpp"
#include "ui/widgets/layout.hpp"
#include "ui/widgets/scene_view.hpp"
#include "ui/widgets/table.hpp"
#include "ui/widgets/text.hpp"

namespace raceway::ui {
namespace {

void check_later(Ui& ui, const std::string& designation) {
    ui.later([designation](Model& model) {
        model.set_bearing(designation);
        if (model.task().id == "select") model.show("check");
    });
}

std::vector<const Value*> values_in(const Result& result, const std::string& group) {
    std::vector<const Value*> found;
    for (const Value& value : result.values) {
        if (value.group == group) found.push_back(&value);
    }
    return found;
}

void draw_key_figure(Ui& ui, const Value& value) {
    paragraph(ui, ui.say(value.label), {Face::small, ui.theme.muted});
    gap(ui, 6);
    const Text& figure = value.value;
    const UnitForm form = ui.locale->form(figure.unit, figure.size());
    const std::string number = ui.locale->bare(figure, form);
    const float room = ui.width - measure(ui, form.symbol, Face::body).x - ui.px(5);
    Face face = Face::figure;
    if (measure(ui, number, face).x > room) face = Face::title;
    if (measure(ui, number, face).x > room) face = Face::strong;
    const ImVec2 at = ImGui::GetCursorScreenPos();
    const auto on_baseline = [&](Face of) {
        return ui.fonts[Face::figure]->Ascent - ui.fonts[of]->Ascent;
    };
    const ImVec2 size = paint(ui, at + ImVec2(0, on_baseline(face)), number, {face}, room);
    paint(ui, at + ImVec2(size.x + ui.px(5), on_baseline(Face::body)), form.symbol,
          {Face::body, ui.theme.muted});
    ImGui::Dummy(
        {ui.width, std::max(ui.fonts[Face::figure]->FontSize, on_baseline(face) + size.y)});
    ui.mark("value." + value.name, ui.say(figure));
    if (value.origin != Origin::own)
        paragraph(ui, ui.say(origin_label(value.origin)), {Face::small, ui.theme.caution});
}

void draw_value_row(Ui& ui, const Value& value) {
    std::string figure = ui.say(value.value);
    const std::string origin = ui.say(origin_label(value.origin));
    const ImVec2 at = ImGui::GetCursorScreenPos() + ImVec2(0, ui.px(5));
    const ImVec2 size = measure(ui, figure, Face::body, ui.width * 0.6F);
    paint(ui, at + ImVec2(ui.width - size.x, 0), figure, {}, ui.width * 0.6F);
    float room = ui.width - size.x - ui.px(10);
    if (!origin.empty()) {
        const ImVec2 tag = measure(ui, origin, Face::small) + ImVec2(ui.px(12), ui.px(4));
        room -= tag.x;
        const Hit badge{at + ImVec2(room + ui.px(4), -ui.px(1)), tag};
        badge.fill(ui, ui.theme.tint(ui.theme.caution, 0.14F));
        paint_in(ui, badge.at, tag, origin, {Face::small, ui.theme.caution}, 0.5F);
        figure += " (" + origin + ")";
    }
    const float height = paint(ui, at, ui.say(value.label), {Face::body, ui.theme.muted}, room).y;
    ImGui::Dummy({ui.width, std::max(height, size.y) + ui.px(10)});
    ui.mark("value." + value.name, figure);
}

void draw_groups(Ui& ui, const Result& result) {
    std::vector<std::string> groups = result.groups();
    std::erase(groups, "key");
    card_grid(ui, groups.size(), 320, [&](std::size_t i) {
        card_heading(ui, ui.say("group." + groups[i]));
        for (const Value* value : values_in(result, groups[i])) {
            rule(ui);
            draw_value_row(ui, *value);
        }
    });
}

void draw_figures(Ui& ui, const Result& result) {
    const auto draw = [&](const Figure& figure) {
        heading_with_export(ui, figure);
        const std::string picked = draw_figure(ui, figure);
        if (!picked.empty()) check_later(ui, picked);
        if (figure.caption.empty()) return;
        gap(ui, 8);
        std::string caption = ui.say(figure.caption);
        if (!figure.hint.empty()) caption += " " + ui.say(figure.hint);
        paragraph(ui, caption, {Face::small, ui.theme.muted});
    };
    std::vector<const Figure*> abreast;
    for (const Figure& figure : result.figures) {
        if (figure.wide) card(ui, "", [&] { draw(figure); });
        if (!figure.wide && figure.name != "sweep") abreast.push_back(&figure);
    }
    card_grid(ui, abreast.size(), 340, [&](std::size_t i) { draw(*abreast[i]); });
}

/// Adds the bearing to those compared, or takes it away.
void tick_later(Ui& ui, const std::string& designation) {
    ui.later([designation](Model& model) {
        Node& compared = model.edit().make("compare");
        const auto is_it = [&](const Node& item) { return item["bearing"].text == designation; };
        if (std::erase_if(compared.children, is_it) == 0 && compared.children.size() < 4) {
            compared.push({}).set("bearing", Node::of_typed(designation));
        }
    });
}

void draw_tables(Ui& ui, const Model& model, bool offering) {
    for (const Table& table : model.result().tables) {
        if (table.rows.empty() || (table.offers_bearings || table.name == "comparison") != offering)
            continue;
        if (table.name == "sweep") continue;
        const Part* part = model.bearing().part;
        const std::string marked = part ? unique_designation(*part) : "";
        TableOptions options{.first_rows = table.sideways ? 40U : 12U, .marked = marked};
        if (table.offers_bearings && find_field(model.analysis().fields, "compare")) {
            options.on_tick = [&](std::size_t row) {
                tick_later(ui, table.rows[row].front().text);
            };
            for (const Node& item : model.draft()["compare"].children)
                options.ticked.push_back(item["bearing"].text);
        }
        card(ui, "", [&] {
            heading_with_export(ui, table);
            const auto row = table.sideways ? draw_table(ui, model, table.turned(), options)
                                            : draw_table(ui, model, table, options);
            if (row) check_later(ui, table.rows[*row].front().text);
        });
    }
}

void draw_line(Ui& ui, const std::string& id, std::string_view icon, ImU32 colour, const Text& text,
               Pen pen) {
    const ImVec2 at = ImGui::GetCursorScreenPos() + ImVec2(0, ui.px(4));
    paint_icon(ui, icon, at + ImVec2(ui.px(8), ui.fonts[pen.face]->FontSize / 2), 16, colour);
    const float height =
        paint(ui, at + ImVec2(ui.px(26), 0), ui.say(text), pen, ui.width - ui.px(26)).y;
    ImGui::Dummy({ui.width, height + ui.px(9)});
    ui.mark(id, ui.say(text));
}

void draw_working(Ui& ui, const Model& model) {
    if (!fold(ui, model, "working", ui.say("ui.working"))) return;
    int index = 0;
    for (const Step& step : model.result().steps) {
        gap(ui, 10);
        rule(ui);
        gap(ui, 10);
        paragraph(ui, ui.say(step.title), {Face::small_strong});
        gap(ui, 7);
        const std::string equation = ui.locale->in_si().rich(step.equation());
        paragraph(ui, equation);
        ui.mark("step." + std::to_string(index++), equation);
        gap(ui, 7);
        paragraph(ui, ui.say(step.source), {Face::small, ui.theme.muted});
    }
}

}  // namespace

void draw_result(Ui& ui, const Model& model) {
    const Result& result = model.result();
    const std::vector<const Value*> keys = values_in(result, "key");
    card_grid(ui, keys.size(), 150, [&](std::size_t i) { draw_key_figure(ui, *keys[i]); });
    const bool choosing = model.task().id == "select";
    if (choosing) draw_tables(ui, model, true);
    const bool compact = model.settings().compact;
    if (!compact) draw_figures(ui, result);
    if (result.checks.size() > 1) {
        card(ui, ui.say("ui.checks"), [&] {
            for (const Check& check : result.checks) {
                draw_line(ui, "check." + check.id, status_name(check.status),
                          ui.theme.of(check.status), check.message, {});
            }
        });
    }
    draw_tables(ui, model, false);
    if (!compact || keys.empty()) draw_groups(ui, result);
    if (!choosing && !compact) draw_tables(ui, model, true);
    if (!compact) draw_sweep(ui, model);
    if (!result.notes.empty()) {
        card(ui, ui.say("ui.notes"), [&] {
            for (const Note& note : result.notes) {
                draw_line(ui, "note." + note.id, "info", ui.theme.muted, note.message,
                          {Face::body, ui.theme.muted});
            }
        });
    }
    if (!result.steps.empty()) card(ui, "", [&] { draw_working(ui, model); });
}

}  // namespace raceway::ui
