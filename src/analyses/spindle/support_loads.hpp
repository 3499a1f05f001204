#pragma once

#include <optional>
#include <span>
#include <vector>

#include "analyses/spindle/design.hpp"

namespace raceway {

/// How a support's bearing fares over all steps.
struct SupportVerdict {
    StressVerdict stress;
    std::optional<double> L10r_h;  ///< if it turns
    bool idles = false;            ///< in some step, no element carries load
    bool bottoms = false;          ///< as in ContactOutcome
    bool lifts = false;            ///< a row loses its preload
    std::optional<double> poor_estimate_miss;
    std::optional<ShoulderReach> shoulder;
};

struct SupportLoads {
    /// In the step on show, with the moment about the support's middle.
    struct Loaded {
        double Fx_N = 0;
        double Fy_N = 0;
        double Fr_N = 0;
        double Fa_N = 0;
        double M_Nm = 0;
        std::optional<SupportVerdict> bearing;  ///< absent for a spring
    };

    std::vector<Loaded> supports;
    std::optional<std::size_t> most_stressed;
    std::optional<double> L10r_h;  ///< of the system, if it has bearings that turn

    /// The worst of its verdicts.
    [[nodiscard]] Status status() const;
};

/// `states` has an equilibrium for each step.
[[nodiscard]] SupportLoads load_supports(const SpindleDesign& design, const Mesh& mesh,
                                         std::span<const SpindleState> states, std::size_t shown);

}  // namespace raceway
