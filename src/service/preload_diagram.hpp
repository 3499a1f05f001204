#pragma once

#include <functional>

#include "core/preload.hpp"
#include "drawing/scene.hpp"

namespace raceway {

/// The load on each side against the shaft's shift, from `first_um` to `last_um`, with the
/// operating point. Under a spring, the second curve is the spring's force.
[[nodiscard]] Figure preload_diagram(std::function<AxialState(double shift_um)> state_at,
                                     double first_um, double last_um, const AxialState& operating,
                                     bool spring);

}  // namespace raceway
