#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "analyses/clearance/life.hpp"
#include "core/scatter.hpp"
#include "service/fit_checks.hpp"

/// Radial clearance as delivered, mounted and running: its worst case and its distribution.
namespace raceway {

enum class SizeDistribution : std::uint8_t { normal, uniform };

struct ClearanceInputs {
    Bearing bearing;
    std::optional<Range> wanted_um;
    InstallationInputs installation;
    SizeDistribution distribution = SizeDistribution::normal;
    int seed = 1;
    Load load;
};

struct WantedVerdict {
    Status status = Status::pass;
    double share_outside = 0;  ///< of the sample
};

/// Whether the bearing may run with a negative clearance, and whether the case asks for that.
enum class OperatingPreload : std::uint8_t { none, meant, unmeant };

struct ClearanceOutcome {
    InstalledBearing installed;
    ClearanceBudget budget;
    FitVerdicts fits;
    double shaft_pressure_MPa = 0;  ///< at the tightest, like the housing's
    double housing_pressure_MPa = 0;
    std::optional<Span> total_drive_up_mm;  ///< with a clearance to set

    std::vector<double> sample_um;  ///< operating clearances, rising
    Scatter scatter_um;
    double share_preloaded = 0;
    std::optional<WantedVerdict> wanted;
    OperatingPreload preload = OperatingPreload::none;

    std::string clamping_note;  ///< the id of a note on clamped rings; empty for any other
    bool angular = false;       ///< a loss of clearance changes its contact angle or its preload
    ClearanceLife life;
};

[[nodiscard]] std::optional<ClearanceOutcome> compute(const ClearanceInputs& inputs,
                                                      Context& context);
void present(const ClearanceInputs& inputs, const ClearanceOutcome& outcome, Result& result);

}  // namespace raceway
