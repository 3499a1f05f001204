#pragma once

#include <span>
#include <vector>

#include "analyses/select/candidate.hpp"

/// The tables of a selection. Each shows the columns that some row has a figure for.
namespace raceway {

[[nodiscard]] Table matches_table(std::span<const Candidate> matches);

/// A near miss, with a sentence on each thing that it misses.
struct Miss {
    Candidate candidate;
    std::vector<Text> reasons;
};

[[nodiscard]] std::vector<Miss> explain_misses(const std::vector<NearMiss>& misses);
[[nodiscard]] Table misses_table(const std::vector<Miss>& misses);

}  // namespace raceway
