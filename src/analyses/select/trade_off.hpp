#pragma once

#include <vector>

#include "analyses/select/candidate.hpp"

namespace raceway {

/// Plots of life against mass and of speed margin against size, for the lightest candidates.
void add_trade_offs(const std::vector<Candidate>& matches, Result& result);

}  // namespace raceway
