#pragma once

#include <array>
#include <cstdint>
#include <memory>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "catalogue/data_table.hpp"
#include "catalogue/family.hpp"

namespace raceway {

class Pack;

/// One standard preload of a part, as a pair of two rows has it (a WBK unit: as built).
struct PreloadClass {
    std::string code;
    double preload_N = 0;
    double axial_stiffness_N_um = 0;
    Row row;                    ///< with the columns CODE_N, CODE_N_um, CODE_um and CODE_Nm
    std::size_t heaviness = 3;  ///< from 0, extra light, to 3, heavy
    bool usual = false;         ///< taken when no class is given
    double speed_factor = 1;    ///< for a kind whose speed does not go by its set
};

/// The limiting speed of a set over that of one bearing: for two, three and four rows, by the
/// heaviness of the preload.
using SetSpeedFactors = std::array<std::array<double, 4>, 3>;

/// The facts that a search asks of every part, worked out when its pack is loaded.
struct PartTraits {
    bool housed = false;
    bool mounting_holes = false;
    bool comes_in_sets = false;  ///< of a user's own part; a maker's has order codes for that
    bool inner_may_rotate = true;
    bool outer_may_rotate = true;
    std::optional<double> temperature_limit_C;
    double polyamide_cage_dmn = 0;
    double fast_cage_factor = 1;
    double ceramic_speed_factor = 1;
    const SetSpeedFactors* set_speed_factors = nullptr;  ///< null if the maker prints none
};

/// One row of a maker's dimension table. The figures that selection needs are read out once;
/// each is 0 where the table has none.
struct Part {
    std::string designation;  ///< as the table prints it, without spaces
    Family family{};
    std::string series;
    std::string maker;
    double bore_mm = 0;
    double outside_mm = 0;
    double width_mm = 0;
    double pitch_mm = 0;  ///< a crossed roller ring's as printed; otherwise (d + D) / 2
    double C_N = 0;       ///< of one row of an angular contact set; axial for thrust bearings
    double C0_N = 0;
    double mass_kg = 0;
    double contact_angle_deg = 0;
    double f0 = 0;
    double permissible_axial_N = 0;  ///< of one row
    double speed_grease_rpm = 0;
    double speed_oil_rpm = 0;
    bool ceramic = false;  ///< has silicon nitride rolling elements
    bool mass_derived = false;
    std::vector<PreloadClass> preloads;  ///< lightest first
    Row row;
    const Pack* pack = nullptr;  ///< null for a part that a user entered
    PartTraits traits;
    bool shadowed = false;  ///< without its maker's name, its number means another maker's part
};

/// The designation, after the maker's name if the part is shadowed.
[[nodiscard]] std::string unique_designation(const Part& part);

/// Reads the figures of a row of a dimension table.
[[nodiscard]] Part read_part(const Row& row, Family family);

/// A part with the options of an order code.
struct Bearing {
    const Part* part = nullptr;
    std::vector<std::pair<std::string, std::string>> options;  ///< field and code, as given
    std::shared_ptr<const void> owner;  ///< keeps a part alive that no catalogue holds

    /// The code given for a field, or nothing.
    [[nodiscard]] std::string_view option(std::string_view field) const;
    /// An empty code takes the option away.
    void set_option(std::string_view field, std::string_view code);
    /// Known by its ratings alone, and not taken from a maker's catalogue.
    [[nodiscard]] bool is_entered() const { return part && part->series.empty(); }
};

}  // namespace raceway
