#pragma once

#include "analyses/spindle/design.hpp"

namespace raceway {

/// The table of supports with the loads of the step on show, and each one's stress, life and
/// checks over all steps. Returns the life of the system in hours, if it has bearings that turn.
[[nodiscard]] std::optional<double> report_supports(const SpindleDesign& design, const Mesh& mesh,
                                                    std::span<const SpindleState> states,
                                                    std::size_t shown, Result& result);

/// The lowest of the bearings' limiting speeds and of what the critical speed allows.
void report_speeds(const SpindleDesign& design, double critical_rpm, Origin origin, Result& result);

}  // namespace raceway
