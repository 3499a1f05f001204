#include "bearing/conditions.hpp"

#include <algorithm>

namespace raceway {

Demands demands_of(const std::vector<DutyStep>& duty) {
    Demands most;
    for (const DutyStep& step : duty) {
        const Load& load = step.load;
        most.load = {std::max(most.load.Fr_N, load.Fr_N), std::max(most.load.Fa_N, load.Fa_N),
                     std::max(most.load.M_Nm, load.M_Nm)};
        most.table_moments = most.table_moments || load.table_Nm != std::array<double, 3>{};
        most.rpm = std::max(most.rpm, step.motion.peak_rpm());
        most.stroke_mm = std::max(most.stroke_mm, step.motion.stroke_mm);
        most.moves = most.moves ||
                     step.share * (step.motion.equivalent_rpm() + step.motion.travel_mm_min()) > 0;
    }
    return most;
}

}  // namespace raceway
