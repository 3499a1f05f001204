#pragma once

#include <cstdint>
#include <optional>

#include "engine/result.hpp"
#include "service/preload_table.hpp"

/// How much to grind off which spacer, to take a set from one preload to another.
namespace raceway {

enum class Spacer : std::uint8_t { inner, outer };

/// Back to back, a shorter inner spacer raises the preload; face to face, a shorter outer one.
[[nodiscard]] Spacer spacer_to_grind(bool raises_preload, bool back_to_back);

struct SpacerChange {
    double from_N = 0;
    double to_N = 0;
    double from_um = 0;  ///< the axial clearance
    double to_um = 0;
    double grind_um = 0;
    bool measured = false;         ///< the clearances are the maker's, and not from Hertz's law
    bool printed = false;          ///< and neither is interpolated
    std::optional<Spacer> spacer;  ///< absent if there is nothing to grind
};

[[nodiscard]] SpacerChange spacer_change(const Variant& set, const PreloadTable& table,
                                         const ClassFigures& from, const ClassFigures& to);

/// Adds `spacer_change_um` and `spacer`, with the working.
void present_spacer_change(const SpacerChange& change, Result& result);

/// "inner" or "outer".
[[nodiscard]] Text spacer_text(Spacer spacer);
/// The advice to grind it, as a check that passes.
[[nodiscard]] Check grinding_check(Spacer spacer, const Text& amount, const Text& from,
                                   const Text& to);

}  // namespace raceway
