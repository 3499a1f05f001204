#pragma once

#include <cstdint>
#include <optional>

#include "catalogue/part.hpp"

/// Crossed roller rings, whose makers print a column for each accuracy class.
namespace raceway {

enum class RingSide : std::uint8_t { inner, outer };

/// Whether that ring is made in one piece, or nearly so, and thus meant to rotate.
[[nodiscard]] bool ring_may_rotate(const Part& part, RingSide side);
/// The inner one, unless the part is made for the outer to rotate.
[[nodiscard]] RingSide usual_rotating_ring(const Part& part);

/// The radial room between the shoulders, which stands in for a roller size that is not printed.
[[nodiscard]] double ring_roller_room_mm(const Part& part);

/// The dimension row: that of the bearing's grade if it has one, else the part's own.
[[nodiscard]] Row ring_row(const Bearing& bearing);

struct Runout {
    double radial_um = 0;
    double axial_um = 0;
    bool special_order = false;
    Row row;
};
/// Absent where the maker prints no figure for that ring in that class.
[[nodiscard]] std::optional<Runout> ring_runout(const Bearing& bearing, RingSide side);

/// Lower deviations; every upper deviation is zero.
struct RingTolerances {
    double bore_um = 0;
    double outside_um = 0;
    double inner_width_um = 0;
    double outer_width_um = 0;
};
/// Absent unless the maker prints all four.
[[nodiscard]] std::optional<RingTolerances> ring_tolerances(const Bearing& bearing);

}  // namespace raceway
