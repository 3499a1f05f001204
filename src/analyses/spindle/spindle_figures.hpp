#pragma once

#include "analyses/spindle/design.hpp"
#include "core/spindle/bending.hpp"

namespace raceway {

/// The section to scale, with the loads and the deflection curve. Its supports can be dragged.
[[nodiscard]] Figure spindle_section(const SpindleDesign& design, const SpindleStep& step,
                                     const Mesh& mesh, const SpindleState& state);
[[nodiscard]] Figure mode_figure(const Mesh& mesh, std::vector<Mode> modes);
[[nodiscard]] Figure span_figure(SpanStudy study, double best_mm, double longest_mm);

}  // namespace raceway
