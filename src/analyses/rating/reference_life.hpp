#pragma once

#include <cstdint>
#include <optional>

#include "bearing/rating_method.hpp"
#include "engine/analysis.hpp"
#include "service/contact_bearing.hpp"

/// The life that the contact solver finds, set beside the catalogue's.
namespace raceway {

/// A rating must stay quick however long its duty is.
inline constexpr std::size_t max_reference_steps = 200;

struct ReferenceLife {
    /// Of a large difference from the catalogue's life.
    enum class Cause : std::uint8_t { balls, rollers, speed, preload, few };

    ContactBearing bearing;
    double L10r_rev = 0;
    double L10r_h = 0;
    double over_catalogue = 0;
    std::optional<Cause> differs_by;
    std::optional<double> missed_h;  ///< a required life that only the catalogue's meets
};

struct ReferenceComparison {
    /// Absent too where the solver has no model of the bearing, or finds no bounded life.
    std::optional<ReferenceLife> life;
    bool duty_too_long = false;
};

[[nodiscard]] ReferenceComparison compare_with_reference(const RatedBearing& rated,
                                                         const Requirements& required,
                                                         const Catalogue& catalogue);

void present_reference_check(const ReferenceComparison& reference, Result& result);
/// Its value goes after the catalogue's life, which the result must already have.
void present_reference_life(const ReferenceComparison& reference, Result& result);

}  // namespace raceway
