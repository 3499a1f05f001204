#pragma once

#include <optional>
#include <string>

#include "bearing/variant.hpp"
#include "core/mounting.hpp"
#include "engine/binding.hpp"

/// The lock nut's force and torque, and the gap under the cover.
namespace raceway {

/// What is absent is the maker's, or else what is usual.
struct GivenNut {
    std::optional<double> force_N;
    std::optional<double> thread_mm;
    std::optional<double> thread_pitch_mm;
    std::optional<double> face_mm;
    std::optional<double> friction;

    [[nodiscard]] bool empty() const {
        return !force_N && !thread_mm && !thread_pitch_mm && !face_mm && !friction;
    }
};

[[nodiscard]] Field lock_nut_field();
[[nodiscard]] Form<GivenNut> lock_nut_form();

/// The range of a force that follows from the set's preload.
struct NutForceByPreload {
    std::string arrangement;
    std::string preload_class;
    bool set_assumed = false;  ///< those two are not the designation's
    bool extended = false;     ///< the rule is printed for another series
    double preload_N = 0;
    double least_N = 0;
    double most_N = 0;
};

struct NutForce {
    double N = 0;
    Origin origin = Origin::own;
    Row row;  ///< if it is read from a table
    std::optional<NutForceByPreload> by_preload;
};

/// The force against what it takes to slide the rings of one side home against the preload.
struct NutDemand {
    double needed_N = 0;
    double margin = 0;
    bool met = false;
};

struct CoverGap {
    double least_mm = 0;
    double most_mm = 0;
    std::string note;  ///< may be empty
};

struct NutTightening {
    NutForce force;
    LockNut nut;
    Origin thread_origin = Origin::own;
    double torque_Nm = 0;
    Origin torque_origin = Origin::own;
    std::optional<NutDemand> demand;  ///< absent if nothing resists the nut
    std::optional<CoverGap> cover_gap;
};

/// Absent if no force is given or printed, and after a refusal. `press_on_N` is that of one ring.
[[nodiscard]] std::optional<NutTightening> tighten_nut(const Bearing& bearing,
                                                       const GivenNut& given, double press_on_N,
                                                       Context& context);
void present_lock_nut(const std::optional<NutTightening>& tightening, const Text& maker,
                      Result& result);

}  // namespace raceway
