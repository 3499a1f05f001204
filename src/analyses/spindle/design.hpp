#pragma once

#include "core/spindle/statics.hpp"
#include "service/contact_bearing.hpp"

/// A spindle as a case describes it.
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

    [[nodiscard]] Mesh mesh() const;
    [[nodiscard]] SpindleState solve(const Mesh& mesh, const SpindleStep& step) const;
};

[[nodiscard]] Fields spindle_fields();
/// `inputs` have sections and supports. After an error nothing in the answer may be used.
[[nodiscard]] SpindleDesign read_spindle(const Catalogue& catalogue, const Node& inputs,
                                         Result& result);

}  // namespace raceway
