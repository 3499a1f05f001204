#pragma once

#include <vector>

#include "methods/rating/assessment.hpp"

/// The search of a catalogue. Each part is tried in the forms that it is made in, with the fewest
/// rows and the lightest preload first, and stands in the result by the first that does the job.
namespace raceway {

struct SizeBound {
    double min_mm = 0;
    double max_mm = unbounded;
};

/// What a selection asks beyond what a rating checks.
struct Scope {
    std::array<SizeBound, 3> sizes;  ///< of the bore, the outside and the whole set's width
    bool mounting_holes = false;
    int accuracy_class = 0;                 ///< ISO's; 0 for any
    std::vector<std::string> families;      ///< empty for all, like the next two
    std::vector<std::string> arrangements;  ///< "single" for one bearing
    std::vector<std::string> preload_classes;
};

inline constexpr std::array<const char*, 3> size_names{"bore_mm", "outside_mm", "width_mm"};

/// What the tables and plots show of an assessment.
struct Candidate {
    Variant variant;
    std::string designation;
    double mass_kg = 0;
    std::optional<double> L10_h;
    std::optional<double> Lnm_h;
    std::optional<double> fs;
    std::optional<double> speed_margin;
    std::optional<Margin> governing;
    bool needs_partner = false;

    /// Marked where it is an estimate.
    [[nodiscard]] Text mass() const;
};

[[nodiscard]] Candidate make_candidate(const Variant& variant, std::string designation,
                                       const Assessment& assessment);

struct Miss {
    Candidate candidate;
    std::vector<Text> reasons;
};

struct Found {
    std::size_t searched = 0;
    std::vector<Candidate> matches;  ///< lightest first
    std::vector<Miss> misses;        ///< the nearest few, if nothing matches
};

/// With a pause that falls due, it returns nothing and leaves its state there.
[[nodiscard]] Found search(const Catalogue& catalogue, const Conditions& conditions,
                           const Requirements& requirements, const Scope& scope, Pause* pause);

}  // namespace raceway
