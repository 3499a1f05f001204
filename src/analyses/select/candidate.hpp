#pragma once

#include <optional>
#include <string>

#include "analyses/select/scope.hpp"
#include "bearing/rating_method.hpp"

namespace raceway {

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

    [[nodiscard]] bool mass_is_estimated() const;
    /// Marked where it is an estimate.
    [[nodiscard]] Text mass() const;
};

[[nodiscard]] Candidate make_candidate(const Variant& variant, std::string designation,
                                       const Assessment& assessment);

/// The form of a part that comes nearest to doing the job.
struct NearMiss {
    Candidate candidate;
    Margins margins;
    ScopeMisses outside;
};

}  // namespace raceway
