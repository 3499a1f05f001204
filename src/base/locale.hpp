#pragma once

#include <functional>
#include <map>
#include <string>
#include <string_view>

#include "base/text.hpp"
#include "base/units.hpp"

namespace raceway {

/// Rich text is UTF-8 in which these bytes open and close a subscript or a superscript.
namespace mark {
inline constexpr char subscript = '\x01';
inline constexpr char superscript = '\x02';
inline constexpr char end = '\x03';
}  // namespace mark

inline constexpr std::array<std::string_view, 3> languages{"en", "ko", "ja"};

/// The language for a tag such as "ko-KR" or "ja_JP.UTF-8"; English for any other.
[[nodiscard]] std::string nearest_language(std::string_view tag);
/// Adds messages from JSON text. English is always there, and stands in for any that is missing.
bool install_messages(std::string_view language, std::string_view json);
[[nodiscard]] bool has_messages(std::string_view language);

/// A remark on a catalogue figure, whose English text is its own key.
[[nodiscard]] Text remark_text(std::string_view english_text);

/// Turns Text into words and numbers.
class Locale {
public:
    explicit Locale(std::string_view language = "en", UnitSystem units = UnitSystem::si);

    [[nodiscard]] const std::string& language() const { return language_; }
    [[nodiscard]] UnitSystem units() const { return units_; }
    /// For the working, whose formulas and numbers are in SI.
    [[nodiscard]] Locale in_si() const { return Locale(language_); }

    [[nodiscard]] bool has(std::string_view key) const { return pattern_of(key) != nullptr; }
    [[nodiscard]] std::string rich(const Text& text) const;
    [[nodiscard]] std::string plain(const Text& text) const;
    /// The rich text of a message without arguments.
    [[nodiscard]] std::string operator()(std::string_view key) const { return rich(message(key)); }

    [[nodiscard]] UnitForm form(Unit unit, double size = 0) const;
    /// That of a field, which never changes with the size of its number.
    [[nodiscard]] UnitForm entry_form(Unit unit) const {
        return form(unit == Unit::kN ? Unit::N : unit);
    }
    /// A quantity or a range in the given form, without the symbol; anything else as usual.
    [[nodiscard]] std::string bare(const Text& text, const UnitForm& form) const;

private:
    [[nodiscard]] std::string expand(std::string_view pattern, const Text& text) const;
    [[nodiscard]] const std::string* pattern_of(std::string_view key) const;

    std::string language_;
    UnitSystem units_;
    const std::map<std::string, std::string, std::less<>>* messages_;
};

[[nodiscard]] const Locale& english();

/// Rich text of a number: "7,475", "0.0400", "9.13 × 10^8". With 0 digits, as many as it has.
[[nodiscard]] std::string format_number(double value, int digits);
/// The shortest text that reads back as the same number, for a field that can be edited.
[[nodiscard]] std::string editable_number(double value);
/// Subscripts join their symbol ("Fr") and superscripts follow a caret.
[[nodiscard]] std::string without_marks(std::string_view rich);

}  // namespace raceway
