#pragma once

#include "bearing/kind.hpp"
#include "catalogue/facts.hpp"

namespace raceway {

/// Whether the fill, grease life and running-in of core/lubrication.hpp are worked out for it: some
/// listed grease is meant for its kind, and its maker has no other method.
[[nodiscard]] inline bool is_lubricated_as_spindle(const Bearing& bearing) {
    return !kind_of(*bearing.part).grease_uses.empty() &&
           fact_text(bearing, "lubrication_method") != "named_grease";
}

}  // namespace raceway
