#pragma once

#include "analyses/select/search.hpp"

/// The tables of a selection. Each shows the columns that some row has a figure for.
namespace raceway {

[[nodiscard]] Table matches_table(std::span<const Candidate> matches);
[[nodiscard]] Table misses_table(const std::vector<Miss>& misses);

}  // namespace raceway
