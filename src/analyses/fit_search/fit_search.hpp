#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "service/fit_checks.hpp"

/// Which clearance class and fits keep the operating clearance within a wanted range.
namespace raceway {

struct FitSearchInputs {
    Bearing bearing;
    Range wanted_um;
    InstallationInputs installation;
    int limit = 12;
};

struct SeatChoice {
    std::string fit_class;  ///< empty if it is known by its limits alone
    Span limits_um;
    double unusual_um = 0;  ///< how far its limits are from the usual fit's
};

struct ClassChoice {
    std::string code;  ///< empty if the range was entered
    Span initial_um;
    Bearing bearing;  ///< in that class
};

struct FitChoice {
    ClassChoice clearance;
    SeatChoice shaft;
    SeatChoice housing;
    Span operating_um;
    double miss_um = 0;            ///< by which that lies outside the wanted range
    Status status = Status::pass;  ///< the worst of the checks on the fits
    int warnings = 0;

    [[nodiscard]] bool matches() const { return miss_um == 0 && status != Status::fail; }
};

struct FitSearchOutcome {
    std::size_t tried = 0;
    std::size_t matches = 0;
    std::vector<FitChoice> best;  ///< matches, or else the nearest misses; never empty

    // Of the first of those.
    std::string designation;  ///< empty if the range was entered
    InstalledBearing installed;
    ClearanceBudget budget;
    FitVerdicts fits;
};

[[nodiscard]] std::optional<FitSearchOutcome> compute(const FitSearchInputs& inputs,
                                                      Context& context);
void present(const FitSearchInputs& inputs, const FitSearchOutcome& outcome, Result& result);

}  // namespace raceway
