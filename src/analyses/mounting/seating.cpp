#include <algorithm>

#include "analyses/mounting/sheet.hpp"
#include "bearing/variant.hpp"
#include "core/mounting.hpp"
#include "service/seats.hpp"

namespace raceway {
namespace {

bool has_seat(const Part& part, Seat seat) {
    if (part.family == Family::crossed_roller_table) return false;
    if (seat == Seat::shaft) return true;
    return part.family == Family::rod_end ? part.series == "PB" : part.series != "WBK";
}

std::vector<Text> limits_row(const SeatInput& input) {
    const auto limits = [](const std::optional<Deviation>& some) {
        return some ? limits_text(*some) : Text{};
    };
    const auto size = [&](double deviation_um) {
        return exact(std::round(input.fit.seat_mm * 1e4 + deviation_um * 10) / 1e4, Unit::mm);
    };
    return {message("column." + seat_name(input.seat)),
            exact(input.fit.seat_mm, Unit::mm),
            input.fit_class.empty() ? Text{} : literal(input.fit_class),
            limits(input.deviation),
            input.deviation ? size(input.deviation->lower_um) : Text{},
            input.deviation ? size(input.deviation->upper_um) : Text{},
            limits(input.ring.deviation),
            limits(input.interference),
            input.recommended ? limits(input.recommended->target_interference) : Text{}};
}

/// Returns the force to press the ring on.
double add_pressing(const Job& job, const SeatInput& input, double tight_um, Result& result) {
    const Part& part = *job.bearing.part;
    const bool shaft = input.seat == Seat::shaft;
    const std::string prefix = shaft ? "" : "housing_";
    const RingFit& fit = input.fit;
    const double width_mm =
        shaft ? part.width_mm : part.row.figure("outer_width_mm").value_or(part.width_mm);
    const double p_MPa = fit_stress(fit, tight_um).pressure_MPa;
    const Text source = message("source.nsk.pressing");
    const auto wall = [](double k) { return (1 + k * k) / (1 - k * k); };
    // The part on the outside is stretched, and the one inside is squeezed.
    const Material& outside = shaft ? fit.ring : fit.mate;
    const Material& inside = shaft ? fit.mate : fit.ring;
    result.step("seat_pressure." + seat_name(input.seat),
                "p = (Δ / d) / [(w_{o} + ν_{o}) / E_{o} + (w_{i} − ν_{i}) / E_{i}]",
                "({0} / {1}) / [({2} + {3}) / {4} + ({5} − {6}) / {7}]",
                {tight_um / 1000, fit.seat_mm, wall(shaft ? fit.ring_ratio() : fit.mate_ratio()),
                 outside.poisson, outside.E_MPa, wall(shaft ? fit.mate_ratio() : fit.ring_ratio()),
                 inside.poisson, inside.E_MPa},
                quantity(p_MPa, Unit::MPa, 3), message("source.seat_pressure"));
    const auto add = [&](const std::string& way, double friction) {
        const Text force =
            quantity(press_force_N(friction, p_MPa, fit.seat_mm, width_mm), Unit::N, 3);
        result.add("pressing", prefix + way + "_N", force, Origin::estimated);
        result.step(way, "K = μ p π d B", "{0} × {1} × π × {2} × {3}",
                    {friction, p_MPa, fit.seat_mm, width_mm}, force, source);
        return force.number;
    };
    const double on_N = add("press_on", press_on_friction);
    add("press_off", press_off_friction);
    return on_N;
}

/// The part on the outside is heated: the bearing for its shaft, and the housing for its bearing.
void add_heating(const Job& job, const SeatInput& input, double tight_um, Result& result) {
    const bool shaft = input.seat == Seat::shaft;
    const std::string seat = seat_name(input.seat);
    const double ambient_C = job.inputs["ambient_C"].number;
    const double expansion = (shaft ? input.fit.ring : input.fit.mate).expansion_per_K;
    const double limit_C =
        std::min(standard_temperature_limit_C,
                 temperature_limit_C(*job.bearing.part).value_or(standard_temperature_limit_C));
    if (expansion == 0)
        return result.check(seat + "_heating", Status::caution, message("check.no_expansion"));
    const double free_C = ambient_C + shrink_fit_rise_K(tight_um, input.fit.seat_mm, expansion);
    const double least_C = free_C + least_heating_margin_K;
    const Text least = quantity(least_C, Unit::celsius, 3);
    const Text limit = exact(limit_C, Unit::celsius);
    result.step("heating", "T = T_{0} + Δ / (α d) + 20", "{0} + {1} / ({2} × 10^{−6} × {3}) + 20",
                {ambient_C, tight_um / 1000, expansion * 1e6, input.fit.seat_mm}, least,
                message("source.nsk.heating"));
    if (least_C > limit_C) {
        return result.check(seat + "_heating", Status::caution,
                            message("check.heating." + seat + ".missed", {least, limit}), 0);
    }
    const Text advised =
        range(least, quantity(std::min(free_C + most_heating_margin_K, limit_C), Unit::celsius, 3));
    result.add("pressing", shaft ? "heating_C" : "housing_heating_C", advised);
    result.check(seat + "_heating", Status::pass,
                 message("check.heating." + seat, {advised, limit}), shaft ? 0 : 1);
}

void add_seat(const Job& job, Seat seat, Table& limits, Seating& seating, Result& result) {
    const Part& part = *job.bearing.part;
    const std::string name = seat_name(seat);
    const bool tapered = seat == Seat::shaft && has_tapered_bore(job.bearing);
    const bool seated = has_seat(part, seat);
    for (const char* member : {"fit", "deviation_um"}) {
        if ((tapered || !seated) && job.inputs[name].find(member))
            result.refuse(member_path(name, member), message("input.no_seat"));
    }
    if (!seated) return;
    const SeatInput input = read_seat(job, seat, result, {false, false});
    if (!result.ok()) return;
    if (tapered) return result.note("taper_seat");
    if (seat == Seat::housing && input.fit.far_mm > 0)
        seating.housing_outside_mm = input.fit.far_mm;
    limits.rows.push_back(limits_row(input));
    if (input.deviation)
        result.add("", name + "_deviation_um", limits_text(*input.deviation)).label =
            message("column.seat_um");
    if (!input.interference) return result.note("no_interference." + name);
    result.add("", name + "_interference_um", limits_text(*input.interference)).label =
        message("column.tight_um");
    const double tight_um = input.interference->upper_um;
    if (tight_um <= 0) return result.note("slides." + name);
    if (part.family == Family::rod_end) return result.note("no_press_force." + name);
    const double on_N = add_pressing(job, input, tight_um, result);
    if (seat == Seat::shaft) seating.press_on_N = on_N;
    add_heating(job, input, tight_um, result);
}

}  // namespace

Fields seating_fields() {
    Fields fields = fit_duty_fields();
    fields.push_back(number_field("ambient_C", Unit::celsius, -20, 50).or_else(20));
    fields.push_back(seat_field(Seat::shaft));
    fields.push_back(seat_field(Seat::housing));
    return fields;
}

Seating add_seating(const Job& job, Result& result) {
    Table limits{"seat_limits",
                 {column("seat"), column("seat_mm", Unit::mm), column("seat_fit"),
                  column("seat_um", Unit::um), column("seat_least_mm", Unit::mm),
                  column("seat_most_mm", Unit::mm), column("ring_um", Unit::um),
                  column("tight_um", Unit::um), column("matched_um", Unit::um)}};
    limits.sideways = true;
    Seating seating;
    for (const Seat seat : {Seat::shaft, Seat::housing})
        add_seat(job, seat, limits, seating, result);
    if (result.find("press_on_N") || result.find("housing_press_on_N")) result.note("pressing");
    result.tables.push_back(std::move(limits));
    return seating;
}

}  // namespace raceway
