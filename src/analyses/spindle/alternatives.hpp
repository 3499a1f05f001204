#pragma once

#include "analyses/spindle/design.hpp"

namespace raceway {

/// The same spindle with NSK's other arrangements if it is a template, or else with the other sets
/// that fit in place of its first; or with that set's other preload classes. `inputs` have
/// sections and supports.
void report_alternatives(const Job& job, const Node& inputs, const SpindleDesign& design,
                         Result& result);

}  // namespace raceway
