#include "base/locale.hpp"

#include <fmt/compile.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <stdexcept>

#include "base/asset.hpp"
#include "base/decimal.hpp"
#include "base/json.hpp"
#include "base/spelling.hpp"

namespace raceway {
namespace {

constexpr std::string_view remark_prefix = "remark:";
constexpr std::string_view no_break_space = "\u00A0";

/// Of digits with or without a sign.
int whole_number(std::string_view text) {
    if (text.starts_with('+')) text.remove_prefix(1);
    int number = 0;
    std::from_chars(text.data(), text.data() + text.size(), number);
    return number;
}

void trim_zeros(std::string& digits) {
    if (digits.find('.') == std::string::npos) return;
    digits.erase(digits.find_last_not_of('0') + 1);
    if (digits.back() == '.') digits.pop_back();
}

/// Users' text cannot carry marks or move a terminal's cursor.
std::string harmless(std::string_view text) {
    std::string safe;
    while (!text.empty()) {
        const char32_t c = take_character(text);
        append_character(safe, c < ' ' || (c >= 0x7F && c < 0xA0) ? ' ' : c);
    }
    return safe;
}

using Messages = std::map<std::string, std::string, std::less<>>;

bool add_messages(Messages& messages, std::string_view json) {
    ParsedJson parsed = parse_json(json);
    if (!parsed.error.empty()) return false;
    for (Node& entry : parsed.root.children) messages[std::move(entry.key)] = std::move(entry.text);
    return true;
}

Messages& messages_of(std::string_view language) {
    static std::array<Messages, languages.size()> all;
    Messages& messages = all.at(static_cast<std::size_t>(
        std::find(languages.begin(), languages.end(), language) - languages.begin()));
    if (!messages.empty()) return messages;
    const std::string folder = "messages/" + std::string(language) + "/";
    for (const Asset& file : analysis_assets()) {
        if (file.name.starts_with(folder) && !add_messages(messages, file.bytes))
            throw std::logic_error(std::string(file.name));
    }
    return messages;
}

}  // namespace

std::string format_number(double value, int digits) {
    if (value == 0) return "0";
    if (std::isnan(value)) return "–";
    if (value < 0) return "−" + format_number(-value, digits);
    if (std::isinf(value)) return "∞";
    const bool as_given = digits == 0;
    int precision = as_given ? 10 : digits;
    if (!as_given && (value >= 999950 || value < 1e-4) && precision == 4) precision = 3;
    const std::string scientific = fmt::format(FMT_COMPILE("{:.{}e}"), value, precision - 1);
    const std::size_t e = scientific.find('e');
    const int exponent = whole_number(std::string_view(scientific).substr(e + 1));
    if (exponent >= (as_given ? 9 : 6) || exponent < (as_given ? -6 : -4)) {
        std::string mantissa = scientific.substr(0, e);
        if (as_given) trim_zeros(mantissa);
        return mantissa.append(no_break_space).append("×").append(no_break_space) + "10" +
               mark::superscript + format_number(exponent, 0) + mark::end;
    }
    const double rounded = read_decimal(scientific).value_or(value);
    const int decimals = std::max(0, precision - 1 - exponent);
    std::string text = fmt::format(FMT_COMPILE("{:.{}f}"), rounded, decimals);
    if (as_given) trim_zeros(text);
    // Four digits stand ungrouped, as in the catalogues.
    for (int at = exponent - 2; at > 0 && exponent > 3; at -= 3) {
        text.insert(static_cast<std::size_t>(at), ",");
    }
    return text;
}

std::string editable_number(double value) {
    std::string text = write_json(Node::of_number(value));
    if (text.starts_with('"')) std::erase(text, '"');  // JSON has "NaN" only as a string
    return text;
}

std::string without_marks(std::string_view rich) {
    std::string plain;
    for (std::size_t i = 0; i < rich.size(); ++i) {
        if (rich[i] == mark::superscript) {
            const std::string_view power = rich.substr(i + 1, rich.find(mark::end, i) - i - 1);
            const bool fraction = power.find('/') != std::string_view::npos;
            plain.append(fraction ? "^(" : "^").append(power).append(fraction ? ")" : "");
            i += power.size();
        } else if (rich.substr(i).starts_with(no_break_space)) {
            plain += ' ';
            ++i;
        } else if (rich[i] != mark::subscript && rich[i] != mark::end) {
            plain += rich[i];
        }
    }
    return plain;
}

std::string nearest_language(std::string_view tag) {
    const std::string code = upper_case(tag.substr(0, tag.find_first_of("-_.@")));
    for (const std::string_view language : languages) {
        if (upper_case(language) == code) return std::string(language);
    }
    return "en";
}

bool install_messages(std::string_view language, std::string_view json) {
    return add_messages(messages_of(language), json);
}

Text remark_text(std::string_view english_text) {
    return message(std::string(remark_prefix).append(english_text));
}

bool has_messages(std::string_view language) { return !messages_of(language).empty(); }

Locale::Locale(std::string_view language, UnitSystem units)
    : language_(nearest_language(language)), units_(units), messages_(&messages_of(language_)) {}

const std::string* Locale::pattern_of(std::string_view key) const {
    for (const Messages* messages : std::array<const Messages*, 2>{messages_, &messages_of("en")}) {
        if (const auto found = messages->find(key); found != messages->end()) return &found->second;
    }
    return nullptr;
}

UnitForm Locale::form(Unit unit, double size) const { return shown_form(unit, size, units_); }

std::string Locale::expand(std::string_view pattern, const Text& text) const {
    std::string out;
    for (std::size_t i = 0; i < pattern.size(); ++i) {
        const std::string_view rest = pattern.substr(i);
        const std::size_t close = rest.starts_with('{') ? rest.find('}') : 0;
        if (rest.starts_with("_{") || rest.starts_with("^{")) {
            out += rest[0] == '_' ? mark::subscript : mark::superscript;
            ++i;
        } else if (close > 0 && close <= 3) {
            const auto index = std::stoul(std::string(rest.substr(1, close - 1)));
            // A pack may name any message, so an argument can be missing, as a message can.
            out += index < text.arguments.size() ? rich(text.arguments[index]) : "⟦?⟧";
            i += close;
        } else {
            out += rest[0] == '}' ? mark::end : rest[0];
        }
    }
    return out;
}

std::string Locale::bare(const Text& text, const UnitForm& form) const {
    if (text.kind == Text::Kind::quantity) {
        // A printed figure has no last digit of its own in another system of units.
        const bool converted = text.digits == 0 && form.factor != 1 && form.factor != 1000;
        const int digits = converted ? (form.symbol == "in" ? 5 : 4) : text.digits;
        return (text.estimated ? "≈" : "") + format_number(form.written(text.number), digits);
    }
    if (text.kind != Text::Kind::range) return rich(text);
    return rich(message("text.range", {formula(bare(text.arguments[0], form)),
                                       formula(bare(text.arguments[1], form))}));
}

std::string Locale::rich(const Text& text) const {
    switch (text.kind) {
        case Text::Kind::none: return {};
        case Text::Kind::literal: return harmless(text.text);
        case Text::Kind::formula: return expand(text.text, text);
        case Text::Kind::message: {
            const std::string* pattern = pattern_of(text.text);
            if (!pattern && text.text.starts_with(remark_prefix))
                return harmless(text.text.substr(remark_prefix.size()));
            return pattern ? expand(*pattern, text) : "⟦" + text.text + "⟧";
        }
        case Text::Kind::list: {
            std::string out;
            for (const Text& item : text.arguments) {
                out += (out.empty() ? "" : (*this)("text.separator")) + rich(item);
            }
            return out;
        }
        default: {
            const UnitForm shown = form(text.unit, text.size());
            const bool tight = shown.symbol.empty() || shown.symbol == "°";
            return bare(text, shown).append(tight ? "" : no_break_space).append(shown.symbol);
        }
    }
}

std::string Locale::plain(const Text& text) const { return without_marks(rich(text)); }

const Locale& english() {
    static const Locale locale;
    return locale;
}

}  // namespace raceway
