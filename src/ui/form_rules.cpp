#include "ui/form_rules.hpp"

#include <algorithm>

#include "bearing/kind.hpp"
#include "engine/draft.hpp"

namespace raceway::ui {
namespace {

bool lies_within(std::string_view path, std::string_view outer) {
    return path.starts_with(outer) &&
           (path.size() == outer.size() || path[outer.size()] == '.' || path[outer.size()] == '[');
}

}  // namespace

bool FormRules::matters(const Field& field, const std::string& parent) const {
    const std::string path = member_path(parent, field.name);
    return is_filled(model.draft().at(path)) || lies_within(editing, path) ||
           std::any_of(errors.begin(), errors.end(),
                       [&](const FieldError& error) { return lies_within(error.field, path); });
}

bool FormRules::is_relevant(const Field& field, const std::string& parent) const {
    if (matters(field, parent)) return true;
    if (field.name == "share") return model.draft()["duty"].children.size() > 1;
    const Part* part = model.bearing().part;
    if (field.families.empty()) return true;
    if (!part || !find_field(model.analysis().fields, "bearing")) {
        const auto slides = [](Family family) {
            return kind_of(family).movement == Movement::sliding;
        };
        return !std::all_of(field.families.begin(), field.families.end(), slides) ||
               model.draft().at("duty[0].@motion").text == "stroke";
    }
    return std::find(field.families.begin(), field.families.end(), part->family) !=
           field.families.end();
}

bool fits_grid(const Field& list, std::size_t count) {
    using Kind = Field::Kind;
    return count <= 12 &&
           std::all_of(list.members.begin(), list.members.end(), [&](const Field& member) {
               return member.kind == Kind::number || member.kind == Kind::flag ||
                      (member.kind == Kind::bearing && list.members.size() == 1);
           });
}

}  // namespace raceway::ui
