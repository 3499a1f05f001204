#include "analyses/mounting/seating.hpp"

#include <algorithm>

#include "bearing/kind.hpp"
#include "bearing/variant.hpp"
#include "catalogue/facts.hpp"
#include "core/mounting.hpp"

namespace raceway {
namespace {

bool is_mounted_on(const Bearing& bearing, Seat seat) {
    switch (kind_of(*bearing.part).fixing) {
        case Fixing::nut_and_cover:
        case Fixing::flanges: return seat == Seat::shaft || !bearing.part->traits.housed;
        case Fixing::pin: return seat == Seat::shaft || has_fact(bearing, "has_housing_seat");
        case Fixing::screws: return false;
    }
    return false;
}

void refuse_given_fit(Seat seat, const GivenSeat& given, Context& context) {
    const Text why = message("input.no_seat");
    if (!given.fit_class.empty()) context.refuse(member_path(seat_name(seat), "fit"), why);
    if (given.deviation_um) context.refuse(member_path(seat_name(seat), "deviation_um"), why);
}

std::optional<SeatHeating> seat_heating(const Part& part, const SeatPressing& pressing,
                                        double seat_mm, double ambient_C) {
    const double expansion_per_K = pressing.outer.material.expansion_per_K;
    if (expansion_per_K == 0) return std::nullopt;
    const double limit_C =
        std::min(standard_temperature_limit_C,
                 temperature_limit_C(part).value_or(standard_temperature_limit_C));
    const double free_C =
        ambient_C + shrink_fit_rise_K(pressing.interference_um, seat_mm, expansion_per_K);
    const double least_C = free_C + least_heating_margin_K;
    return SeatHeating{.ambient_C = ambient_C,
                       .expansion_per_K = expansion_per_K,
                       .least_C = least_C,
                       .most_C = std::min(free_C + most_heating_margin_K, limit_C),
                       .limit_C = limit_C,
                       .too_hot = least_C > limit_C};
}

SeatPressing seat_pressing(const Part& part, const ResolvedSeat& seat, double tight_um,
                           double ambient_C) {
    const bool shaft = seat.seat == Seat::shaft;
    const RingFit& fit = seat.fit;
    const PressedWall ring{fit.ring, thick_wall_factor(fit.ring_ratio())};
    const PressedWall mate{fit.mate, thick_wall_factor(fit.mate_ratio())};
    const double width_mm =
        shaft ? part.width_mm : part.row.figure("outer_width_mm").value_or(part.width_mm);
    const double p_MPa = fit_stress(fit, tight_um).pressure_MPa;
    SeatPressing pressing{.interference_um = tight_um,
                          .width_mm = width_mm,
                          .outer = shaft ? ring : mate,
                          .inner = shaft ? mate : ring,
                          .pressure_MPa = p_MPa,
                          .on_N = press_force_N(press_on_friction, p_MPa, fit.seat_mm, width_mm),
                          .off_N = press_force_N(press_off_friction, p_MPa, fit.seat_mm, width_mm)};
    pressing.heating = seat_heating(part, pressing, fit.seat_mm, ambient_C);
    return pressing;
}

/// Absent for a seat that the part does not have, and after a refusal.
std::optional<MountedSeat> mount_on_seat(const Bearing& bearing, Seat seat,
                                         const SeatingInputs& inputs, Context& context) {
    using Entry = MountedSeat::Entry;
    const Part& part = *bearing.part;
    const GivenSeat& given = seat == Seat::shaft ? inputs.shaft : inputs.housing;
    const bool tapered = seat == Seat::shaft && has_tapered_bore(bearing);
    const bool seated = is_mounted_on(bearing, seat);
    if (tapered || !seated) refuse_given_fit(seat, given, context);
    if (!seated) return std::nullopt;
    const ResolvedSeat resolved =
        resolve_seat(bearing, seat, given, resolve_fit_duty(part, inputs.duty),
                     {.fit = false, .ring_limits = false}, context);
    if (!context.ok()) return std::nullopt;
    if (tapered) return MountedSeat{resolved, Entry::driven_up};
    if (!resolved.interference) return MountedSeat{resolved, Entry::unknown};
    const double tight_um = resolved.interference->upper_um;
    if (tight_um <= 0) return MountedSeat{resolved, Entry::slides};
    // A plain bearing's ball and holder are not the thick rings that the formula is for.
    if (kind_of(part).fixing == Fixing::pin) return MountedSeat{resolved, Entry::tight};
    return MountedSeat{resolved, Entry::tight,
                       seat_pressing(part, resolved, tight_um, inputs.ambient_C)};
}

}  // namespace

MountedSeats mount_on_seats(const Bearing& bearing, const SeatingInputs& inputs, Context& context) {
    MountedSeats mounted;
    if (const auto shaft = mount_on_seat(bearing, Seat::shaft, inputs, context)) {
        mounted.seats.push_back(*shaft);
        if (shaft->pressing) mounted.press_on_N = shaft->pressing->on_N;
    }
    if (const auto housing = mount_on_seat(bearing, Seat::housing, inputs, context)) {
        mounted.seats.push_back(*housing);
        mounted.housing_outside_mm = inputs.housing.far_mm;
    }
    return mounted;
}

}  // namespace raceway
