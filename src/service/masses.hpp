#pragma once

#include "core/load_builder.hpp"
#include "drawing/scene.hpp"

namespace raceway {

/// The masses and forces around the tilted axis, so that a wrong sign or position shows.
[[nodiscard]] Figure masses_figure(LoadModel model);

}  // namespace raceway
