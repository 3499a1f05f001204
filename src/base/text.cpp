#include "base/text.hpp"

namespace raceway {
namespace {

Text make(Text::Kind kind, std::string_view text, std::vector<Text> arguments) {
    Text made;
    made.kind = kind;
    made.text = text;
    made.arguments = std::move(arguments);
    return made;
}

}  // namespace

Text::Text(const Text&) = default;
Text::Text(Text&&) noexcept = default;
Text& Text::operator=(const Text&) = default;
Text& Text::operator=(Text&&) noexcept = default;
Text::~Text() = default;

Text literal(std::string_view text) { return make(Text::Kind::literal, text, {}); }

Text message(std::string_view key, std::initializer_list<Text> arguments) {
    return make(Text::Kind::message, key, arguments);
}

Text formula(std::string_view pattern, std::initializer_list<Text> arguments) {
    return make(Text::Kind::formula, pattern, arguments);
}

Text message(std::string_view key, std::vector<Text> arguments) {
    return make(Text::Kind::message, key, std::move(arguments));
}

Text formula(std::string_view pattern, std::vector<Text> arguments) {
    return make(Text::Kind::formula, pattern, std::move(arguments));
}

Text quantity(double value, Unit unit, int digits) {
    Text made;
    made.kind = Text::Kind::quantity;
    made.number = value;
    made.unit = unit;
    made.digits = static_cast<std::uint8_t>(digits);
    return made;
}

Text exact(double value, Unit unit) { return quantity(value, unit, 0); }

Text range(Text low, Text high) {
    const Unit unit = low.unit;
    Text made = make(Text::Kind::range, {}, {std::move(low), std::move(high)});
    made.unit = unit;
    return made;
}

Text list(std::vector<Text> items) { return make(Text::Kind::list, {}, std::move(items)); }

Text literal_list(const std::vector<std::string>& items) {
    std::vector<Text> texts;
    texts.reserve(items.size());
    for (const std::string& item : items) texts.push_back(literal(item));
    return list(std::move(texts));
}

}  // namespace raceway
