#include "engine/entry.hpp"

#include "base/typed_number.hpp"

namespace raceway {
namespace {

/// A hair space, which nobody types, stands before a unit that the field added.
constexpr std::string_view unit_mark = "\u200A";

std::string with_unit(std::string_view typed, const UnitForm& form) {
    return std::string(typed).append(unit_mark).append(form.symbol);
}

bool is_bare_number(std::string_view typed, Unit unit) {
    return read_typed_number(with_unit(typed, held_form(unit)), unit).error.empty();
}

/// Six digits, without the noise of the conversion.
std::string converted(double held, const UnitForm& form) {
    const double value = form.written(held);
    if (value == 0) return "0";
    const double digits = 5 - std::floor(std::log10(std::abs(value)));
    const double scale = std::pow(10, std::abs(digits));
    return editable_number(digits > 0 ? std::round(value * scale) / scale
                                      : std::round(value / scale) * scale);
}

}  // namespace

Node entered_number(std::string_view typed, Unit unit, const Locale& locale) {
    const UnitForm form = locale.entry_form(unit);
    const bool foreign = form.symbol != held_form(unit).symbol;
    return Node::of_typed(foreign && is_bare_number(typed, unit) ? with_unit(typed, form)
                                                                 : std::string(typed));
}

std::string entry_text(const Node& value, Unit unit, const Locale& locale) {
    const UnitForm form = locale.entry_form(unit);
    const bool foreign = form.symbol != held_form(unit).symbol;
    if (value.is(Node::Kind::number))
        return foreign ? converted(value.number, form) : editable_number(value.number);
    const std::size_t mark = value.text.find(unit_mark);
    if (value.text.ends_with(with_unit("", form))) return value.text.substr(0, mark);
    if (mark == std::string::npos && !(foreign && is_bare_number(value.text, unit)))
        return value.text;
    const TypedNumber read = read_typed_number(value.text, unit);
    return read.error.empty() ? converted(read.value, form) : value.text;
}

}  // namespace raceway
