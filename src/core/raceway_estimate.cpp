#include "core/raceway_estimate.hpp"

#include <numbers>

namespace raceway {

double element_reach_mm(const ElementSpace& space) {
    const double slope = space.crossed ? std::numbers::sqrt2 / 2 : 1;
    if (space.element_mm && slope * *space.element_mm < space.room_mm)
        return slope * *space.element_mm;
    if (space.shoulder_gap_mm) return slope * *space.shoulder_gap_mm;
    return space.room_mm * (space.rollers ? 0.5 : 0.6);
}

}  // namespace raceway
