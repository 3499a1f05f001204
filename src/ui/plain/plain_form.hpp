#pragma once

#include "present/html.hpp"
#include "ui/form_rules.hpp"

namespace raceway::ui {

/// Writes the form of a set of declared fields as HTML, filled from the model's draft.
///
/// A control's id is its path, and its `data-do` is the command of PlainView::run that it gives.
class PlainForm {
public:
    PlainForm(Markup& put, FormRules rules) : put_(put), rules_(rules) {}

    void object(const Fields& fields, const std::string& path);
    /// Ends the start tag of a control with the ties to the hint and the errors of a path.
    void describe(std::string_view path);
    /// What `describe` refers to. The hint is the message of that key, if there is one.
    void remarks(std::string_view path, std::string_view hint_key = {});

private:
    [[nodiscard]] const Node& given(std::string_view path) const {
        return rules_.model.draft().at(path);
    }
    void more(std::vector<const Field*>& folded, const std::string& path);
    void member(const Field& field, const std::string& path, std::string_view selected = {});
    void entered_part(const Field& field);
    void list(const Field& field, const std::string& path);
    void number(const Field& field, const std::string& path, std::string_view end = {});
    void choice(const Field& field, const std::string& path);
    void options(const Field& field, const std::string& path, std::string_view selected);

    Markup& put_;
    FormRules rules_;
};

}  // namespace raceway::ui
