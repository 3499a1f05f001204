#include "ui/views/shell.hpp"

#include <algorithm>

#include "cases/case.hpp"
#include "ui/views/form.hpp"
#include "ui/views/menus.hpp"
#include "ui/views/pack_status_view.hpp"
#include "ui/views/result_view.hpp"
#include "ui/views/sweep_view.hpp"
#include "ui/widgets/controls.hpp"
#include "ui/widgets/icons.hpp"
#include "ui/widgets/layout.hpp"
#include "ui/widgets/text.hpp"

namespace raceway::ui {
namespace {

constexpr float header_height = 56;
constexpr float one_column_below = 700;
constexpr float rail_width = 92;

void show_later(Ui& ui, std::string_view id) {
    ui.later([id = std::string(id)](Model& model) { model.show(id); });
}

/// Fills a rectangle in the card colour, with a line along its bottom and right.
void backdrop(const Ui& ui, ImVec2 at, ImVec2 size) {
    ImDrawList* list = ImGui::GetWindowDrawList();
    list->AddRectFilled(at, at + size + ImVec2(ui.hairline(), ui.hairline()), ui.theme.border);
    list->AddRectFilled(at, at + size, ui.theme.card);
}

void draw_task_rail(Ui& ui, const Model& model) {
    for (const Task& task : tasks()) {
        if (!model.offers(task)) continue;
        const std::string id = "task." + std::string(task.id);
        const bool on = &task == &model.task();
        const Hit area = hit(ui, id, ui.say(id), {ui.width, ui.px(58)});
        if (on || area.hovered)
            area.fill(ui, on ? ui.theme.tint(ui.theme.accent, 0.12F) : ui.theme.inset);
        const ImU32 colour = on ? ui.theme.accent : ui.theme.muted;
        paint_icon(ui, task.id, area.at + ImVec2(area.size.x / 2, ui.px(20)), 21, colour);
        paint_in(ui, area.at + ImVec2(0, ui.px(34)), {area.size.x, ui.px(18)}, ui.say(id),
                 {on ? Face::small_strong : Face::small, colour}, 0.5F);
        if (area.pressed) show_later(ui, task.id);
        gap(ui, 2);
    }
}

/// Icons in a row, of which the current one also has its name.
void draw_task_tabs(Ui& ui, const Model& model) {
    const std::string current = ui.say("task." + std::string(model.task().id));
    const float name_width = measure(ui, current, Face::small_strong).x + ui.px(6);
    const float each = std::floor(
        (ui.width - name_width) /
        static_cast<float>(std::count_if(tasks().begin(), tasks().end(),
                                         [&](const Task& task) { return model.offers(task); })));
    for (const Task& task : tasks()) {
        if (!model.offers(task)) continue;
        const std::string id = "task." + std::string(task.id);
        const bool on = &task == &model.task();
        if (&task != tasks().data()) beside(ui, 0);
        const Hit area = hit(ui, id, ui.say(id), {each + (on ? name_width : 0), ui.px(36)});
        if (!on) tooltip(ui, ui.say(id));
        if (on) area.fill(ui, ui.theme.tint(ui.theme.accent, 0.12F));
        const ImU32 colour = on ? ui.theme.accent : ui.theme.muted;
        paint_icon(ui, task.id, area.at + ImVec2(each / 2, area.size.y / 2), 20, colour);
        if (on)
            paint_in(ui, area.at + ImVec2(each / 2 + ui.px(14), 0), area.size, current,
                     {Face::small_strong, colour});
        if (area.pressed) show_later(ui, task.id);
    }
}

void draw_page_tabs(Ui& ui, const Model& model) {
    std::vector<Choice> choices;
    for (const Page& page : model.task().pages) {
        if (model.offers(page))
            choices.push_back({std::string(page.id), ui.say("page." + std::string(page.id))});
    }
    if (choices.size() < 2 || model.settings().compact) return;
    if (const Picked picked = segmented(ui, "page", choices, model.page().id))
        show_later(ui, *picked);
    gap(ui, 16);
}

void draw_examples(Ui& ui, const Model& model) {
    std::vector<Choice> choices;
    for (const std::string_view name : model.page().examples) {
        if (model.offers_example(name))
            choices.push_back({std::string(name), ui.say("example." + std::string(name))});
    }
    if (choices.empty() || model.settings().compact) return;
    if (const Picked picked = dropdown(ui, "example", choices, "", ui.say("ui.examples"))) {
        ui.later([name = *picked](Model& changed) { (void)changed.open(example_case(name)); });
    }
    gap(ui, 16);
}

/// Each page scrolls on its own.
std::string region_id(const char* region, const Model& model) {
    return region + std::string(model.page().id);
}

}  // namespace

void Shell::draw_header(Ui& ui, const Model& model, bool narrow, bool dark) {
    const float height = ui.px(header_height);
    const float margin = ui.px(narrow ? 12 : 16);
    paint_icon(ui, "logo", {narrow ? ui.px(26) : ui.px(rail_width / 2), height / 2}, 28,
               ui.theme.accent);
    if (!narrow) paint_in(ui, {ui.px(rail_width - 14), 0}, {0, height}, "Raceway", {Face::title});
    const float left = ui.px(narrow ? 50 : 190);
    const float right = ui.width - margin - menus_width(ui, model, narrow);
    ImGui::SetCursorScreenPos({left, ui.px(10)});
    within(ui, std::min(right - left - ui.px(8), ui.px(440)),
           [&] { designation_.draw(ui, model); });
    ImGui::SetCursorScreenPos({right, std::floor((height - control_height(ui)) / 2)});
    draw_menus(ui, model, narrow, dark);
}

void Shell::draw_inputs(Ui& ui, const Model& model) const {
    if (!model.settings().compact) draw_case_bar(ui, model);
    draw_page_tabs(ui, model);
    if (model.page().id == "browse") return browser_.draw_filter(ui, model);
    if (model.page().id == "lookup") return draw_order_code(ui, model);
    draw_examples(ui, model);
    if (model.has_stand_in() ||
        (model.has_starter_duty() && find_field(model.analysis().fields, "duty"))) {
        paragraph(ui, ui.say(model.has_stand_in() ? "ui.stand_in" : "ui.starter_duty"),
                  {Face::small, ui.theme.muted});
        gap(ui, 14);
    }
    draw_form(ui, model, model.analysis().fields, "", model.result().errors);
}

void Shell::draw_results(Ui& ui, const Model& model) const {
    if (model.page().id == "browse") {
        // The list needs no pack, and must not jump when one arrives.
        if (model.is_waiting() && model.pack_status().failed)
            draw_pack_status(ui, model.pack_status());
        browser_.draw_list(ui, model);
    } else if (model.is_waiting() || model.is_calculating() || model.was_cancelled()) {
        model.is_waiting() ? draw_pack_status(ui, model.pack_status()) : draw_progress(ui, model);
        // The field being typed in must stay while its sweep is worked out.
        if (model.state().sweeps()) draw_sweep(ui, model);
    } else {
        draw_verdict(ui, model);
        draw_result(ui, model);
    }
    paragraph(ui, ui.say("ui.footer"), {Face::small, ui.theme.muted});
}

void Shell::draw_two_columns(Ui& ui, const Model& model, ImVec2 size) const {
    const ImVec2 origin = ImGui::GetCursorScreenPos();
    const ImVec2 rail(ui.px(rail_width), size.y);
    const ImVec2 inputs(std::floor(std::clamp(size.x * 0.28F, ui.px(300), ui.px(380))), size.y);
    if (!model.settings().compact) {
        backdrop(ui, origin, rail);
        scroller(ui, "tasks", rail, 6, [&] { draw_task_rail(ui, model); });
        ImGui::SameLine(0, ui.hairline());
    }
    backdrop(ui, ImGui::GetCursorScreenPos(), inputs);
    scroller(ui, region_id("inputs", model).c_str(), inputs, 16, [&] { draw_inputs(ui, model); });
    ImGui::SameLine(0, ui.hairline());
    scroller(
        ui, region_id("results", model).c_str(), {size.x - ImGui::GetCursorScreenPos().x, size.y},
        18, [&] { within(ui, std::min(ui.width, ui.px(1280)), [&] { draw_results(ui, model); }); });
}

void Shell::draw_one_column(Ui& ui, const Model& model, ImVec2 size) const {
    const float top = ImGui::GetCursorScreenPos().y;
    const bool to_results = model.page().id != "browse" && draw_verdict_strip(ui, model);
    size.y -= ImGui::GetCursorScreenPos().y - top;
    scroller(ui, region_id("column", model).c_str(), size, 12, [&] {
        card(ui, "", [&] { draw_inputs(ui, model); });
        if (to_results) ImGui::SetScrollY(ImGui::GetCursorPosY() - ui.px(10));
        draw_results(ui, model);
    });
}

void Shell::draw(Ui& ui, const Model& model, bool dark) {
    const ImVec2 screen = ImGui::GetIO().DisplaySize;
    ImGui::SetNextWindowPos({0, 0});
    ImGui::SetNextWindowSize(screen);
    ImGui::Begin("Raceway", nullptr,
                 ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_NoMove |
                     ImGuiWindowFlags_NoScrollWithMouse | ImGuiWindowFlags_NoBringToFrontOnFocus);
    ui.width = screen.x;
    take_shortcuts(ui);
    if (model.page().id == "browse") browser_.update(model);
    const bool narrow = screen.x < ui.px(one_column_below);
    const bool task_tabs = narrow && !model.settings().compact;
    const float top = ui.px(header_height + (task_tabs ? 40 : 0));
    backdrop(ui, {0, 0}, {screen.x, top});
    draw_header(ui, model, narrow || model.settings().compact, dark);
    if (task_tabs) {
        ImGui::SetCursorScreenPos({ui.px(12), ui.px(header_height)});
        within(ui, screen.x - ui.px(24), [&] { draw_task_tabs(ui, model); });
    }
    ImGui::SetCursorScreenPos({0, top + ui.hairline()});
    draw_notice(ui, model);
    const ImVec2 body(screen.x, std::max(1.0F, screen.y - ImGui::GetCursorScreenPos().y));
    narrow ? draw_one_column(ui, model, body) : draw_two_columns(ui, model, body);
    ImGui::End();
}

}  // namespace raceway::ui
