#include "ui/views/form.hpp"
#include "ui/views/result_view.hpp"
#include "ui/widgets/controls.hpp"
#include "ui/widgets/icons.hpp"
#include "ui/widgets/layout.hpp"
#include "ui/widgets/text.hpp"

namespace raceway::ui {
namespace {

constexpr std::size_t most_errors = 6;

void draw_suggestions(Ui& ui, const std::vector<std::string>& designations) {
    if (designations.empty()) return;
    gap(ui, 10);
    paragraph(ui, ui.say("ui.suggestions"), {Face::small, ui.theme.muted});
    float used = ui.width;
    for (const std::string& designation : designations) {
        const float width = button_width(ui, designation) + ui.px(6);
        used += width;
        if (used <= ui.width) {
            beside(ui, 6);
        } else {
            used = width;
            gap(ui, 6);
        }
        if (button(ui, "suggestion." + designation, designation)) {
            ui.later([designation](Model& model) { model.set_bearing(designation); });
        }
    }
}

void draw_errors(Ui& ui, const Result& result) {
    for (std::size_t i = 0; i < std::min(result.errors.size(), most_errors); ++i) {
        const FieldError& error = result.errors[i];
        const std::string text = ui.say(error.message);
        gap(ui, 6);
        const Hit area = hit(ui, "problem." + std::to_string(i), text,
                             {ui.width, measure(ui, text, Face::body, ui.width).y});
        paint(ui, area.at, text, {Face::body, area.hovered ? ui.theme.accent : 0}, ui.width);
        if (area.pressed)
            ui.later([path = error.field](Model& model) { focus_field(model, path); });
    }
}

std::string verdict_word(const Ui& ui, const Result& result) {
    return result.ok() ? ui.say(status_label(result.verdict())) : ui.say("ui.errors");
}

struct StripHeading {
    std::string word;
    std::string_view icon;
    ImU32 colour = 0;
};

StripHeading strip_heading(const Ui& ui, const Model& model) {
    if (model.is_waiting()) {
        const PackStatus packs = model.pack_status();
        if (packs.failed) return {ui.say("browser.pack_failed"), "caution", ui.theme.caution};
        return {ui.say(packs.text), "info", ui.theme.accent};
    }
    const Result& result = model.result();
    if (result.ok() && !result.governing())
        return {ui.say("ui.to_results"), "info", ui.theme.accent};
    const Status status = result.ok() ? result.verdict() : Status::fail;
    return {verdict_word(ui, result), status_name(status), ui.theme.of(status)};
}

}  // namespace

void draw_verdict(Ui& ui, const Model& model) {
    const Result& result = model.result();
    const Check* governing = result.governing();
    if (result.ok() && !governing) {
        paragraph(ui, ui.say(result.subject), {Face::title});
        ui.mark("subject", ui.say(result.subject));
        return gap(ui, 14);
    }
    const Status status = result.ok() ? result.verdict() : Status::fail;
    const ImU32 colour = ui.theme.of(status);
    panel(ui, {ui.theme.tint(colour, 0.08F), ui.theme.tint(colour, 0.35F)}, [&] {
        paint_icon(ui, result.ok() ? status_name(status) : "caution",
                   ImGui::GetCursorScreenPos() + ImVec2(ui.px(12), ui.px(11)), 24, colour);
        ImGui::Dummy({ui.px(36), 0});
        beside(ui, 0);
        within(ui, ui.width - ui.px(36), [&] {
            paragraph(ui, verdict_word(ui, result), {Face::title, colour});
            ui.mark("verdict", verdict_word(ui, result));
            if (governing) {
                gap(ui, 6);
                paragraph(ui, ui.say(governing->message));
                ui.mark("governing", ui.say(governing->message));
                gap(ui, 6);
                paragraph(ui, ui.say(result.subject), {Face::small, ui.theme.muted});
                ui.mark("subject", ui.say(result.subject));
            }
            draw_errors(ui, result);
            draw_suggestions(ui, result.suggestions);
        });
    });
    gap(ui, 12);
}

bool draw_verdict_strip(Ui& ui, const Model& model) {
    const Result& result = model.result();
    const auto [word, icon, colour] = strip_heading(ui, model);
    const Hit area = hit(ui, "strip", word, {ui.width, ui.px(36)});
    ImGui::GetWindowDrawList()->AddRectFilled(area.at, area.at + area.size,
                                              ui.theme.tint(colour, 0.12F));
    paint_icon(ui, icon, area.at + ImVec2(ui.px(21), area.size.y / 2), 17, colour);
    paint_in(ui, area.at + ImVec2(ui.px(36), 0), area.size, word, {Face::strong, colour});
    paint_icon(ui, "down", area.at + ImVec2(area.size.x - ui.px(18), area.size.y / 2), 15, colour);
    for (const Value& value : result.values) {
        if (value.group != "key") continue;
        const std::string text = ui.say(value.label) + "  " + ui.say(value.value);
        const float room = ui.width - measure(ui, word, Face::strong).x - ui.px(80);
        paint_in(ui, area.at, area.size - ImVec2(ui.px(34), 0),
                 measure(ui, text, Face::body).x < room ? text : ui.say(value.value), {}, 1);
        break;
    }
    return area.pressed;
}

}  // namespace raceway::ui
