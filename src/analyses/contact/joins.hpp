#pragma once

#include "core/clearance.hpp"
#include "engine/analysis.hpp"

/// What the contact solver adds to the analyses that follow the catalogues.
namespace raceway {

/// Life and stiffness against the operating clearance, under the case's Fr_N, Fa_N and M_Nm.
void report_clearance_life(const Job& job, const Span& operating_um, Result& result);

}  // namespace raceway
