#pragma once

#include <optional>
#include <string>
#include <vector>

#include "catalogue/part.hpp"
#include "core/ring_housing.hpp"
#include "engine/result.hpp"

/// Shoulders, housing wall, flange, bolts and the order of assembly of a ring that flanges or its
/// own bolts hold.
namespace raceway {

/// The wall of the housing that was given, against the advised one.
struct GivenWall {
    double wall_mm = 0;
    double margin = 0;
    bool met = false;
};

struct SideGap {
    double width_tolerance_mm = 0;
    double gap_mm = 0;
};

struct BoltTorque {
    double thread_mm = 0;
    double torque_Nm = 0;
};

/// Whatever the maker does not print is absent or empty.
struct FlangedSheet {
    Row dimensions;
    std::optional<RingHousing> housing;
    std::optional<GivenWall> given_wall;
    std::optional<SideGap> side_gap;
    bool has_runout_tables = false;  ///< which are the guide to the form of its seats
    bool own_holes = false;          ///< it is bolted on through them, and needs no flange
    Row flange_bolts;
    std::vector<BoltTorque> torques;  ///< of the sizes that suit the flange, or of its own thread
    std::string assembly;             ///< the steps, separated by spaces
};

[[nodiscard]] FlangedSheet flanged_sheet(const Bearing& bearing,
                                         std::optional<double> housing_outside_mm);
void present_flanged_sheet(const Bearing& bearing, const FlangedSheet& sheet, const Text& maker,
                           Result& result);

}  // namespace raceway
