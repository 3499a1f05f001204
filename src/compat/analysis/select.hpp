#pragma once

#include <vector>

#include "analyses/select/candidate_table.hpp"
#include "engine/analysis.hpp"

/// The search and the comparison, as release 0.1 had them.
namespace raceway {

struct Found {
    std::size_t searched = 0;
    std::vector<Candidate> matches;  ///< lightest first
    std::vector<Miss> misses;        ///< the nearest few, if nothing matches
};

/// With a pause that falls due, it returns nothing and leaves its state there.
[[nodiscard]] Found search(const Catalogue& catalogue, const Conditions& conditions,
                           const Requirements& requirements, const Scope& scope, Pause* pause);

/// The table `comparison` of the bearings under "compare", each rated for the duty.
void add_comparison(const Job& job, const Conditions& conditions, const Requirements& requirements,
                    Result& result);

}  // namespace raceway
