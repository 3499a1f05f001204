#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include "base/units.hpp"

namespace raceway::ui {

enum class ThemeChoice : std::uint8_t { automatic, light, dark };

/// How the work is shown. None of it changes a case or a value of a result.
struct Settings {
    ThemeChoice theme = ThemeChoice::automatic;
    std::string language = "en";
    UnitSystem units = UnitSystem::si;
    std::optional<std::uint32_t> accent;  ///< 0xRRGGBB
    bool compact = false;                 ///< one task, and only the main results

    /// Sets "theme", "lang", "units", "accent" or "compact" from text; empty text restores the
    /// default. False for an unknown name or value.
    bool set(std::string_view name, std::string_view value);
};

}  // namespace raceway::ui
