#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "analyses/spindle/design.hpp"
#include "analyses/spindle/ordered_bearing.hpp"

/// A spindle as a case describes it.
namespace raceway {

/// A bearing, or else a spring.
struct SpindleSupport {
    enum class Seat : std::uint8_t { locating, floating };

    double x_mm = 0;  ///< of its middle, from the nose
    std::optional<OrderedBearing> bearing;
    std::optional<Seat> seat;  ///< without one, it locates the shaft if it can
    bool reversed = false;
    SettingInputs setting;
    double radial_stiffness_N_um = 0;
    double axial_stiffness_N_um = 0;
    double moment_stiffness_Nm_mrad = 0;
};

struct SpindleLayout {
    std::vector<ShaftSection> sections;  ///< from the nose
    std::vector<SpindleSupport> supports;
};

struct SpindleTemplate {
    std::string arrangement;  ///< one of spindle_template_names()
    double bore_mm = 0;       ///< of the bearing at the nose
};

struct SpindleInputs {
    enum class Lubricant : std::uint8_t { grease, oil };
    enum class Attitude : std::uint8_t { horizontal, nose_down, nose_up };
    enum class Comparison : std::uint8_t { arrangements, classes };
    enum class Beam : std::uint8_t { timoshenko, euler };

    struct Lubrication {
        Lubricant kind = Lubricant::grease;
    };
    struct Step {
        std::optional<double> speed_rpm;  ///< or else the spindle's
        double time_share = 1;
        std::vector<PlacedLoad> loads;  ///< beside those of every step
    };
    struct Required {
        std::optional<double> L10r_h;
    };

    std::optional<SpindleTemplate> from_template;  ///< in place of the layout
    SpindleLayout layout;
    double speed_rpm = 0;
    Lubrication lubrication;
    std::optional<Attitude> gravity;  ///< without it, nothing has weight
    std::vector<PlacedLoad> loads;
    std::vector<Step> steps;
    std::vector<Disc> masses;
    std::optional<Comparison> alternatives;
    Required required;
    double E_MPa = Material{}.E_MPa;
    double poisson = Material{}.poisson;
    double density_kg_m3 = Material{}.density_kg_m3;
    Beam beam = Beam::timoshenko;
    int beam_elements = Shaft{}.elements;

    /// The highest of its own speed and its steps'.
    [[nodiscard]] double top_rpm() const;
    [[nodiscard]] bool runs_in_oil() const { return lubrication.kind == Lubricant::oil; }
};

[[nodiscard]] Form<SpindleInputs> spindle_form();

}  // namespace raceway
