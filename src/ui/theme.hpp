#pragma once

#include <imgui.h>

#include "engine/result.hpp"

namespace raceway::ui {

struct Theme {
    ImU32 page;
    ImU32 card;
    ImU32 inset;  ///< tracks, chips and rows under the pointer
    ImU32 border;
    ImU32 field_border;
    ImU32 text;
    ImU32 muted;
    ImU32 accent;
    ImU32 on_accent;
    ImU32 pass;
    ImU32 caution;
    ImU32 fail;
    ImU32 steel;
    ImU32 element;
    ImU32 second;

    [[nodiscard]] ImU32 of(Status status) const;
    [[nodiscard]] ImU32 of(Ink ink) const;
    /// The card's colour with a little of another in it.
    [[nodiscard]] ImU32 tint(ImU32 colour, float amount = 0.1F) const;
};

/// An accent (0xRRGGBB) is darkened or lightened as far as it takes to be legible as text.
[[nodiscard]] Theme make_theme(bool dark, std::optional<std::uint32_t> accent = {});
[[nodiscard]] ImU32 faded(ImU32 colour, float opacity);

/// Styles ImGui's own widgets to match.
void apply_style(const Theme& theme, float scale);

}  // namespace raceway::ui
