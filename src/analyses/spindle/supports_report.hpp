#pragma once

#include "analyses/spindle/speeds.hpp"
#include "analyses/spindle/support_loads.hpp"

/// What a result says of each support.
namespace raceway {

/// How each designation was read, and what was assumed of each setting.
void present_seatings(const SpindleDesign& design, Result& result);

/// The table of supports, and the checks on their bearings.
void present_support_loads(const SpindleDesign& design, const SupportLoads& loads, Result& result);

/// `origin` is that of the critical speed.
void present_spindle_speeds(const SpindleDesign& design, const SpindleSpeeds& speeds, Origin origin,
                            Result& result);

}  // namespace raceway
