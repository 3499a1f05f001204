#pragma once

#include <optional>
#include <vector>

#include "analyses/select/candidate.hpp"
#include "engine/analysis.hpp"

/// The search of a catalogue. Each part is tried in the forms that it is made in, with the fewest
/// rows and the lightest preload first, and stands in the result by the first that does the job.
namespace raceway {

struct Selection {
    std::size_t searched = 0;        ///< the parts that have a form to try
    std::vector<Candidate> matches;  ///< lightest first
    std::vector<NearMiss> misses;    ///< the nearest few, if nothing matches
};

/// With a pause that falls due, it returns nothing and leaves its state there.
[[nodiscard]] std::optional<Selection> search_catalogue(const Catalogue& catalogue,
                                                        const Conditions& conditions,
                                                        const Requirements& requirements,
                                                        const Scope& scope, Pause* pause);

}  // namespace raceway
