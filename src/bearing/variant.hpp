#pragma once

#include <optional>
#include <span>
#include <string_view>

#include "catalogue/arrangement.hpp"
#include "catalogue/part.hpp"

/// What an order code means for a calculation, as plain figures that cost nothing to copy.
namespace raceway {

struct Variant {
    const Part* part = nullptr;
    const Arrangement* arrangement = nullptr;
    const PreloadClass* preload = nullptr;  ///< only where rows oppose each other
    bool ceramic_option = false;            ///< asked for in a series whose figures are for steel
    bool sealed_option = false;
    bool polyamide_cage = false;  ///< which limits the speed
    bool fast_cage = false;       ///< which raises it

    /// Whether the table's figures are those of the whole set, which comes in no other form.
    [[nodiscard]] bool is_unit() const;
    /// Whether such a set is one piece, which is ordered and weighed without an arrangement.
    [[nodiscard]] bool is_one_piece() const;
    /// Without spacers.
    [[nodiscard]] double width_mm() const;
    /// Where none is printed, an estimate from the volume of the envelope.
    [[nodiscard]] double mass_kg() const;
};

/// The part as its table prints it.
[[nodiscard]] Variant standard_variant(const Part& part);
[[nodiscard]] Variant variant_of(const Bearing& bearing);

/// The preload of a whole set, and its axial stiffness.
struct SetPreload {
    double preload_N = 0;
    double axial_stiffness_N_um = 0;
    SetFactors factors;  ///< all 1 where the table prints the set's own figures
};

/// All zero without a preload class.
[[nodiscard]] SetPreload set_preload(const Variant& variant);

struct SpeedLimit {
    double printed_rpm = 0;
    double material_factor = 1;  ///< for ceramic balls or a faster cage
    double set_factor = 1;       ///< for the arrangement and the preload
    double cage_rpm = unbounded;
    bool estimated = false;  ///< the maker prints no factor for this set

    [[nodiscard]] double rpm() const;
};

/// False for oil in a sealed bearing, and for grease in one that is made for oil.
[[nodiscard]] bool takes_lubricant(const Variant& variant, bool oil);
/// Absent where the maker prints none.
[[nodiscard]] std::optional<SpeedLimit> speed_limit(const Variant& variant, bool oil);

/// For resin cages, and for heating rings of standard steel. Source: NSK Super Precision Bearings.
inline constexpr double standard_temperature_limit_C = 120;

/// Absent for a part entered by its ratings.
[[nodiscard]] std::optional<double> temperature_limit_C(const Part& part);

}  // namespace raceway
