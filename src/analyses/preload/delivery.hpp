#pragma once

#include "analyses/preload/preload.hpp"

/// A set's figures as it is delivered.
namespace raceway {

/// The preload, the stiffnesses and what is gauged, with their working.
void present_delivery(const PreloadInputs& inputs, const FixedPreloadOutcome& fixed,
                      Result& result);

/// The table "classes".
[[nodiscard]] Table preload_classes_table(const std::vector<ComparedClass>& classes);

}  // namespace raceway
