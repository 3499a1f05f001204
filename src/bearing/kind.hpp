#pragma once

#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

#include "catalogue/catalogue.hpp"
#include "core/contact/inner_geometry.hpp"
#include "drawing/section.hpp"
#include "engine/result.hpp"

/// What a kind of bearing can do. Each kind says so in its file in src/kinds, and everything else
/// asks here, never which kind it is.
namespace raceway {

struct RatingMethod;

enum class Movement : std::uint8_t {
    turning,   ///< on rolling elements, round and round or to and fro
    sliding,   ///< along a stroke
    pivoting,  ///< on a ball that slides in its seat
};

/// The thrust that one bearing carries, or one row of a set.
enum class Thrust : std::uint8_t { none, one_way, both_ways };

enum class Sets : std::uint8_t {
    none,
    matched,  ///< into any arrangement
    paired,   ///< made only as a back-to-back pair, for which its figures are printed
};

/// What its play is set by.
enum class Setting : std::uint8_t { none, clearance, preload };

/// What holds it in its place.
enum class Fixing : std::uint8_t { nut_and_cover, flanges, screws, pin };

/// How a user enters a part of this kind by its ratings.
struct Entry {
    std::string_view name;  ///< the option of "kind"; empty if it cannot be entered
    int place = 0;  ///< among those options; the first is what a part of no kind is taken for
};

struct Kind {
    Entry entry;

    // Its loads.
    Movement movement = Movement::turning;
    bool carries_radial = true;
    Thrust thrust = Thrust::none;
    bool carries_moment = false;

    // Its rating.
    const RatingMethod* rating = nullptr;
    bool rated_axially = false;        ///< C and C0 are Ca and C0a, whatever the contact angle
    bool limiting_axial_load = false;  ///< is printed in place of C0
    bool one_speed_limit = false;      ///< the one printed for grease holds for oil too
    bool speed_by_set = false;         ///< the limit falls with the rows and the preload of a set

    // Its inside.
    std::optional<ElementKind> elements;  ///< absent if the contact solver has no model of it
    double fixed_angle_deg = 0;  ///< of a kind whose parts have no contact angle of their own

    // How it is set, held and greased.
    Sets sets = Sets::none;
    bool usually_face_to_face = false;
    bool prints_larger_sets =
        false;  ///< its preload tables may have columns for three and four rows
    Setting setting = Setting::none;
    bool may_have_tapered_bore = false;
    Fixing fixing = Fixing::nut_and_cover;
    bool may_float = false;            ///< its outer ring may be left to slide in the housing
    bool grease_life_applies = false;  ///< the formula for it was made for this kind
    /// The greases that suit are those whose "use" contains one of these words.
    std::string_view grease_uses;

    // How it is shown.
    /// To scale, with arrows for the load. Its `draw` is empty if the part lacks the dimensions.
    Figure (*section)(const Bearing&, const Load&) = nullptr;
    /// The cut faces of a kind that is round; null for any other.
    Profile (*profile)(const Bearing&) = nullptr;
    /// Adds what the maker prints of a part to the result of a look-up.
    void (*data_sheet)(const Catalogue&, const Bearing&, Result&) = nullptr;
    std::string_view listed_columns;  ///< those that a list of such parts shows

    Family family{};  ///< filled in by the list
};

/// In the order of Family. src/kinds/list.cpp defines it.
[[nodiscard]] const std::vector<Kind>& kinds();

[[nodiscard]] inline const Kind& kind_of(Family family) {
    return kinds()[static_cast<std::size_t>(family)];
}
[[nodiscard]] inline const Kind& kind_of(const Part& part) { return kind_of(part.family); }

/// For a field or a page that only some kinds have.
[[nodiscard]] std::vector<Family> families_where(bool (*holds)(const Kind&));

/// The families that have rolling elements and turn.
[[nodiscard]] std::vector<Family> rotary_families();

/// The section that the bearing's kind draws.
[[nodiscard]] Figure bearing_section(const Bearing& bearing, const Load& load);

}  // namespace raceway
