#include "ui/views/menus.hpp"

#include <imgui_internal.h>

#include <algorithm>

#include "base/json.hpp"
#include "base/spelling.hpp"
#include "io/link.hpp"
#include "ui/widgets/controls.hpp"
#include "ui/widgets/layout.hpp"
#include "ui/widgets/text.hpp"

namespace raceway::ui {
namespace {

Picked menu_button(Ui& ui, const std::string& id, const std::vector<Choice>& choices) {
    if (icon_button(ui, id, id, ui.say("ui." + id))) ImGui::OpenPopup(id.c_str());
    return menu(ui, id, choices, "");
}

Choice command(const Ui& ui, const std::string& id, bool possible = true) {
    return {id, ui.say("ui." + id), possible ? "" : ui.say("ui.nothing_to_do")};
}

void draw_file_menu(Ui& ui, bool with_undo) {
    const History& history = ui.workbench->history();
    std::vector<Choice> choices{command(ui, "open"), command(ui, "save"), command(ui, "report"),
                                command(ui, "link")};
    if (with_undo)
        choices.insert(choices.end(), {command(ui, "undo", history.can_undo()),
                                       command(ui, "redo", history.can_redo())});
    if (!history.now().parts->children.empty()) choices.push_back(command(ui, "forget_parts"));
    const std::vector<std::string> recent = ImGui::IsPopupOpen("file")
                                                ? ui.workbench->platform().recent_files()
                                                : std::vector<std::string>{};
    for (std::size_t i = 0; i < recent.size(); ++i) {
        choices.push_back({"recent." + std::to_string(i), ui.say(literal(recent[i])), "",
                           i == 0 ? ui.say("ui.recent") : ""});
    }
    if (const Picked picked = menu_button(ui, "file", choices)) ui.run_later(*picked);
}

void draw_settings_menu(Ui& ui, const Model& model, bool dark) {
    std::vector<Choice> choices;  // each id is "SETTING.VALUE"
    const auto add = [&](const std::string& setting, std::span<const std::string_view> values,
                         std::string_view current) {
        for (const std::string_view value : values) {
            const std::string id = setting + "." + std::string(value);
            choices.push_back({id, ui.say("setting." + id), "",
                               value == values.front() ? ui.say("setting." + setting) : "",
                               value == current});
        }
    };
    add("lang", languages, model.settings().language);
    add("units", unit_system_names,
        unit_system_names.at(static_cast<std::size_t>(model.settings().units)));
    add("theme", std::array<std::string_view, 2>{"light", "dark"}, dark ? "dark" : "light");
    if (ui.workbench->platform().has_plain_view())
        choices.push_back({"plain", ui.say("ui.plain_view"), "", ui.say("setting.view")});
    const Picked picked = menu_button(ui, "settings", choices);
    if (!picked) return;
    ui.commands.emplace_back([id = *picked](Workbench& workbench) {
        if (id == "plain") return workbench.platform().show_plain_view();
        const std::string name = id.substr(0, id.find('.'));
        workbench.set_option(name, id.substr(name.size() + 1));
        workbench.platform().keep_setting(name, id.substr(name.size() + 1));
    });
}

}  // namespace

float menus_width(const Ui& ui, const Model& model, bool narrow) {
    return control_height(ui) * (model.settings().compact ? 1 : (narrow ? 2 : 4));
}

void draw_menus(Ui& ui, const Model& model, bool narrow, bool dark) {
    const History& history = ui.workbench->history();
    for (const std::string id : {"undo", "redo"}) {
        if (narrow) break;
        const bool possible = id == "undo" ? history.can_undo() : history.can_redo();
        if (icon_button(ui, id, id, ui.say("ui." + id), possible)) ui.run_later(id);
        beside(ui, 0);
    }
    if (!model.settings().compact) {
        draw_file_menu(ui, narrow);
        beside(ui, 0);
    }
    draw_settings_menu(ui, model, dark);
}

void take_shortcuts(Ui& ui) {
    const auto pressed = [](ImGuiKeyChord key) {
        return ImGui::IsKeyChordPressed(ImGuiMod_Shortcut | key);
    };
    if (pressed(ImGuiKey_O)) ui.run_later("open");
    if (pressed(ImGuiKey_S)) ui.run_later("save");
    // A field that is being edited has an undo of its own.
    if (!ImGui::IsAnyItemActive() && pressed(ImGuiKey_Z)) ui.run_later("undo");
    if (!ImGui::IsAnyItemActive() && (pressed(ImGuiKey_Y) || pressed(ImGuiMod_Shift | ImGuiKey_Z)))
        ui.run_later("redo");
    const char* clipboard = pressed(ImGuiKey_V) ? ImGui::GetClipboardText() : nullptr;
    if (!clipboard) return;
    std::string text = clipboard;
    // Rows of a spreadsheet, a link or a case are meant for no single field.
    if (split(text, '\n').size() < 2 && !has_link(text) && !text.starts_with('{')) return;
    ImGui::ClearActiveID();
    ui.commands.emplace_back([text = std::move(text)](Workbench& workbench) {
        workbench.open_file({"", text});
    });
}

void draw_case_bar(Ui& ui, const Model& model) {
    const Project& project = ui.workbench->history().now();
    within(ui, ui.width - control_height(ui) - ui.px(4), [&] {
        const Text unnamed = message("ui.case", {exact(static_cast<double>(project.current + 1))});
        const Picked typed = text_box(
            ui, "@name",
            {.text = model.draft()["@name"].text,
             .hint = ui.say(unnamed),
             .unit = project.cases.size() > 1 ? std::to_string(project.current + 1) + " / " +
                                                    std::to_string(project.cases.size())
                                              : "",
             .take_focus = model.focus == "@name"});
        tooltip(ui, ui.say("ui.case_name"));
        if (typed) ui.set_draft_later("@name", Node::of_typed(*typed));
    });
    beside(ui, 4);
    std::vector<Choice> choices{command(ui, "new"), command(ui, "copy"), command(ui, "delete")};
    for (std::size_t i = 0; i < project.cases.size(); ++i) {
        choices.push_back({"case." + std::to_string(i), ui.say(ui.workbench->case_name(i)), "",
                           i == 0 ? ui.say("ui.cases") : "", i == project.current});
    }
    if (const Picked picked = menu_button(ui, "cases", choices)) ui.run_later(*picked);
    gap(ui, 10);
}

void draw_notice(Ui& ui, const Model& model) {
    if (model.notice.text.empty()) return;
    const ImU32 colour = ui.theme.of(model.notice.status);
    const std::string text = ui.say(model.notice.text);
    const float wrap = ui.width - control_height(ui) - ui.px(40);
    const ImVec2 at = ImGui::GetCursorScreenPos();
    const float text_height = measure(ui, text, Face::body, wrap).y;
    const ImVec2 size(ui.width, text_height + ui.px(22));
    ImGui::GetWindowDrawList()->AddRectFilled(at, at + size, ui.theme.tint(colour, 0.14F));
    paint(ui, at + ImVec2(ui.px(16), ui.px(11)), text, {}, wrap);
    ui.mark("notice", text, at, size);
    ImGui::SetCursorScreenPos(at + ImVec2(size.x - control_height(ui) - ui.px(12), ui.px(4)));
    if (icon_button(ui, "notice.close", "close", ui.say("ui.close")))
        ui.later([](Model& changed) { changed.notice = {}; });
    ImGui::SetCursorScreenPos(at + ImVec2(0, size.y));
}

}  // namespace raceway::ui
