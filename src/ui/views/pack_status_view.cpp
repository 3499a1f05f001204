#include "ui/views/pack_status_view.hpp"

#include "ui/widgets/controls.hpp"
#include "ui/widgets/icons.hpp"
#include "ui/widgets/layout.hpp"
#include "ui/widgets/text.hpp"

namespace raceway::ui {
namespace {

void draw_pack_progress(Ui& ui, const PackStatus& status) {
    card(ui, "", [&] {
        paragraph(ui, ui.say(status.text), {Face::strong});
        ui.mark("packs.progress", ui.say(status.text));
        gap(ui, 10);
        Hit bar{ImGui::GetCursorScreenPos(), {ui.width, ui.px(8)}};
        bar.fill(ui, ui.theme.inset);
        ImGui::Dummy(bar.size);
        bar.size.x = std::max(bar.size.y, bar.size.x * static_cast<float>(status.progress));
        bar.fill(ui, ui.theme.accent);
    });
}

void draw_pack_failure(Ui& ui, const PackStatus& status) {
    const ImU32 colour = ui.theme.caution;
    panel(ui, {ui.theme.tint(colour, 0.08F), ui.theme.tint(colour, 0.35F)}, [&] {
        paint_icon(ui, "caution", ImGui::GetCursorScreenPos() + ImVec2(ui.px(12), ui.px(11)), 24,
                   colour);
        ImGui::Dummy({ui.px(36), 0});
        beside(ui, 0);
        within(ui, ui.width - ui.px(36), [&] {
            paragraph(ui, ui.say("browser.pack_failed"), {Face::title, colour});
            gap(ui, 6);
            paragraph(ui, ui.say(status.text));
            ui.mark("packs.failure", ui.say(status.text));
            gap(ui, 12);
            if (button(ui, "packs.retry", ui.say("browser.try_again"), Emphasis::primary))
                ui.run_later("retry");
        });
    });
    gap(ui, 12);
}

}  // namespace

void draw_pack_status(Ui& ui, const PackStatus& status) {
    status.failed ? draw_pack_failure(ui, status) : draw_pack_progress(ui, status);
}

}  // namespace raceway::ui
