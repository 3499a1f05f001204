#include "service/seats.hpp"

#include <algorithm>

#include "bearing/kind.hpp"
#include "catalogue/pack.hpp"
#include "core/raceway_estimate.hpp"

namespace raceway {
namespace {

void resolve_seat_geometry(const Bearing& bearing, const GivenSeat& given, ResolvedSeat& seat,
                           Context& context) {
    const Part& part = *bearing.part;
    const bool shaft = seat.seat == Seat::shaft;
    const Raceways raceways = raceway_diameters(bearing);
    RingFit& fit = seat.fit;
    fit.seat_mm = seat_diameter_mm(part, seat.seat);
    fit.raceway_mm = shaft ? raceways.inner_mm : raceways.outer_mm;
    fit.far_mm = given.far_mm.value_or(0);
    fit.ring.E_MPa = part.row.figure("E_MPa").value_or(fit.ring.E_MPa);
    fit.ring.poisson = part.row.figure("poisson").value_or(fit.ring.poisson);
    if (fit.far_mm == 0 || (shaft ? fit.far_mm < fit.seat_mm : fit.far_mm > fit.seat_mm)) return;
    const std::string path = shaft ? "shaft.bore_mm" : "housing.outside_mm";
    context.errors.push_back(field_error(
        path, message("field." + path),
        message(shaft ? "input.no_shaft_wall" : "input.no_wall", {exact(fit.seat_mm, Unit::mm)})));
}

void resolve_seat_material(const GivenSeat& given, ResolvedSeat& seat, Context& context) {
    const std::string& name = given.material;
    const std::vector<Row> rows = reference_table("materials").rows();
    const auto row = std::find_if(rows.begin(), rows.end(), [&](const Row& candidate) {
        return candidate.text("name") == name || candidate.text("plain") == name;
    });
    const auto refuse = [&](const char* member) {
        context.refuse(member_path(seat_name(seat.seat), member),
                       message("input.no_property", {literal(name)}));
    };
    if (row == rows.end()) return refuse("material");
    const auto property = [&](const char* column, std::optional<double> entered) {
        const auto value = entered ? entered : row->figure(column);
        if (!value) refuse(column);
        return value.value_or(1);
    };
    seat.fit.mate = {property("E_MPa", given.E_MPa), row->number("poisson"),
                     property("expansion_um_m_K", given.expansion_um_m_K) / 1e6,
                     row->number("density_kg_m3")};
    seat.yield_MPa = row->figure("yield_MPa");
    if (name != GivenSeat{}.material) seat.unusual_material = row->text("name");
}

void resolve_seat_fit(const GivenSeat& given, bool needed, ResolvedSeat& seat, Context& context) {
    const std::string path = seat_name(seat.seat);
    seat.fit_class = given.fit_class;
    seat.is_given = given.has_fit();
    if (given.deviation_um) {
        seat.deviation = closed_limits(*given.deviation_um, path + ".deviation_um", context);
    } else if (seat.is_given) {
        seat.deviation = fit_limits(seat.fit_class, seat.fit.seat_mm);
        if (!seat.deviation)
            context.refuse(path + ".fit",
                           message("input.no_such_fit",
                                   {literal(seat.fit_class), exact(seat.fit.seat_mm, Unit::mm)}));
    } else if (seat.recommended) {
        seat.fit_class = seat.recommended->fit_class;
        seat.deviation = seat.recommended->deviation;
    } else if (needed) {
        context.refuse(path + ".fit", message("input.no_recommended_fit"));
    }
}

RingLimits resolve_ring_limits(const Bearing& bearing, Seat seat, const GivenSeat& given,
                               bool needed, Context& context) {
    const std::string path = seat_name(seat) + ".ring_deviation_um";
    if (given.ring_deviation_um) return {closed_limits(*given.ring_deviation_um, path, context)};
    RingLimits limits = ring_limits(bearing, seat);
    if (needed && !limits.deviation) context.refuse(path, message("input.no_ring_limits"));
    return limits;
}

ElementSpace element_space_of(const Part& part) {
    const std::optional<ElementKind> elements = kind_of(part).elements;
    const bool crossed = elements == ElementKind::crossed;
    const bool has_shoulders =
        part.row.figure("shaft_shoulder_mm") && part.row.figure("housing_shoulder_mm");
    return {.room_mm = std::min(part.pitch_mm - part.bore_mm, part.outside_mm - part.pitch_mm),
            .rollers = crossed || elements == ElementKind::roller,
            .crossed = crossed,
            .element_mm = part.row.figure("element_diameter_mm"),
            .shoulder_gap_mm =
                crossed && has_shoulders ? std::optional(ring_roller_room_mm(part)) : std::nullopt};
}

}  // namespace

FitDuty resolve_fit_duty(const Part& part, const GivenFitDuty& given) {
    return {given.rotating_ring.value_or(usual_rotating_ring(part)) == RingSide::outer, given.shock,
            given.floating};
}

Raceways raceway_diameters(const Bearing& bearing) {
    const Part& part = *bearing.part;
    if (const auto ball_mm = part.row.figure("ball_mm")) return {*ball_mm, *ball_mm, false, false};
    const double across_mm = part.bore_mm + part.outside_mm;
    if (const auto Ew = part.row.figure("outer_raceway_mm"))
        return {across_mm - *Ew, *Ew, true, false};
    if (const auto Fw = part.row.figure("inner_raceway_mm"))
        return {*Fw, across_mm - *Fw, false, true};
    const double reach_mm = element_reach_mm(element_space_of(part));
    return {part.pitch_mm - reach_mm, part.pitch_mm + reach_mm};
}

ResolvedSeat resolve_seat(const Bearing& bearing, Seat seat, const GivenSeat& given,
                          const FitDuty& duty, SeatNeeds needs, Context& context) {
    ResolvedSeat resolved{.seat = seat, .recommended = recommended_fit(bearing, seat, duty)};
    resolve_seat_geometry(bearing, given, resolved, context);
    resolve_seat_material(given, resolved, context);
    resolve_seat_fit(given, needs.fit, resolved, context);
    resolved.ring = resolve_ring_limits(bearing, seat, given, needs.ring_limits, context);
    if (resolved.deviation && resolved.ring.deviation)
        resolved.interference =
            interference_of(seat, *resolved.deviation, *resolved.ring.deviation);
    return resolved;
}

std::optional<Deviation> closed_limits(const Range& given, const std::string& path,
                                       Context& context) {
    if (given.min && given.max) return Deviation{*given.min, *given.max};
    return context.refuse(path, message("input.both_ends"));
}

}  // namespace raceway
