#pragma once

#include <span>
#include <string_view>

namespace raceway {

/// A file compiled into the program.
struct Asset {
    std::string_view name;  ///< path below assets/, such as "examples/turntable.json"
    std::string_view bytes;
};

// The build generates each of these into the target that reads it, sorted by name.

/// A pack for each folder of assets/makers, named after it.
[[nodiscard]] std::span<const Asset> maker_assets();
/// The one pack of assets/reference.
[[nodiscard]] std::span<const Asset> reference_assets();
/// assets/schema/.
[[nodiscard]] std::span<const Asset> schema_assets();
/// assets/messages/ and assets/examples/.
[[nodiscard]] std::span<const Asset> analysis_assets();
/// "fonts/regular" and "fonts/semibold", in raceway::ui.
[[nodiscard]] std::span<const Asset> font_assets();
/// The Korean and Japanese fonts, in raceway::ui. A browser has none, and fetches them.
[[nodiscard]] std::span<const Asset> language_font_assets();

}  // namespace raceway
