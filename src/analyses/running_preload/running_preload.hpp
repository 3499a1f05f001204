#pragma once

#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

#include "bearing/part_geometry.hpp"
#include "core/contact/mounted_set.hpp"
#include "service/opposed_set.hpp"
#include "service/seats.hpp"
#include "service/spacer_change.hpp"

/// A set's preload from the box to the machine to full speed, and the spacer for a wanted one.
namespace raceway {

struct MeasuredSeat {
    std::optional<double> interference_um;  ///< in place of a fit
    GivenSeat given;
};

struct RunningPreloadInputs {
    Bearing bearing;
    std::optional<double> preload_N;  ///< as delivered, in place of the designation's class
    double spacer_mm = 0;
    double nut_force_N = 0;
    std::optional<double> wanted_preload_N;  ///< when running
    double speed_rpm = 0;
    double inner_ring_C = reference_C;
    double outer_ring_C = reference_C;
    MeasuredSeat shaft;
    MeasuredSeat housing;
};

/// As measured, or else the middle of a range.
struct SeatInterference {
    RingFit fit;
    double um = 0;
    double tight_um = 0;  ///< 0 if the fit is loose
    std::optional<Span> range_um;
    bool is_target = false;  ///< the range is the maker's for matched parts, and not the fit's
};

struct PreloadStage {
    std::string_view name;  ///< "box", "fitted", "clamped", "warm" or "running"
    SetChange change;
    double preload_N = 0;
    double axial_N_um = 0;
    double radial_N_um = 0;
    double stress_MPa = 0;
};

enum class PreloadFate : std::uint8_t { kept, heavy, crushing, lost };

/// What gives the wanted preload when running.
struct SpacerCorrection {
    Spacer spacer = Spacer::inner;
    double grind_um = 0;
    double wanted_N = 0;
    double mounted_N = 0;  ///< cold and at rest, once it is ground
    bool loose_when_cold = false;
};

struct StagedPreload {
    std::vector<PreloadStage> stages;
    double mounted_N = 0;
    double running_N = 0;
    std::optional<double> idling_life_h;  ///< under the preload alone
    double heaviest_class_N = 0;
    PreloadFate fate = PreloadFate::kept;
    Status status = Status::pass;
    bool turns = false;
    std::optional<SpacerCorrection> correction;
};

struct RunningPreloadOutcome {
    OpposedSet set;
    std::optional<ChosenClass> chosen;  ///< absent if the preload was entered
    double box_N = 0;
    PartGeometry geometry;
    SeatInterference shaft;
    SeatInterference housing;
    MountedSet mounted;
    std::optional<StagedPreload> staged;  ///< absent if some stage has no equilibrium
};

[[nodiscard]] std::optional<RunningPreloadOutcome> compute(const RunningPreloadInputs& inputs,
                                                           Context& context);
void present(const RunningPreloadInputs& inputs, const RunningPreloadOutcome& outcome,
             Result& result);

}  // namespace raceway
