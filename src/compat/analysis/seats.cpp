#include "compat/analysis/seats.hpp"

#include "service/clearance_input.hpp"

namespace raceway {

Fields fit_duty_fields() { return fit_duty_form().fields(); }

FitDuty read_fit_duty(const Job& job) {
    return resolve_fit_duty(*job.bearing.part, fit_duty_form().read(job));
}

SeatInput read_seat(const Job& job, Seat seat, Result& result, SeatNeeds needs) {
    Context context = context_of(job, result);
    const GivenSeat given = seat_form(seat).read(job.inputs[seat_name(seat)], job);
    const ResolvedSeat s =
        resolve_seat(job.bearing, seat, given, read_fit_duty(job), needs, context);
    present_seat(*job.bearing.part, s, result);
    return {s.seat, s.fit_class,    s.deviation, s.recommended, s.is_given,
            s.ring, s.interference, s.fit,       s.yield_MPa};
}

std::optional<Deviation> read_limits(const Job& job, const std::string& path, Result& result) {
    const Node& given = job.inputs.at(path);
    if (!given.exists()) return std::nullopt;
    Context context = context_of(job, result);
    return closed_limits(Reader<Range>::read({}, given, job), path, context);
}

std::optional<Span> printed_clearance_um(const Catalogue& /*catalogue*/, const Bearing& bearing) {
    return printed_clearance_um(bearing);
}

}  // namespace raceway
