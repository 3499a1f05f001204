#pragma once

#include "core/linear_table.hpp"
#include "methods/rating/findings.hpp"

/// The rating of a crossed roller table.
namespace raceway {

struct TableOutcome final : MethodOutcome {
    struct WorkedStep {
        std::size_t index = 0;
        double moment_share = 0;
        double P_N = 0;
    };

    LinearTable table;
    TableRating rating;
    double C50_N = 0;
    // The safety against each load of the heaviest step alone, where it has moments.
    std::optional<double> force_fs;
    std::array<std::optional<double>, 3> moment_fs;
    std::vector<WorkedStep> worked;
    std::vector<DutyRow> rows;

    std::optional<SafetyAdvice> advice;
    std::optional<HeavyLoad> heavy;
    std::optional<std::array<double, 2>> load_factors;  ///< for its speed; none if it is too fast
    bool load_factor_enough = false;
    bool moment_may_creep = false;  ///< is large enough to make the cage creep
    Caveats caveats;

    void present_checks(const RatedBearing& rated, Result& result) const override;
    void present_details(const RatedBearing& rated, Result& result) const override;
};

[[nodiscard]] std::unique_ptr<const MethodOutcome> compute_table(const RatedBearing& rated);

}  // namespace raceway
