#pragma once

#include "catalogue/part.hpp"
#include "core/duty.hpp"
#include "drawing/scene.hpp"

/// Sections of the parts that are not round.
namespace raceway {

[[nodiscard]] Figure table_section(const Bearing& bearing, const Load& load);
[[nodiscard]] Figure rod_end_section(const Bearing& bearing, const Load& load);

}  // namespace raceway
