#pragma once

#include "bearing/kind.hpp"

/// The ways of rating a part, of which each kind names one.
namespace raceway {

/// Ball and cylindrical roller bearings, alone and in sets. It has no formula for a moment, nor
/// for thrust on rollers.
[[nodiscard]] const RatingMethod* rolling_method();
[[nodiscard]] const RatingMethod* ring_method();
[[nodiscard]] const RatingMethod* table_method();
[[nodiscard]] const RatingMethod* rod_end_method();

}  // namespace raceway
