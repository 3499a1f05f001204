#pragma once

#include <optional>
#include <string>

#include "catalogue/fits.hpp"
#include "core/thick_ring.hpp"
#include "engine/analysis.hpp"

/// The inputs `shaft` and `housing`.
namespace raceway {

/// "shaft" or "housing".
[[nodiscard]] std::string seat_name(Seat seat);
[[nodiscard]] Field seat_field(Seat seat);
/// `rotating_ring`, `shock` and `floating`, which choose among the recommended fits.
[[nodiscard]] Fields fit_duty_fields();
/// Without `rotating_ring`, the inner ring turns unless the part is made for the outer to.
[[nodiscard]] FitDuty read_fit_duty(const Job& job);

struct Raceways {
    double inner_mm = 0;
    double outer_mm = 0;
    bool inner_estimated = true;
    bool outer_estimated = true;
};

/// As printed, or else estimated. A rod end's are both its ball's diameter.
[[nodiscard]] Raceways raceway_diameters(const Bearing& bearing);

struct SeatInput {
    Seat seat = Seat::shaft;
    std::string fit_class;                      ///< empty if given as deviations
    std::optional<Deviation> deviation;         ///< absent only if the fit was optional
    std::optional<RecommendedFit> recommended;  ///< whether or not it is the one used
    bool is_given = false;                      ///< by the user, and not by the maker
    RingLimits ring;
    std::optional<Deviation> interference;  ///< absent without a fit or the ring's limits
    RingFit fit;  ///< the diameters and materials; `fit.mate` and `fit.far_mm` are the seat's own
    std::optional<double> yield_MPa;
};

/// What must be known for a seat to be read without an error.
struct SeatNeeds {
    bool fit = true;
    bool ring_limits = true;
};

/// Takes the fit as given, or else the maker's with a note. Refuses impossible geometry by field;
/// after an error nothing in the answer may be used.
[[nodiscard]] SeatInput read_seat(const Job& job, Seat seat, Result& result, SeatNeeds needs = {});

/// A range with both ends, or nothing. An open end is refused.
[[nodiscard]] std::optional<Deviation> read_limits(const Job& job, const std::string& path,
                                                   Result& result);
/// In micrometres; with 0 digits, as printed.
[[nodiscard]] Text limits_text(const Deviation& limits, int digits = 0);

}  // namespace raceway
