#include "analyses/spindle/design.hpp"

#include <algorithm>
#include <cmath>

namespace raceway {

bool SpindleDesign::is_located() const {
    return std::any_of(supports.begin(), supports.end(),
                       [](const Support& support) { return support.locates(); });
}

Mesh SpindleDesign::mesh() const {
    std::vector<double> places_mm = row_places_mm(supports);
    for (const SpindleStep& step : steps) {
        for (const PlacedLoad& load : step.loads) places_mm.push_back(load.x_mm);
    }
    return mesh_of(shaft, std::move(places_mm));
}

SpindleState SpindleDesign::solve(const Mesh& mesh, const SpindleStep& step) const {
    std::vector<ShaftLoad> loads;
    for (const PlacedLoad& load : step.loads) {
        const double x_N = load.Fr_N * std::cos(radians(load.angle_deg));
        const double y_N = load.Fr_N * std::sin(radians(load.angle_deg));
        const double tool_mm = std::max(0.0, -load.x_mm);
        loads.push_back(
            {station_at(mesh, load.x_mm), {x_N, y_N, load.Fa_N, x_N * tool_mm, y_N * tool_mm}});
    }
    return solve_spindle(mesh, supports, loads, gravity_m_s2, step.speed_rpm);
}

}  // namespace raceway
