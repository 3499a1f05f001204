#pragma once

#include <array>
#include <optional>
#include <string_view>

#include "base/text.hpp"

namespace raceway {

enum class UnitSystem : std::uint8_t { si, kgf, inch };

inline constexpr std::array<std::string_view, 3> unit_system_names{"si", "kgf", "inch"};

[[nodiscard]] std::optional<UnitSystem> find_unit_system(std::string_view name);

/// A way to write a quantity: held value = written value * factor + offset.
struct UnitForm {
    std::string_view symbol;
    double factor = 1;
    double offset = 0;

    [[nodiscard]] double held(double written) const { return written * factor + offset; }
    [[nodiscard]] double written(double held_value) const { return (held_value - offset) / factor; }
};

/// The form in which a unit is held, which is also that of cases and results.
[[nodiscard]] UnitForm held_form(Unit unit);

/// The form to show a quantity of this size in: 7475 N, but 69.3 kN.
[[nodiscard]] UnitForm shown_form(Unit unit, double size, UnitSystem system);

/// The form that someone means by `symbol` in a field of this unit, if it fits the field.
[[nodiscard]] std::optional<UnitForm> typed_form(Unit unit, std::string_view symbol);

}  // namespace raceway
