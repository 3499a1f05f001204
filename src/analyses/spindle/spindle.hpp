#pragma once

#include <optional>
#include <string>
#include <vector>

#include "analyses/spindle/inputs.hpp"
#include "analyses/spindle/speeds.hpp"
#include "analyses/spindle/support_loads.hpp"
#include "analyses/spindle/templates.hpp"
#include "core/spindle/bending.hpp"

/// A shaft and its bearings together: stiffness, loads, life and critical speed.
namespace raceway {

/// How the nose gives way in one direction, and how much of that is the shaft's and the bearings'.
struct NoseGive {
    double total_mm = 0;
    double shaft_mm = 0;
    double bearings_mm = 0;
    double shaft_mm_N = 0;  ///< under a further force, like the next
    double bearings_mm_N = 0;
    double stiffness_N_um = 0;
    double bearings_pct = 0;  ///< of the compliance

    /// It then has neither a stiffness nor a percentage.
    [[nodiscard]] bool is_loose() const { return stiffness_N_um == 0; }
};

/// The span that makes the nose stiffest.
struct BestSpan {
    SpanStudy study;
    double longest_mm = 0;  ///< that was tried
    double span_mm = 0;
    double stiffness_N_um = 0;
    bool at_end = false;  ///< of the spans that were tried
};

struct SpindleLifeVerdict {
    double required_h = 0;
    Status status = Status::pass;
    double margin = 0;
};

/// Of a spindle that has an equilibrium in every step.
struct SpindleSolution {
    NoseGive radial;
    std::optional<NoseGive> axial;                ///< if anything locates the shaft
    std::optional<double> thrust_stiffness_N_um;  ///< where the largest thrust acts
    std::vector<Mode> modes;
    SpindleSpeeds speeds;
    SupportLoads loads;
    std::optional<SpindleLifeVerdict> life;  ///< if one is required
    std::optional<BestSpan> best_span;
};

/// What alternatives are compared by.
struct SpindleAlternative {
    struct Figures {
        double nose_stiffness_N_um = 0;
        std::optional<double> axial_stiffness_N_um;
        double nose_deflection_mm = 0;
        double critical_rpm = 0;
        double limit_rpm = 0;
        std::optional<double> L10r_h;
    };

    std::string name;
    std::optional<Figures> figures;  ///< absent without an equilibrium
    Status status = Status::pass;
};

struct SpindleOutcome {
    std::optional<ExpandedTemplate> expanded;
    SpindleDesign design;
    bool estimated = false;  ///< the inside of some bearing is
    Mesh mesh;
    /// The step that bends the nose most, or else the first without an equilibrium.
    std::size_t shown = 0;
    SpindleState state;  ///< in that step
    std::optional<SpindleSolution> solution;
    std::vector<SpindleAlternative> alternatives;

    /// The worst of its verdicts.
    [[nodiscard]] Status status() const;
};

[[nodiscard]] std::optional<SpindleOutcome> compute(const SpindleInputs& inputs, Context& context);
void present(const SpindleInputs& inputs, const SpindleOutcome& outcome, Result& result);
/// The part of `present` that compares them.
void present_alternatives(const std::vector<SpindleAlternative>& alternatives, Result& result);

}  // namespace raceway
