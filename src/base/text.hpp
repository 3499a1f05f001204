#pragma once

#include <cstdint>
#include <initializer_list>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace raceway {

/// The unit a number is held in. kN holds newtons too, but is always shown in thousands.
enum class Unit : std::uint8_t {
    none,
    N,
    kN,
    Nm,
    mm,
    um,
    kg,
    deg,
    rpm,
    per_min,
    rad_s,
    rad_s2,
    m_s2,
    celsius,
    hours,
    rev,
    percent,
    km,
    m_s,
    mm2_s,
    N_um,
    MPa,
    cc,
    g,
    Hz,
    mrad,
    Nm_mrad,
    kg_m3,
    kelvin,  ///< of a difference
    minutes,
};

/// Something to show a user, before a language and a system of units are chosen.
///
/// Messages and formulas take their arguments as {0}, {1}, ... and mark subscripts as _{r} and
/// superscripts as ^{2}. A literal is never interpreted, so users' text stays text.
struct Text {
    enum class Kind : std::uint8_t { none, literal, message, formula, quantity, range, list };

    Kind kind = Kind::none;
    Unit unit = Unit::none;
    std::uint8_t digits = 0;  ///< significant; 0 shows a figure as it was printed or entered
    bool estimated = false;   ///< shown after "≈"
    double number = 0;
    std::string text;  ///< the literal, the message key or the formula
    std::vector<Text> arguments;

    Text() = default;
    Text(const Text&);
    Text(Text&&) noexcept;
    Text& operator=(const Text&);
    Text& operator=(Text&&) noexcept;
    ~Text();

    [[nodiscard]] bool empty() const { return kind == Kind::none; }
    /// Of a quantity, or the upper end of a range.
    [[nodiscard]] double size() const { return kind == Kind::range ? arguments[1].number : number; }
};

[[nodiscard]] Text literal(std::string_view text);
[[nodiscard]] Text message(std::string_view key, std::initializer_list<Text> arguments = {});
[[nodiscard]] Text message(std::string_view key, std::vector<Text> arguments);
/// Mathematics, which reads the same in every language.
[[nodiscard]] Text formula(std::string_view pattern, std::initializer_list<Text> arguments = {});
[[nodiscard]] Text formula(std::string_view pattern, std::vector<Text> arguments);
/// A calculated number.
[[nodiscard]] Text quantity(double value, Unit unit = Unit::none, int digits = 4);
/// A number as it was printed or entered.
[[nodiscard]] Text exact(double value, Unit unit = Unit::none);
/// Between two quantities of one unit.
[[nodiscard]] Text range(Text low, Text high);
[[nodiscard]] Text list(std::vector<Text> items);
[[nodiscard]] Text literal_list(const std::vector<std::string>& items);

}  // namespace raceway
