#pragma once

#include "analyses/select/search.hpp"

namespace raceway {

/// Plots of life against mass and of speed margin against size, for the lightest candidates.
void add_trade_offs(const std::vector<Candidate>& matches, Result& result);

/// The table `comparison` of the bearings under "compare", each rated for the duty.
void add_comparison(const Job& job, const Conditions& conditions, const Requirements& requirements,
                    Result& result);

}  // namespace raceway
