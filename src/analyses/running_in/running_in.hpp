#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "bearing/variant.hpp"
#include "core/lubrication.hpp"
#include "engine/binding.hpp"

/// NSK's two schedules for running a new spindle in.
namespace raceway {

struct RunningInInputs {
    enum class Lubricant : std::uint8_t { grease, oil };

    Bearing bearing;
    double top_rpm = 0;
    Lubricant lubricant = Lubricant::grease;
    double stage_h = ContinuousRunIn::least_stage_h;
    int stages = 8;   ///< of the intermittent schedule
    int cycles = 10;  ///< in each of them

    [[nodiscard]] bool oil() const { return lubricant == Lubricant::oil; }
};

struct ContinuousStage {
    double rpm = 0;
    double start_h = 0;
    double end_h = 0;
};

struct RunningInSpeed {
    double limit_rpm = 0;
    double margin = 0;
    bool met = false;
};

struct RunningInOutcome {
    Variant variant;
    std::vector<ContinuousStage> continuous;
    IntermittentRunIn intermittent;
    bool slower_start = false;  ///< than is usual, because the first stage is slower still
    bool takes_lubricant = false;
    std::optional<RunningInSpeed> speed;  ///< absent where the maker prints no limit
    bool needs_balancing = false;
};

[[nodiscard]] std::optional<RunningInOutcome> compute(const RunningInInputs& inputs,
                                                      Context& context);
void present(const RunningInInputs& inputs, const RunningInOutcome& outcome, Result& result);

}  // namespace raceway
