#pragma once

#include <optional>
#include <span>

#include "analyses/spindle/design.hpp"

/// The parts of the spindle's analysis, as release 0.1 had them.
namespace raceway {

[[nodiscard]] Fields spindle_fields();
/// `template`: {`arrangement`, `bore_mm`}.
[[nodiscard]] Field template_field();

/// `inputs` have sections and supports. After an error nothing in the answer may be used.
[[nodiscard]] SpindleDesign read_spindle(const Catalogue& catalogue, const Node& inputs,
                                         Result& result);

/// The `sections` and `supports` that the case's template stands for. Adds the guidance on dm n, or
/// errors.
[[nodiscard]] Node expand_template(const Catalogue& catalogue, const Node& inputs, double top_rpm,
                                   Result& result);

/// Returns the life of the system in hours, if it has bearings that turn.
[[nodiscard]] std::optional<double> report_supports(const SpindleDesign& design, const Mesh& mesh,
                                                    std::span<const SpindleState> states,
                                                    std::size_t shown, Result& result);

void report_speeds(const SpindleDesign& design, double critical_rpm, Origin origin, Result& result);

/// `inputs` are the job's, with sections and supports in place of a template.
void report_alternatives(const Job& job, const Node& inputs, const SpindleDesign& design,
                         Result& result);

}  // namespace raceway
