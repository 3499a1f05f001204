#pragma once

#include "present/html.hpp"
#include "ui/part_list.hpp"
#include "ui/workbench.hpp"

namespace raceway::ui {

/// The work as plain HTML. web/lib/plain.js adds the menus and the styles, and serves the controls.
class PlainView {
public:
    explicit PlainView(Workbench& workbench) : workbench_(workbench) {}

    /// Calculates, and writes the whole view. `editing` is the id of the control with the focus.
    [[nodiscard]] std::string html(std::string_view editing, double results_width);

    /// Does what a control or a menu asks. `target` is a path in the draft, or a name.
    ///   number, text, choice, flag   sets a field to `value`; `number` is its Unit, or 1 if ticked
    ///   toggle                       adds the option `value` to a field, or takes it away
    ///   add, remove                  adds a copy of a list's item `number` (-1 for an empty one),
    ///                                or removes that item
    ///   view                         Model::set_view
    ///   code                         sets a field of the order code
    ///   command                      Workbench::run
    ///   export                       the table or figure `target`, as "copy", "csv" or "svg"
    ///   own_part, clear, example, dismiss, sweep, cancel, expand
    /// Any other name is an option of the Workbench. False if the command is unknown.
    bool run(std::string_view name, const std::string& target, const std::string& value,
             int number);

private:
    bool edit(std::string_view name, const std::string& target, const std::string& value,
              int number);
    void export_item(const std::string& name, std::string_view form);
    void put_cases(Markup& put) const;
    void put_inputs(Markup& put, std::string_view editing) const;
    void put_results(Markup& put, double width) const;

    Workbench& workbench_;
    PartList list_;
};

}  // namespace raceway::ui
