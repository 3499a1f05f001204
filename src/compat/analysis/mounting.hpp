#pragma once

#include "engine/analysis.hpp"

/// The parts of a mounting sheet, as release 0.1 had them.
namespace raceway {

/// What the fits mean for the rest of the sheet.
struct Seating {
    double press_on_N = 0;  ///< onto the shaft, at the tightest fit
    std::optional<double> housing_outside_mm;
};

[[nodiscard]] Fields seating_fields();
/// Each seat's limits, and the force or the heat that its ring needs.
[[nodiscard]] Seating add_seating(const Job& job, Result& result);

[[nodiscard]] Field nut_field();
/// The lock nut's force and torque, and the gap under the cover.
void add_lock_nut(const Job& job, const Seating& seating, Result& result);

/// Form tolerances, shoulders, spacers, gauges and the order of assembly.
void add_nsk_sheet(const Job& job, Result& result);
/// Shoulders, housing wall, flange, bolts and the order of assembly.
void add_ring_sheet(const Job& job, const Seating& seating, Result& result);

/// The table "assembly", of the messages "assembly.KEY" for the space-separated keys.
void add_assembly(std::string_view keys, Result& result);

/// Half the section between shaft, housing, nut and cover, with the shoulders that `sheet` has.
[[nodiscard]] Figure arrangement_figure(const Bearing& bearing, const Result& sheet);

}  // namespace raceway
