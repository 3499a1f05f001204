#include "cases/case.hpp"
#include "catalogue/designation.hpp"
#include "engine/entry.hpp"
#include "ui/plain/plain_view.hpp"

namespace raceway::ui {
namespace {

void set_code(Model& model, std::string_view name, const std::string& code) {
    const Catalogue& catalogue = model.catalogue();
    if (!model.bearing().part) return;
    for (const OptionField& field : option_fields(catalogue, model.bearing())) {
        if (field.name != name || !field.find(code)) continue;
        return model.set_bearing(
            compose(catalogue, with_option(catalogue, model.bearing(), field, code)));
    }
}

}  // namespace

bool PlainView::run(std::string_view name, const std::string& target, const std::string& value,
                    int number) {
    Model& model = workbench_.change();
    if (name == "view") {
        model.set_view(target, number);
    } else if (name == "code") {
        set_code(model, target, value);
    } else if (name == "bearing") {
        model.type_designation(value);
    } else if (name == "own_part") {
        model.swap_bearing();
    } else if (name == "example") {
        (void)model.open(example_case(value));
    } else if (name == "expand") {
        model.expand_template();
    } else if (name == "dismiss") {
        model.notice = {};
    } else if (name == "command") {
        return workbench_.run(value);
    } else if (name == "sweep") {
        model.state().sweeps() && target == "sweep"
            ? model.edit().erase("@sweep")
            : model.sweep_over(target == "sweep" ? "" : value);
    } else if (name == "cancel") {
        model.set_cancelled(model.is_calculating());
    } else if (name == "export") {
        export_item(target, value);
    } else if (name == "units" || name == "theme" || name == "lang") {
        workbench_.platform().keep_setting(name, value);
        return workbench_.set_option(name, value);
    } else {
        return edit(name, target, value, number) || workbench_.set_option(name, value);
    }
    return true;
}

void PlainView::export_item(const std::string& name, std::string_view form) {
    const Result& result = workbench_.model().result();
    if (name == "parts") workbench_.export_table(list_.parts(), form == "copy");
    for (const Table& table : result.tables) {
        if (table.name == name && form != "svg") workbench_.export_table(table, form == "copy");
    }
    for (const Figure& figure : result.figures) {
        if (figure.name == name && form == "svg") workbench_.export_figure(figure);
    }
}

bool PlainView::edit(std::string_view name, const std::string& target, const std::string& value,
                     int number) {
    Model& model = workbench_.change();
    Node node = model.draft().at(target);
    std::vector<Node>& items = node.children;
    const bool has_item = static_cast<std::size_t>(number) < items.size();
    if (name == "number") {
        node = entered_number(value, static_cast<Unit>(number), model.locale());
    } else if (name == "text") {
        node = Node::of_typed(value);
    } else if (name == "choice") {
        node = Node::of_string(value);
    } else if (name == "flag" || name == "clear") {
        node = number == 1 ? Node::of_flag(true) : Node{};
    } else if (name == "toggle") {
        if (std::erase_if(items, [&](const Node& item) { return item.text == value; }) == 0)
            node.push(Node::of_string(value));
    } else if (name == "add") {
        model.set_view(target, static_cast<int>(items.size()));
        node.push(has_item ? items[static_cast<std::size_t>(number)] : Node::object());
    } else if (name == "remove" && has_item) {
        items.erase(items.begin() + number);
    } else {
        return false;
    }
    model.edit().make(target).assign(std::move(node));
    return true;
}

}  // namespace raceway::ui
