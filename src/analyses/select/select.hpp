#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "analyses/select/search.hpp"
#include "service/bearing_input.hpp"
#include "service/conditions.hpp"

/// Every part that does the job, lightest first; or the nearest misses, and why they miss.
namespace raceway {

enum class LeastAccuracy : std::uint8_t { P6, P5, P4, P2 };

/// The object "require".
struct SelectRequirements {
    Requirements rating;
    Range bore_mm;
    Range outside_mm;
    Range width_mm;  ///< of the whole set
    std::optional<LeastAccuracy> accuracy_class;
    bool mounting_holes = false;
    std::vector<std::string> families;  ///< empty for all, like the next two
    std::vector<std::string> arrangements;
    std::vector<std::string> preload_classes;
};

struct CompareInput {
    DecodedBearing bearing;
};

struct SelectInputs {
    ConditionsInput conditions;
    SelectRequirements require;
    std::vector<CompareInput> compare;
    std::optional<int> limit;  ///< of the matches that are listed
};

/// A bearing that the user named, assessed like any candidate.
struct Compared {
    Candidate candidate;
    std::optional<Criterion> missed;  ///< the last, if it misses any
    std::optional<double> speed_limit_rpm;
    SetPreload preload;
};

struct SelectOutcome {
    ResolvedConditions conditions;
    Selection selection;
    std::vector<Compared> compared;
};

[[nodiscard]] std::optional<SelectOutcome> compute(const SelectInputs& inputs, Context& context);
void present(const SelectInputs& inputs, const SelectOutcome& outcome, Result& result);

[[nodiscard]] Compared compare_bearing(const Catalogue& catalogue, const Bearing& bearing,
                                       const Conditions& conditions,
                                       const Requirements& requirements);
/// The table "comparison".
[[nodiscard]] Table comparison_table(const std::vector<Compared>& compared);

}  // namespace raceway
