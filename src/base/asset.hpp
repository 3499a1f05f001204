#pragma once

#include <span>
#include <string_view>

namespace raceway {

/// A file compiled into the program.
struct Asset {
    std::string_view name;  ///< path below assets/, such as "catalogue/thk-rings.json"
    std::string_view bytes;
};

// The build generates each of these into the target that reads it, sorted by name.

/// assets/catalogue/, in raceway::catalogue.
[[nodiscard]] std::span<const Asset> catalogue_assets();
/// assets/messages/ and assets/examples/, in raceway::analysis.
[[nodiscard]] std::span<const Asset> analysis_assets();
/// "fonts/regular" and "fonts/semibold", in raceway::ui.
[[nodiscard]] std::span<const Asset> font_assets();
/// The Korean and Japanese fonts, in raceway::ui. A browser has none, and fetches them.
[[nodiscard]] std::span<const Asset> language_font_assets();

}  // namespace raceway
