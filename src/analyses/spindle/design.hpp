#pragma once

#include "core/spindle/statics.hpp"
#include "service/contact_bearing.hpp"

/// A shaft with its supports and loads, made ready for the solver.
namespace raceway {

/// What a support is beyond its stiffness.
struct SeatedSupport {
    Text name;
    std::optional<ContactBearing> bearing;
    Bearing part;  ///< keeps an entered part alive
    double width_mm = 0;
    /// How far its middle can move without leaving its seat or meeting a neighbour.
    double least_x_mm = 0;
    double most_x_mm = 0;
    std::vector<Text> cautions;  ///< on how its designation was read
};

struct PlacedLoad {
    double x_mm = 0;  ///< below 0 on a rigid tool
    double Fr_N = 0;
    double angle_deg = 0;
    double Fa_N = 0;
};

struct SpindleStep {
    std::vector<PlacedLoad> loads;
    double speed_rpm = 0;
    double share = 1;
};

struct SpindleDesign {
    Shaft shaft;
    std::vector<Support> supports;
    std::vector<SeatedSupport> seatings;  ///< one for each support
    std::vector<SpindleStep> steps;
    std::array<double, 3> gravity_m_s2{};
    double top_rpm = 0;
    bool oil = false;

    /// Whether any support holds the shaft along its axis.
    [[nodiscard]] bool is_located() const;
    [[nodiscard]] Mesh mesh() const;
    [[nodiscard]] SpindleState solve(const Mesh& mesh, const SpindleStep& step) const;
};

}  // namespace raceway
