#include "ui/app.hpp"

#include <utility>

#include "base/json.hpp"
#include "ui/views/shell.hpp"

namespace raceway::ui {
namespace {

Node numbers(std::initializer_list<float> values) {
    Node array;
    for (const float value : values) array.push(Node::of_number(value));
    return array;
}

}  // namespace

struct App::State {
    Workbench& workbench;
    Ui ui{.locale = &workbench.model().locale(), .workbench = &workbench};
    Shell shell;
    bool dark = false;
    unsigned revision = 0;  ///< of the model, when its tables were laid out
};

App::App(Workbench& workbench) : state_(new State{workbench}) {}

App::~App() = default;

bool App::prepare(float pixel_ratio) {
    State& state = *state_;
    Ui& ui = state.ui;
    state.workbench.update();
    const Model& model = state.workbench.model();
    if (std::exchange(state.revision, model.revision()) != model.revision()) ui.tables.clear();
    const ThemeChoice choice = model.settings().theme;
    state.dark = choice == ThemeChoice::automatic ? state.workbench.platform().prefers_dark()
                                                  : choice == ThemeChoice::dark;
    ui.theme = make_theme(state.dark, model.settings().accent);
    apply_style(ui.theme, pixel_ratio);
    if (pixel_ratio == ui.scale && !ui.fonts.is_stale()) return false;
    ui.scale = pixel_ratio;
    for (const std::string& name : ui.fonts.build(pixel_ratio))
        state.workbench.platform().fetch_language_file(name);
    ui.tables.clear();
    return true;
}

void App::draw() {
    State& state = *state_;
    state.ui.shown.clear();
    Workbench& workbench = state.workbench;
    state.shell.draw(state.ui, workbench.model(), state.dark);
    if (!workbench.model().focus.empty()) workbench.change().focus.clear();
    for (const Action& action : std::exchange(state.ui.actions, {})) action(workbench.change());
    for (const auto& command : std::exchange(state.ui.commands, {})) command(workbench);
}

bool App::wants_frame() const { return state_->workbench.has_changes() || lacks_glyphs(); }

bool App::lacks_glyphs() const { return state_->ui.fonts.is_stale(); }

std::string App::probe_json() const {
    Node probe;
    Node& items = probe.set("items", Node::array());
    for (const Shown& shown : state_->ui.shown) {
        Node& item = items.push({});
        item.set("id", Node::of_string(shown.id));
        item.set("text", Node::of_string(shown.text));
        item.set("rect", numbers({shown.at.x, shown.at.y, shown.size.x, shown.size.y}));
        item.set("clip", numbers({shown.clip.x, shown.clip.y, shown.clip.z, shown.clip.w}));
    }
    return write_json(probe);
}

}  // namespace raceway::ui
