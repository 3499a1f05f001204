#pragma once

#include <optional>
#include <string>

#include "catalogue/fits.hpp"
#include "catalogue/rings.hpp"
#include "core/clearance.hpp"
#include "engine/binding.hpp"

/// The inputs `shaft` and `housing`, and the fits that they come to.
namespace raceway {

/// A shaft or a housing as a case describes it.
struct GivenSeat {
    std::string fit_class;  ///< empty if none is given
    std::optional<Range> deviation_um;
    std::optional<double> far_mm;  ///< the shaft's bore or the housing's outside diameter
    std::string material = "steel";
    std::optional<Range> ring_deviation_um;
    std::optional<double> E_MPa;
    std::optional<double> expansion_um_m_K;

    [[nodiscard]] bool has_fit() const { return !fit_class.empty() || deviation_um.has_value(); }
};

/// "shaft" or "housing".
[[nodiscard]] std::string seat_name(Seat seat);
/// For `nested(&Inputs::shaft, seat_field(Seat::shaft), seat_form(Seat::shaft))`.
[[nodiscard]] Field seat_field(Seat seat);
[[nodiscard]] Form<GivenSeat> seat_form(Seat seat);
/// The options of a seat's `fit`.
[[nodiscard]] std::vector<std::string> fit_class_options(Seat seat);

/// What chooses among the recommended fits.
struct GivenFitDuty {
    std::optional<RingSide> rotating_ring;
    bool shock = false;
    bool floating = false;
};

[[nodiscard]] Form<GivenFitDuty> fit_duty_form();
/// Without `rotating_ring`, the inner ring turns unless the part is made for the outer to.
[[nodiscard]] FitDuty resolve_fit_duty(const Part& part, const GivenFitDuty& given);

struct Raceways {
    double inner_mm = 0;
    double outer_mm = 0;
    bool inner_estimated = true;
    bool outer_estimated = true;
};

/// As printed, or else estimated. A rod end's are both its ball's diameter.
[[nodiscard]] Raceways raceway_diameters(const Bearing& bearing);

/// A ring on its seat.
struct ResolvedSeat {
    Seat seat = Seat::shaft;
    std::string fit_class;                      ///< empty if given as deviations
    std::optional<Deviation> deviation;         ///< absent only if the fit was optional
    std::optional<RecommendedFit> recommended;  ///< whether or not it is the one used
    bool is_given = false;                      ///< by the user, and not by the maker
    RingLimits ring;
    std::optional<Deviation> interference;  ///< absent without a fit or the ring's limits
    RingFit fit;  ///< the diameters and materials; `fit.mate` and `fit.far_mm` are the seat's own
    std::optional<double> yield_MPa;
    std::string unusual_material;  ///< its full name; empty for the default, plain steel
};

/// What must be known for a seat to be resolved without an error.
struct SeatNeeds {
    bool fit = true;
    bool ring_limits = true;
};

/// Takes the fit as given, or else that of the part's own maker. Refuses impossible geometry by
/// field; after an error nothing in the answer may be used.
[[nodiscard]] ResolvedSeat resolve_seat(const Bearing& bearing, Seat seat, const GivenSeat& given,
                                        const FitDuty& duty, SeatNeeds needs, Context& context);

/// A range with both ends. An open end is refused at `path`.
[[nodiscard]] std::optional<Deviation> closed_limits(const Range& given, const std::string& path,
                                                     Context& context);

[[nodiscard]] inline Span span_of(const Deviation& limits) {
    return {limits.lower_um, limits.upper_um};
}

/// Says what was taken for a seat: its material, the maker's fit, and the ring's accuracy class.
void present_seat(const Part& part, const ResolvedSeat& seat, Result& result);
/// The first and the last of those alone.
void note_seat_material(const ResolvedSeat& seat, Result& result);
void note_assumed_ring_class(const ResolvedSeat& seat, Result& result);

/// In micrometres; with 0 digits, as printed.
[[nodiscard]] Text limits_text(const Deviation& limits, int digits = 0);
/// Shown to a tenth of a micrometre, which is finer than any of it is known.
[[nodiscard]] Text micrometres(double um);
[[nodiscard]] Text span_text(const Span& um);

}  // namespace raceway
