#pragma once

#include <optional>
#include <string>

#include "catalogue/iso_fits.hpp"
#include "catalogue/part.hpp"

/// The tolerances of the rings that meet a seat, and the makers' recommended fits.
namespace raceway {

struct RingLimits {
    std::optional<Deviation> deviation;  ///< of the bore or the outside diameter
    std::string accuracy_class;
    bool assumed = false;  ///< the designation has no class, so the coarsest is taken
};

/// Where neither the maker nor the code names a class, ISO 492's normal one is assumed.
[[nodiscard]] RingLimits ring_limits(const Bearing& bearing, Seat seat);

struct FitDuty {
    bool outer_rotates = false;
    bool shock = false;  ///< or a large moment; on a rod end, a load of no fixed direction
    bool floating = false;
};

struct RecommendedFit {
    std::string fit_class;  ///< empty if given as deviations
    Deviation deviation;
    std::optional<Deviation> target_interference;  ///< when parts are measured and matched
    bool extrapolated = false;  ///< the maker's table does not cover this size, series or duty
    Row row;
};

/// Absent where the part's own maker recommends none, for a tapered bore, and for a seat that the
/// part does not have. A part without a clearance class is taken in its standard one.
[[nodiscard]] std::optional<RecommendedFit> recommended_fit(const Bearing& bearing, Seat seat,
                                                            const FitDuty& duty);

[[nodiscard]] double seat_diameter_mm(const Part& part, Seat seat);
[[nodiscard]] bool has_tapered_bore(const Bearing& bearing);

/// The class given, or else the maker's standard. Empty where the maker prints no clearances.
[[nodiscard]] std::string clearance_class(const Bearing& bearing);

}  // namespace raceway
