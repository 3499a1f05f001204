#include <algorithm>
#include <cmath>

#include "service/seats.hpp"

namespace raceway {
namespace {

void present_recommended_fit(const Part& part, const ResolvedSeat& seat, Result& result) {
    if (seat.is_given || !seat.recommended) return;
    const RecommendedFit& fit = *seat.recommended;
    const std::string name = seat_name(seat.seat);
    const std::vector<Text> words{
        message("field." + name), literal(part.maker),
        fit.fit_class.empty() ? limits_text(fit.deviation) : literal(fit.fit_class)};
    if (fit.extrapolated) {
        result.check(name + "_fit", Status::caution, message("check.fit_extrapolated", words));
    } else {
        result.notes.push_back({name + "_fit", message("note.fit_recommended", words)});
    }
}

}  // namespace

void present_seat(const Part& part, const ResolvedSeat& seat, Result& result) {
    note_seat_material(seat, result);
    present_recommended_fit(part, seat, result);
    note_assumed_ring_class(seat, result);
}

void note_seat_material(const ResolvedSeat& seat, Result& result) {
    if (seat.unusual_material.empty()) return;
    const std::string name = seat_name(seat.seat);
    const Material& used = seat.fit.mate;
    result.notes.push_back(
        {name + "_material", message("note.seat_material",
                                     {message("field." + name), literal(seat.unusual_material),
                                      exact(used.E_MPa, Unit::MPa),
                                      quantity(used.expansion_per_K * 1e6), exact(used.poisson)})});
}

void note_assumed_ring_class(const ResolvedSeat& seat, Result& result) {
    const bool said = std::any_of(result.notes.begin(), result.notes.end(),
                                  [](const Note& note) { return note.id == "ring_class_assumed"; });
    if (seat.ring.deviation && seat.ring.assumed && !said)
        result.note("ring_class_assumed", {literal(seat.ring.accuracy_class)});
}

Text limits_text(const Deviation& limits, int digits) {
    return range(quantity(limits.lower_um, Unit::um, digits),
                 quantity(limits.upper_um, Unit::um, digits));
}

Text micrometres(double um) {
    const double size = std::abs(um);
    if (std::abs(um - std::round(um)) < 1e-9) return exact(std::round(um) + 0, Unit::um);
    return quantity(um, Unit::um, size < 1 ? 1 : (size < 10 ? 2 : (size < 100 ? 3 : 4)));
}

Text span_text(const Span& um) { return range(micrometres(um.min), micrometres(um.max)); }

}  // namespace raceway
