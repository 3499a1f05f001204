#pragma once

#include "methods/rating/findings.hpp"

/// The rating of a rod end.
namespace raceway {

struct RodEndOutcome final : MethodOutcome {
    double Cs_N = 0;
    RodEndRating rating;
    std::array<double, 2> lowest_fs{};  ///< the range for this kind of load
    double permissible_N = 0;           ///< at the upper end of that range
    double rate_per_min = 0;            ///< of the rating's moving step

    std::optional<SafetyAdvice> advice;
    /// The most that any mounting allows, where the tilt is beyond it but still possible.
    std::optional<double> free_tilt_deg;

    void present_checks(const RatedBearing& rated, Result& result) const override;
    void present_details(const RatedBearing& rated, Result& result) const override;
};

[[nodiscard]] std::unique_ptr<const MethodOutcome> compute_rod_end(const RatedBearing& rated);

}  // namespace raceway
