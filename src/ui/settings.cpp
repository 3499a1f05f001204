#include "ui/settings.hpp"

#include <charconv>

#include "base/locale.hpp"

namespace raceway::ui {
namespace {

/// "#rgb" or "#rrggbb".
std::optional<std::uint32_t> read_colour(std::string_view text) {
    if (!text.starts_with('#') || (text.size() != 4 && text.size() != 7)) return std::nullopt;
    std::string digits;
    for (const char digit : text.substr(1)) digits.append(text.size() == 4 ? 2 : 1, digit);
    std::uint32_t colour = 0;
    const char* end = digits.data() + digits.size();
    if (std::from_chars(digits.data(), end, colour, 16).ptr != end) return std::nullopt;
    return colour;
}

}  // namespace

bool Settings::set(std::string_view name, std::string_view value) {
    if (name == "theme" && (value.empty() || value == "auto")) {
        theme = ThemeChoice::automatic;
    } else if (name == "theme" && (value == "light" || value == "dark")) {
        theme = value == "dark" ? ThemeChoice::dark : ThemeChoice::light;
    } else if (name == "lang") {
        language = nearest_language(value);
    } else if (name == "units" && (value.empty() || find_unit_system(value))) {
        units = find_unit_system(value).value_or(UnitSystem::si);
    } else if (name == "accent" && (value.empty() || read_colour(value))) {
        accent = read_colour(value);
    } else if (name == "compact" && (value.empty() || value == "true" || value == "false")) {
        compact = value == "true";
    } else {
        return false;
    }
    return true;
}

}  // namespace raceway::ui
