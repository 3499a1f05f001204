#include <cmath>

#include "analyses/mounting/seating.hpp"
#include "core/mounting.hpp"

namespace raceway {
namespace {

std::vector<Text> seat_limits_row(const ResolvedSeat& seat) {
    const auto limits = [](const std::optional<Deviation>& some) {
        return some ? limits_text(*some) : Text{};
    };
    const auto size = [&](double deviation_um) {
        return exact(std::round(seat.fit.seat_mm * 1e4 + deviation_um * 10) / 1e4, Unit::mm);
    };
    return {message("column." + seat_name(seat.seat)),
            exact(seat.fit.seat_mm, Unit::mm),
            seat.fit_class.empty() ? Text{} : literal(seat.fit_class),
            limits(seat.deviation),
            seat.deviation ? size(seat.deviation->lower_um) : Text{},
            seat.deviation ? size(seat.deviation->upper_um) : Text{},
            limits(seat.ring.deviation),
            limits(seat.interference),
            seat.recommended ? limits(seat.recommended->target_interference) : Text{}};
}

void add_press_forces(const ResolvedSeat& seat, const SeatPressing& pressing, Result& result) {
    const double seat_mm = seat.fit.seat_mm;
    const PressedWall& outer = pressing.outer;
    const PressedWall& inner = pressing.inner;
    result.step("seat_pressure." + seat_name(seat.seat),
                "p = (Δ / d) / [(w_{o} + ν_{o}) / E_{o} + (w_{i} − ν_{i}) / E_{i}]",
                "({0} / {1}) / [({2} + {3}) / {4} + ({5} − {6}) / {7}]",
                {pressing.interference_um / 1000, seat_mm, outer.factor, outer.material.poisson,
                 outer.material.E_MPa, inner.factor, inner.material.poisson, inner.material.E_MPa},
                quantity(pressing.pressure_MPa, Unit::MPa, 3), message("source.seat_pressure"));
    const std::string prefix = seat.seat == Seat::shaft ? "" : "housing_";
    const auto add = [&](const std::string& way, double friction, double force_N) {
        const Text force = quantity(force_N, Unit::N, 3);
        result.add("pressing", prefix + way + "_N", force, Origin::estimated);
        result.step(way, "K = μ p π d B", "{0} × {1} × π × {2} × {3}",
                    {friction, pressing.pressure_MPa, seat_mm, pressing.width_mm}, force,
                    message("source.nsk.pressing"));
    };
    add("press_on", press_on_friction, pressing.on_N);
    add("press_off", press_off_friction, pressing.off_N);
}

void add_seat_heating(const ResolvedSeat& seat, const SeatPressing& pressing, Result& result) {
    const bool shaft = seat.seat == Seat::shaft;
    const std::string name = seat_name(seat.seat);
    if (!pressing.heating)
        return result.check(name + "_heating", Status::caution, message("check.no_expansion"));
    const SeatHeating& heating = *pressing.heating;
    const Text least = quantity(heating.least_C, Unit::celsius, 3);
    const Text limit = exact(heating.limit_C, Unit::celsius);
    result.step("heating", "T = T_{0} + Δ / (α d) + 20", "{0} + {1} / ({2} × 10^{−6} × {3}) + 20",
                {heating.ambient_C, pressing.interference_um / 1000, heating.expansion_per_K * 1e6,
                 seat.fit.seat_mm},
                least, message("source.nsk.heating"));
    if (heating.too_hot) {
        return result.check(name + "_heating", Status::caution,
                            message("check.heating." + name + ".missed", {least, limit}), 0);
    }
    const Text advised = range(least, quantity(heating.most_C, Unit::celsius, 3));
    result.add("pressing", shaft ? "heating_C" : "housing_heating_C", advised);
    result.check(name + "_heating", Status::pass,
                 message("check.heating." + name, {advised, limit}), shaft ? 0 : 1);
}

void add_mounted_seat(const MountedSeat& mounted, Table& limits, Result& result) {
    using Entry = MountedSeat::Entry;
    if (mounted.entry == Entry::driven_up) return result.note("taper_seat");
    const ResolvedSeat& seat = mounted.resolved;
    const std::string name = seat_name(seat.seat);
    limits.rows.push_back(seat_limits_row(seat));
    if (seat.deviation)
        result.add("", name + "_deviation_um", limits_text(*seat.deviation)).label =
            message("column.seat_um");
    if (seat.interference)
        result.add("", name + "_interference_um", limits_text(*seat.interference)).label =
            message("column.tight_um");
    if (mounted.entry == Entry::unknown) return result.note("no_interference." + name);
    if (mounted.entry == Entry::slides) return result.note("slides." + name);
    if (!mounted.pressing) return result.note("no_press_force." + name);
    add_press_forces(seat, *mounted.pressing, result);
    add_seat_heating(seat, *mounted.pressing, result);
}

}  // namespace

void present_seating(const Part& part, const MountedSeats& mounted, Result& result) {
    Table limits{"seat_limits",
                 {column("seat"), column("seat_mm", Unit::mm), column("seat_fit"),
                  column("seat_um", Unit::um), column("seat_least_mm", Unit::mm),
                  column("seat_most_mm", Unit::mm), column("ring_um", Unit::um),
                  column("tight_um", Unit::um), column("matched_um", Unit::um)}};
    limits.sideways = true;
    bool pressed = false;
    for (const MountedSeat& seat : mounted.seats) {
        present_seat(part, seat.resolved, result);
        add_mounted_seat(seat, limits, result);
        if (seat.pressing) pressed = true;
    }
    if (pressed) result.note("pressing");
    result.tables.push_back(std::move(limits));
}

}  // namespace raceway
