#pragma once

#include <optional>

#include "bearing/margins.hpp"
#include "bearing/variant.hpp"
#include "catalogue/rings.hpp"
#include "core/linear_table.hpp"
#include "core/ring.hpp"
#include "core/rolling.hpp"
#include "service/conditions.hpp"

/// Whether a part does the job. Rating and selection both judge by this, so they cannot disagree;
/// it builds no text, so selection can run it on every part.
namespace raceway {

struct Requirements {
    std::optional<double> L10_h;
    std::optional<double> Lnm_h;
    std::optional<double> fs;
    std::optional<double> axial_stiffness_N_um;
    std::optional<RingSide> rotating_ring;
};

[[nodiscard]] Fields requirement_fields();
/// Refuses a required life where nothing moves.
[[nodiscard]] Requirements read_requirements(const Node& require, const Conditions& conditions,
                                             Result& result);

struct Assessment {
    std::optional<double> L10_h;
    std::optional<double> Lnm_h;  ///< only worked out where it is required
    std::optional<double> fs;
    bool needs_partner = false;  ///< a one-way bearing that something else must hold together
    bool lifts_off = false;
    Margins margins;
};

/// Why the part's method does not cover the kinds of load and motion; null if it does.
[[nodiscard]] const char* uncovered_load(const Variant& variant, const Conditions& conditions);
[[nodiscard]] Assessment assess(const Variant& variant, const Conditions& conditions,
                                const Requirements& requirements);

// A part as the formulas see it.
[[nodiscard]] Ring ring_of(const Part& part);
[[nodiscard]] LinearTable table_of(const Part& part);
/// Under reversing thrust, an uneven set is turned to its weaker side.
[[nodiscard]] RollingBearing rolling_of(const Variant& variant, const Conditions& conditions);
/// As entered, or else estimated.
[[nodiscard]] double fatigue_limit_N(const Part& part, Contact contact, double C0_N);

}  // namespace raceway
