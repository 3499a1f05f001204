#include "ui/views/catalogue_view.hpp"

#include "catalogue/designation.hpp"
#include "engine/draft.hpp"
#include "ui/views/exports.hpp"
#include "ui/views/form.hpp"
#include "ui/widgets/controls.hpp"
#include "ui/widgets/layout.hpp"
#include "ui/widgets/table.hpp"
#include "ui/widgets/text.hpp"

namespace raceway::ui {

void Browser::draw_filter(Ui& ui, const Model& model) const {
    card_heading(ui, ui.say("ui.filter"));
    const Picked typed =
        text_box(ui, "filter.text",
                 {.text = model.draft().at("filter.text").text, .hint = ui.say("ui.filter_text")});
    if (typed) ui.set_draft_later("filter.text", Node::of_typed(*typed));
    gap(ui, 8);
    draw_form(ui, model, fields(), "", errors());
    if (is_filled(model.draft()["filter"]) &&
        button(ui, "filter.clear", ui.say("ui.filter_clear"), Emphasis::quiet, "close")) {
        ui.set_draft_later("filter", {});
    }
}

void Browser::draw_list(Ui& ui, const Model& model) const {
    const Text count =
        message("ui.parts", {exact(static_cast<double>(parts().rows.size())),
                             exact(static_cast<double>(model.listing().parts().size()))});
    card(ui, "", [&] {
        heading_with_export(ui, parts(), ui.say(count));
        ui.mark("parts.count", ui.say(count));
        gap(ui, 10);
        if (parts().rows.empty())
            return paragraph(ui, ui.say("ui.no_parts"), {Face::body, ui.theme.muted});
        const Part* chosen = model.bearing().part;
        const std::string marked = chosen ? unique_designation(*chosen) : "";
        const auto row = draw_table(ui, model, parts(), {parts().rows.size(), marked});
        if (!row) return;
        ui.later([designation = parts().rows[*row].front().text](Model& changed) {
            changed.set_bearing(designation);
            changed.show("lookup");
        });
    });
}

void draw_order_code(Ui& ui, const Model& model) {
    card_heading(ui, ui.say("ui.order_code"));
    const Bearing& bearing = model.bearing();
    if (!bearing.part)
        return paragraph(ui, ui.say("ui.order_code_none"), {Face::body, ui.theme.muted});
    const std::string code = compose(model.catalogue(), bearing);
    paragraph(ui, code, {Face::title, ui.theme.accent});
    ui.mark("order_code", code);
    for (const OptionField& field : option_fields(model.catalogue(), bearing)) {
        std::vector<Choice> choices;
        std::size_t offered = 0;
        for (const OptionCode& option : field.codes) {
            const std::string meaning = ui.say(option.meaning);
            choices.push_back({option.code,
                               option.code.empty() ? meaning : option.code + " · " + meaning,
                               ui.say(option.refusal)});
            offered += option.refusal.empty() ? 1 : 0;
        }
        if (offered < 2) continue;
        gap(ui, 12);
        paragraph(ui, ui.say("code." + field.name), {Face::small, ui.theme.muted});
        gap(ui, 4);
        const Picked picked = dropdown(ui, "code." + field.name, choices, field.code_of(bearing));
        if (!picked) continue;
        const Bearing changed = with_option(model.catalogue(), bearing, field, *picked);
        ui.later([text = compose(model.catalogue(), changed)](Model& target) {
            target.set_bearing(text);
        });
    }
    gap(ui, 18);
    if (button(ui, "check_this", ui.say("ui.check_this"), Emphasis::primary)) {
        ui.later([](Model& target) { target.show("check"); });
    }
    beside(ui, 8);
    if (button(ui, "copy_code", ui.say("ui.copy_code"))) ImGui::SetClipboardText(code.c_str());
}

}  // namespace raceway::ui
