#pragma once

#include <imgui.h>

#include <cmath>
#include <map>
#include <string>
#include <vector>

#include "ui/fonts.hpp"
#include "ui/table_layout.hpp"
#include "ui/theme.hpp"
#include "ui/workbench.hpp"

namespace raceway::ui {

/// Something a frame showed; see App::probe_json.
struct Shown {
    std::string id;
    std::string text;
    ImVec2 at;
    ImVec2 size;
    ImVec4 clip;
};

/// What every view and widget draws with. Lengths in code are CSS pixels, converted by px().
struct Ui {
    Theme theme{};
    Fonts fonts;
    float scale = 0;
    const Locale* locale = nullptr;
    const Workbench* workbench = nullptr;
    float width = 0;        ///< of the column being filled, in device pixels
    double grabbed_at = 0;  ///< the value that a drag began with
    std::vector<Action> actions;
    std::vector<std::function<void(Workbench&)>> commands;  ///< run after the actions
    std::vector<Shown> shown;
    std::map<std::string, TableLayout> tables;  ///< dropped when the result or the fonts change

    [[nodiscard]] float px(float css) const { return std::round(css * scale); }
    [[nodiscard]] float hairline() const { return std::max(1.0F, std::floor(scale)); }
    [[nodiscard]] std::string say(const Text& text) const { return locale->rich(text); }
    [[nodiscard]] std::string say(std::string_view key) const { return (*locale)(key); }

    /// Leaves a change to be applied after the frame.
    void later(Action action) { actions.push_back(std::move(action)); }
    /// See Workbench::run.
    void run_later(std::string command);
    void set_view_later(std::string key, int value);
    void set_draft_later(std::string path, Node value);
    /// Records the last ImGui item.
    void mark(std::string id, std::string_view rich);
    void mark(std::string id, std::string_view rich, ImVec2 at, ImVec2 size);
};

}  // namespace raceway::ui
