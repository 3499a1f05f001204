#pragma once

#include <optional>
#include <span>
#include <string_view>

#include "catalogue/part.hpp"
#include "core/bearing_set.hpp"

/// What an order code means for a calculation, as plain figures that cost nothing to copy.
namespace raceway {

struct Arrangement {
    std::string_view code;  ///< empty for one bearing
    RowCount rows;
    bool face_to_face = false;
};

/// One bearing first, then the sets by their number of rows.
[[nodiscard]] std::span<const Arrangement> arrangements();
/// SU and an unknown code are one bearing; DU is taken as mounted back to back.
[[nodiscard]] const Arrangement& find_arrangement(std::string_view code);

struct Variant {
    const Part* part = nullptr;
    const Arrangement* arrangement = nullptr;
    const PreloadClass* preload = nullptr;  ///< only where rows oppose each other
    bool ceramic_option = false;            ///< SN24 in a series whose figures are for steel
    bool sealed_option = false;
    bool polyamide_cage = false;  ///< TYN
    bool fast_cage = false;       ///< TYA

    /// Whether the table's figures are those of the whole set, which comes in no other form.
    [[nodiscard]] bool is_unit() const;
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

/// The polyamide cage TYN is good for this dm n, in mm/min.
inline constexpr double polyamide_dmn = 1.4e6;

struct SpeedLimit {
    double printed_rpm = 0;
    double material_factor = 1;  ///< for ceramic balls or a faster cage
    double set_factor = 1;       ///< for the arrangement and the preload
    double cage_rpm = unbounded;
    bool estimated = false;  ///< NSK prints no factor for this set, and a neighbour's is used

    [[nodiscard]] double rpm() const;
};

/// False for oil in a sealed bearing, and for grease in one that is made for oil.
[[nodiscard]] bool takes_lubricant(const Variant& variant, bool oil);
/// Absent where the maker prints none. Source: NSK, part 5, table 5.1 and the tables' footnotes.
[[nodiscard]] std::optional<SpeedLimit> speed_limit(const Variant& variant, bool oil);

/// NSK's limit for its resin cages, and for heating rings of standard steel.
inline constexpr double standard_temperature_limit_C = 120;

/// Absent for a part entered by its ratings.
[[nodiscard]] std::optional<double> temperature_limit_C(const Part& part);

}  // namespace raceway
