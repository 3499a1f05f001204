#include "catalogue/iso_fits.hpp"

#include <algorithm>

#include "base/spelling.hpp"
#include "catalogue/pack.hpp"

namespace raceway {
namespace {

/// Above this size ISO 286 has no j or J, and no grade 5 in regular use.
constexpr double small_sizes_mm = 500;
constexpr double largest_shaft_mm = 2000;

double grade_um(const Row& row, int grade) { return row.number("IT" + std::to_string(grade)); }

double hole_upper_um(const Row& row, const std::string& shaft_letter, int grade) {
    const double up_to_mm = row.number("up_to_mm");
    if (shaft_letter == "m" && grade == 6 && up_to_mm == 315) return -9;  // ISO's one exception
    return mirrored_hole_upper_um(row.number(shaft_letter), grade_um(row, grade),
                                  grade_um(row, grade - 1), up_to_mm);
}

}  // namespace

std::vector<std::string> fit_classes(Seat seat) {
    return split(seat == Seat::shaft ? "d6 e6 f6 g5 g6 h5 h6 h7 h8 h9 h10 js5 js6 j5 j6 j7 k5 k6 "
                                       "k7 m5 m6 n6 p6 r6 r7"
                                     : "E6 F6 F7 G6 G7 H6 H7 H8 J6 J7 JS6 JS7 K5 K6 K7 M5 M6 M7 "
                                       "N5 N6 N7 P6 P7");
}

std::optional<Deviation> fit_limits(std::string_view fit_class, double diameter_mm) {
    const bool hole = !fit_class.empty() && fit_class.front() < 'a';
    const std::string name(fit_class.starts_with("Js") ? upper_case(fit_class) : fit_class);
    const std::vector<std::string> known = fit_classes(hole ? Seat::housing : Seat::shaft);
    const Row row = reference_table("iso286").band(diameter_mm);
    if (!row || std::find(known.begin(), known.end(), name) == known.end()) return std::nullopt;
    const int grade = name.ends_with("10") ? 10 : name.back() - '0';
    const std::string letter(1, hole ? static_cast<char>(name[0] - 'A' + 'a') : name[0]);
    const bool symmetric = name[1] == 's' || name[1] == 'S';
    if (!hole && diameter_mm > largest_shaft_mm) return std::nullopt;
    // g5, h5 and k5 are recommended for the largest crossed roller rings too.
    const bool unused = grade == 5 && name != "g5" && name != "h5" && name != "k5";
    if (diameter_mm > small_sizes_mm && (unused || (letter == "j" && !symmetric)))
        return std::nullopt;

    const double width_um = grade_um(row, grade);
    // Adding zero turns a negative zero into a plain one.
    const auto above = [&](double lower_um) {
        return Deviation{lower_um + 0, lower_um + width_um};
    };
    const auto below = [&](double upper_um) {
        return Deviation{upper_um - width_um, upper_um + 0};
    };
    if (symmetric) return above(-width_um / 2);
    if (letter <= "h") {
        const double gap_um = letter == "h" ? 0 : row.number(letter);
        return hole ? above(-gap_um) : below(gap_um);
    }
    if (hole) return below(letter == "j" ? row.number(name) : hole_upper_um(row, letter, grade));
    if (letter == "r") return above(reference_table("iso286_r").band(diameter_mm).number("r"));
    return above(row.number(letter == "j" ? (grade == 7 ? "j7" : "j6") : letter));
}

}  // namespace raceway
