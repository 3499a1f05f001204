#pragma once

#include "core/clearance.hpp"
#include "service/seats.hpp"

/// The seats as release 0.1 had them, read from a Job.
namespace raceway {

struct SeatInput {
    Seat seat = Seat::shaft;
    std::string fit_class;
    std::optional<Deviation> deviation;
    std::optional<RecommendedFit> recommended;
    bool is_given = false;
    RingLimits ring;
    std::optional<Deviation> interference;
    RingFit fit;
    std::optional<double> yield_MPa;
};

[[nodiscard]] Fields fit_duty_fields();
[[nodiscard]] FitDuty read_fit_duty(const Job& job);
[[nodiscard]] SeatInput read_seat(const Job& job, Seat seat, Result& result, SeatNeeds needs = {});
[[nodiscard]] std::optional<Deviation> read_limits(const Job& job, const std::string& path,
                                                   Result& result);

[[nodiscard]] std::optional<Span> printed_clearance_um(const Catalogue& catalogue,
                                                       const Bearing& bearing);

}  // namespace raceway
