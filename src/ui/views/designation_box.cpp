#include "ui/views/designation_box.hpp"

#include <imgui_internal.h>
#include <imgui_stdlib.h>

#include "bearing/kind.hpp"
#include "catalogue/designation.hpp"
#include "ui/widgets/controls.hpp"
#include "ui/widgets/icons.hpp"
#include "ui/widgets/text.hpp"

namespace raceway::ui {
namespace {

constexpr std::size_t most_completions = 8;

/// Selection has no use for a part number, and the list of all parts does not show one.
void choose_later(Ui& ui, const std::string& designation) {
    ui.later([designation](Model& model) {
        model.type_designation(designation);
        if (model.page().id == "select") model.show("check");
        if (model.page().id == "browse") model.show("lookup");
    });
}

Text size_of(const Part& part) {
    const Row& row = part.row;
    if (kind_of(part).movement == Movement::sliding) {
        return formula("{0} × {1} × {2}", {exact(part.width_mm), exact(row.number("height_mm")),
                                           exact(row.number("length_mm"), Unit::mm)});
    }
    if (!row.text("thread").empty()) {
        return formula("Ø{0}, {1}", {exact(part.bore_mm, Unit::mm), literal(row.text("thread"))});
    }
    return formula("{0} × {1} × {2}",
                   {exact(part.bore_mm), exact(part.outside_mm), exact(part.width_mm, Unit::mm)});
}

}  // namespace

void DesignationBox::find_completions(const Catalogue& listing, std::string_view text) {
    completions_.clear();
    for (const Part* part : complete(listing, text, most_completions))
        completions_.push_back({unique_designation(*part), size_of(*part)});
    const bool finished = completions_.size() == 1 && decode(listing, text).ok();
    if (finished) completions_.clear();
    highlighted_ = -1;
}

void DesignationBox::draw(Ui& ui, const Model& model) {
    std::string text = model.boxed_designation();
    const Hit box{ImGui::GetCursorScreenPos(),
                  {ui.width, ui.fonts[Face::strong]->FontSize + 2 * ui.px(9)}};
    box.fill(ui, ui.theme.page);
    paint_icon(ui, "search", box.at + ImVec2(ui.px(18), box.size.y / 2), 16, ui.theme.muted);
    ImGui::SetCursorScreenPos(box.at + ImVec2(ui.px(30), 0));
    ImGui::SetNextItemWidth(ui.width - ui.px(30));
    ImGui::PushFont(ui.fonts[text.empty() ? Face::body : Face::strong]);
    ImGui::PushStyleVar(ImGuiStyleVar_FrameBorderSize, 0);
    ImGui::PushStyleVar(ImGuiStyleVar_FramePadding, {ui.px(4), ui.px(9)});
    ImGui::PushStyleColor(ImGuiCol_FrameBg, 0);
    if (model.focus == "bearing") ImGui::SetKeyboardFocusHere();
    const auto on_arrow = [](ImGuiInputTextCallbackData* data) {
        *static_cast<int*>(data->UserData) += data->EventKey == ImGuiKey_DownArrow ? 1 : -1;
        return 0;
    };
    const std::string hint =
        ui.say(model.bearing().is_entered() && !model.ignores_bearing() ? "ui.own_part_hint"
                                                                        : "ui.designation_hint");
    const bool entered = ImGui::InputTextWithHint("##bearing", hint.c_str(), &text,
                                                  ImGuiInputTextFlags_AutoSelectAll |
                                                      ImGuiInputTextFlags_EnterReturnsTrue |
                                                      ImGuiInputTextFlags_CallbackHistory,
                                                  on_arrow, &highlighted_);
    ImGui::PopStyleColor();
    ImGui::PopStyleVar(2);
    ImGui::PopFont();
    ui.fonts.want(Face::strong, text);
    ui.fonts.want(Face::body, hint);
    ui.mark("bearing", text);
    const bool active = ImGui::IsItemActive();
    const bool unknown = !model.bearing().part && !model.is_waiting() &&
                         model.page().id != "select" && !model.ignores_bearing();
    box.frame(ui, ui.theme.field_border);
    if (active || unknown) {
        ImGui::GetWindowDrawList()->AddRect(box.at, box.at + box.size,
                                            active ? ui.theme.accent : ui.theme.fail, ui.px(6), 0,
                                            ui.px(2));
    }

    if (text != model.boxed_designation()) {
        ui.later([text](Model& changed) { changed.type_designation(text); });
        find_completions(model.listing(), text);
    }
    highlighted_ = ImClamp(highlighted_, -1, static_cast<int>(completions_.size()) - 1);
    const Completion* chosen = nullptr;
    if (entered && highlighted_ >= 0)
        chosen = &completions_[static_cast<std::size_t>(highlighted_)];
    if (entered && !chosen && !completions_.empty() && !decode(model.listing(), text).ok()) {
        chosen = &completions_.front();
    }
    const bool open = !entered && (active || list_hovered_) && !completions_.empty();
    if (open) chosen = draw_completions(ui, box.at + ImVec2(0, box.size.y + ui.px(4)));
    if (chosen || entered) {
        choose_later(ui, chosen ? chosen->designation : text);
        list_hovered_ = false;
    }
    if (chosen || !open) completions_.clear();
}

const DesignationBox::Completion* DesignationBox::draw_completions(Ui& ui, ImVec2 at) {
    const float width =
        std::min(std::max(ui.width, ui.px(320)), ImGui::GetIO().DisplaySize.x - at.x - ui.px(8));
    const ImVec2 row(width - 2 * ui.px(5), ui.px(32));
    ImGui::SetNextWindowPos(at);
    ImGui::SetNextWindowSize(
        {width, row.y * static_cast<float>(completions_.size()) + 2 * ui.px(5)});
    ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, {ui.px(5), ui.px(5)});
    ImGui::PushStyleVar(ImGuiStyleVar_WindowRounding, ui.px(8));
    ImGui::PushStyleVar(ImGuiStyleVar_WindowBorderSize, ui.hairline());
    ImGui::PushStyleColor(ImGuiCol_WindowBg, ui.theme.card);
    ImGui::Begin("completions", nullptr,
                 ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_NoMove | ImGuiWindowFlags_NoNav |
                     ImGuiWindowFlags_NoFocusOnAppearing);
    ImGui::PopStyleColor();
    ImGui::PopStyleVar(3);
    ImGui::BringWindowToDisplayFront(ImGui::GetCurrentWindow());
    list_hovered_ = ImGui::IsMouseHoveringRect(at, at + ImGui::GetWindowSize(), false);
    const Completion* clicked = nullptr;
    int index = 0;
    for (const Completion& each : completions_) {
        const Hit area = hit(ui, "completion." + each.designation, each.designation, row);
        const bool pointed = ImGui::IsMouseHoveringRect(area.at, area.at + row);
        if (index++ == highlighted_ || pointed) area.fill(ui, ui.theme.inset);
        const ImVec2 inset(ui.px(9), 0);
        paint_in(ui, area.at + inset, row, each.designation, {Face::strong});
        paint_in(ui, area.at, row - inset, ui.say(each.size), {Face::small, ui.theme.muted}, 1);
        if (pointed && ImGui::IsMouseClicked(ImGuiMouseButton_Left)) clicked = &each;
    }
    ImGui::End();
    return clicked;
}

}  // namespace raceway::ui
