#include "engine/field.hpp"

#include <algorithm>

#include "base/spelling.hpp"

namespace raceway {
namespace {

Field make(Field::Kind kind, std::string_view name, Unit unit = Unit::none, double min = 0,
           double max = 0) {
    Field field;
    field.kind = kind;
    field.name = name;
    field.label_key = "field." + field.name;
    field.unit = unit;
    field.min = min;
    field.max = max;
    return field;
}

Field with_options(Field::Kind kind, std::string_view name, std::vector<std::string> options) {
    Field field = make(kind, name);
    field.options = std::move(options);
    field.option_prefix = "option." + field.name + ".";
    return field;
}

bool is_selected_by(const Field& field, const std::string& option) {
    return std::find(field.selected_by.begin(), field.selected_by.end(), option) !=
           field.selected_by.end();
}

}  // namespace

Field::Field(const Field&) = default;
Field::Field(Field&&) noexcept = default;
Field& Field::operator=(const Field&) = default;
Field& Field::operator=(Field&&) noexcept = default;
Field::~Field() = default;

Field& Field::required() {
    is_required = true;
    return *this;
}

Field& Field::advanced(bool folded) {
    is_advanced = folded;
    return *this;
}

Field& Field::above_min() {
    min_excluded = true;
    return *this;
}

Field& Field::or_else(double value) {
    default_value = Node::of_number(value);
    return *this;
}

Field& Field::or_else(std::string_view option) {
    default_value = Node::of_string(option);
    return *this;
}

Field& Field::labelled(std::string_view key) {
    label_key = key;
    return *this;
}

Field& Field::with_option_keys(std::string_view prefix) {
    option_prefix = prefix;
    return *this;
}

Field& Field::when(std::string_view selector_name, std::string_view options_of_it) {
    selector = selector_name;
    selected_by = split(options_of_it);
    return *this;
}

Field& Field::only_for(std::vector<Family> some) {
    families = std::move(some);
    return *this;
}

Field& Field::under(std::string_view section) {
    section_key = std::string("section.").append(section);
    return *this;
}

Text Field::option_label(std::string_view option) const {
    for (std::size_t i = 0; i < option_labels.size(); ++i) {
        if (options[i] == option) return option_labels[i];
    }
    return option_prefix.empty() ? literal(option) : message(option_prefix + std::string(option));
}

Field number_field(std::string_view name, Unit unit, double min, double max) {
    return make(Field::Kind::number, name, unit, min, max);
}

Field integer_field(std::string_view name, double min, double max) {
    return make(Field::Kind::integer, name, Unit::none, min, max);
}

Field range_field(std::string_view name, Unit unit, double min, double max) {
    return make(Field::Kind::range, name, unit, min, max);
}

Field flag_field(std::string_view name) { return make(Field::Kind::flag, name); }

Field choice_field(std::string_view name, std::vector<std::string> options) {
    return with_options(Field::Kind::choice, name, std::move(options));
}

Field choices_field(std::string_view name, std::vector<std::string> options) {
    return with_options(Field::Kind::choices, name, std::move(options));
}

Field object_field(std::string_view name, Fields members) {
    Field field = make(Field::Kind::object, name);
    field.members = std::move(members);
    return field;
}

Field list_field(std::string_view name, Fields members, double min, double max) {
    Field field = make(Field::Kind::list, name, Unit::none, min, max);
    field.members = std::move(members);
    field.is_required = min > 0;
    return field;
}

Field selector_field(std::string_view name, std::vector<std::string> options) {
    const std::string first = options.front();
    return with_options(Field::Kind::selector, name, std::move(options)).or_else(first);
}

Field choice_field(std::string_view name, OptionNames options) {
    return choice_field(name, std::vector<std::string>(options.begin(), options.end()));
}

Field choices_field(std::string_view name, OptionNames options) {
    return choices_field(name, std::vector<std::string>(options.begin(), options.end()));
}

Field selector_field(std::string_view name, OptionNames options) {
    return selector_field(name, std::vector<std::string>(options.begin(), options.end()));
}

Field object_field(std::string_view name, std::initializer_list<Field> members) {
    return object_field(name, Fields(members));
}

const Field* find_field(const Fields& fields, std::string_view name) {
    for (const Field& field : fields) {
        if (field.name == name) return &field;
    }
    return nullptr;
}

std::string selected_option(const Fields& siblings, const Field& selector, const Node& object) {
    if (const Node* set = object.find(selector.name)) return set->text;
    const auto given_for = [&](const std::string& option) {
        return std::count_if(siblings.begin(), siblings.end(), [&](const Field& field) {
            return field.selector == selector.name && is_selected_by(field, option) &&
                   object.find(field.name);
        });
    };
    const std::string* best = &selector.default_value.text;
    auto most = given_for(*best);
    for (const std::string& option : selector.options) {
        if (const auto count = given_for(option); count > most) {
            best = &option;
            most = count;
        }
    }
    return *best;
}

bool applies(const Fields& siblings, const Field& field, const Node& object) {
    if (field.selector.empty()) return true;
    return is_selected_by(field,
                          selected_option(siblings, *find_field(siblings, field.selector), object));
}

}  // namespace raceway
