#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "service/seats.hpp"

/// Each seat's limits, and the force or the heat that its ring needs.
namespace raceway {

struct SeatingInputs {
    GivenFitDuty duty;
    double ambient_C = 20;
    GivenSeat shaft;
    GivenSeat housing;
};

[[nodiscard]] Form<SeatingInputs> seating_form();

/// Of the part on the outside: the bearing for its shaft, and the housing for its bearing.
struct SeatHeating {
    double ambient_C = 0;
    double expansion_per_K = 0;
    double least_C = 0;
    double most_C = 0;  ///< never above the limit
    double limit_C = 0;
    bool too_hot = false;
};

/// One of the two thick rings that meet at a seat.
struct PressedWall {
    Material material;
    double factor = 0;  ///< thick_wall_factor
};

/// At the tightest fit.
struct SeatPressing {
    double interference_um = 0;
    double width_mm = 0;
    PressedWall outer;  ///< is stretched
    PressedWall inner;  ///< is squeezed
    double pressure_MPa = 0;
    double on_N = 0;
    double off_N = 0;
    std::optional<SeatHeating> heating;  ///< absent if the outer part does not expand
};

struct MountedSeat {
    enum class Entry : std::uint8_t {
        driven_up,  ///< a taper, which has no fit
        unknown,    ///< for want of the fit or the ring's limits
        slides,
        tight,
    };

    ResolvedSeat resolved;
    Entry entry = Entry::unknown;
    std::optional<SeatPressing> pressing;  ///< of a tight ring, unless it is a plain bearing's
};

struct MountedSeats {
    std::vector<MountedSeat> seats;  ///< those that the part has, the shaft first
    double press_on_N = 0;           ///< of one bearing onto the shaft
    std::optional<double> housing_outside_mm;
};

/// After a refusal nothing in the answer may be used.
[[nodiscard]] MountedSeats mount_on_seats(const Bearing& bearing, const SeatingInputs& inputs,
                                          Context& context);
void present_seating(const Part& part, const MountedSeats& mounted, Result& result);

}  // namespace raceway
