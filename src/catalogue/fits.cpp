#include "catalogue/fits.hpp"

#include <algorithm>

#include "base/spelling.hpp"
#include "catalogue/nsk_options.hpp"
#include "catalogue/rings.hpp"

namespace raceway {
namespace {

/// Above this size ISO 286 has no j or J, no grade 5 in regular use, and no step Δ for holes.
constexpr double small_sizes_mm = 500;
constexpr double largest_shaft_mm = 2000;

double grade_um(const Row& row, int grade) { return row.number("IT" + std::to_string(grade)); }

/// A hole from K to P mirrors its shaft, raised by Δ = IT(n) − IT(n − 1).
double hole_upper_um(const Row& row, const std::string& shaft_letter, int grade) {
    const double up_to_mm = row.number("up_to_mm");
    if (shaft_letter == "m" && grade == 6 && up_to_mm == 315) return -9;  // ISO's one exception
    const bool stepped = up_to_mm > 3 && up_to_mm <= small_sizes_mm;
    return (stepped ? grade_um(row, grade) - grade_um(row, grade - 1) : 0) -
           row.number(shaft_letter);
}

bool holds(const Row& row, std::string_view column, std::string_view value) {
    return row.text(column).empty() || row.text(column) == value;
}

std::optional<RecommendedFit> thk_fit(const Catalogue& catalogue, const Bearing& bearing, Seat seat,
                                      const FitDuty& duty) {
    const Part& part = *bearing.part;
    const bool rod_end = part.family == Family::rod_end;
    std::string series = part.series == "RE" ? "RB" : part.series;
    if (series.starts_with("RA")) series = "RA";
    if (series == "RB" && bearing.option("accuracy") == "USP") series = "USP";
    const std::string_view clearance = bearing.option("clearance");
    const char* rough = rod_end ? "indeterminate" : "shock";
    for (const Row& row : catalogue.table(rod_end ? "rod_end.fits" : "ring.fits").rows()) {
        if (!holds(row, "series", series) ||
            !holds(row, "clearance", clearance.empty() ? "C0" : clearance) ||
            !holds(row, "rotating", duty.outer_rotates ? "outer" : "inner") ||
            !holds(row, "load", duty.shock ? rough : "normal"))
            continue;
        const std::string& name = row.text(seat == Seat::shaft ? "shaft" : "housing");
        if (const auto limits = fit_limits(catalogue, name, seat_diameter_mm(part, seat)))
            return RecommendedFit{.fit_class = name, .deviation = *limits, .row = row};
    }
    return std::nullopt;
}

RecommendedFit nsk_fit(const Catalogue& catalogue, const Part& part, Seat seat,
                       const FitDuty& duty) {
    // A thrust bearing shares its bore with the roller bearing beside it, and has its own play.
    const bool thrust = seat == Seat::housing && part.family == Family::thrust_angular_contact;
    std::string id = seat == Seat::shaft ? "nsk.fits.shaft" : "nsk.fits.housing";
    if (part.family == Family::ball_screw_support) {
        id += ".support";
    } else if (seat == Seat::housing) {
        const bool roller = thrust || part.family == Family::cylindrical_roller;
        id += roller ? ".roller" : (duty.floating ? ".free" : ".fixed");
    }
    const DataTable& table = catalogue.table(id);
    const double size_mm = seat_diameter_mm(part, seat);
    RecommendedFit fit{.row = table.band(size_mm)};
    fit.extrapolated = !fit.row || thrust || duty.outer_rotates || part.series == "NNU49" ||
                       part.series == "BSA" || part.family == Family::deep_groove;
    if (!fit.row) {
        const std::vector<Row> rows = table.rows();
        fit.row = size_mm <= rows.front().number("over_mm") ? rows.front() : rows.back();
    }
    fit.deviation = {fit.row.number("lower_um"), fit.row.number("upper_um")};
    if (const auto least_um = fit.row.figure("target_min_um"); least_um && !thrust)
        fit.target_interference = {*least_um, fit.row.number("target_max_um")};
    return fit;
}

/// THK's class 0 is the normal class of ISO 492.
RingLimits normal_limits(const Catalogue& catalogue, const Part& part, Seat seat) {
    RingLimits limits{.accuracy_class = "0", .assumed = true};
    const char* id = seat == Seat::shaft ? "ring.tolerance.bore" : "ring.tolerance.outside";
    const Row row = catalogue.table(id).band(seat_diameter_mm(part, seat));
    if (const auto lower_um = row.figure("lower_P0_um")) limits.deviation = {*lower_um, 0};
    return limits;
}

}  // namespace

std::vector<std::string> fit_classes(Seat seat) {
    return split(seat == Seat::shaft ? "d6 e6 f6 g5 g6 h5 h6 h7 h8 h9 h10 js5 js6 j5 j6 j7 k5 k6 "
                                       "k7 m5 m6 n6 p6 r6 r7"
                                     : "E6 F6 F7 G6 G7 H6 H7 H8 J6 J7 JS6 JS7 K5 K6 K7 M5 M6 M7 "
                                       "N5 N6 N7 P6 P7");
}

std::optional<Deviation> fit_limits(const Catalogue& catalogue, std::string_view fit_class,
                                    double diameter_mm) {
    const bool hole = !fit_class.empty() && fit_class.front() < 'a';
    const std::string name(fit_class.starts_with("Js") ? upper_case(fit_class) : fit_class);
    const std::vector<std::string> known = fit_classes(hole ? Seat::housing : Seat::shaft);
    const Row row = catalogue.table("iso286").band(diameter_mm);
    if (!row || std::find(known.begin(), known.end(), name) == known.end()) return std::nullopt;
    const int grade = name.ends_with("10") ? 10 : name.back() - '0';
    const std::string letter(1, hole ? static_cast<char>(name[0] - 'A' + 'a') : name[0]);
    const bool symmetric = name[1] == 's' || name[1] == 'S';
    if (!hole && diameter_mm > largest_shaft_mm) return std::nullopt;
    // THK recommends g5, h5 and k5 for its largest rings too.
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
    if (letter == "r") return above(catalogue.table("iso286.r").band(diameter_mm).number("r"));
    return above(row.number(letter == "j" ? (grade == 7 ? "j7" : "j6") : letter));
}

RingLimits ring_limits(const Catalogue& catalogue, const Bearing& bearing, Seat seat) {
    const Part& part = *bearing.part;
    const bool inner = seat == Seat::shaft;
    if (bearing.is_entered()) return normal_limits(catalogue, part, seat);
    if (part.family == Family::crossed_roller_table) return {};
    if (part.family == Family::rod_end) {
        if (!inner && part.series != "PB") return {};
        const char* name = inner ? "H7" : "h6";
        return {fit_limits(catalogue, name, seat_diameter_mm(part, seat)), name};
    }
    if (part.family == Family::crossed_roller_ring) {
        const RingTolerances ring = ring_tolerances(catalogue, bearing);
        return {Deviation{inner ? ring.bore_um : ring.outside_um, 0}, ring_accuracy_class(bearing)};
    }
    RingLimits limits{.accuracy_class = std::string(nsk_accuracy_class(bearing))};
    if (limits.accuracy_class.empty()) {
        if (part.family == Family::deep_groove) return normal_limits(catalogue, part, seat);
        limits.accuracy_class = nsk_accuracy_code(part, 5).value_or("");
        limits.assumed = !limits.accuracy_class.empty();
    }
    const NskAccuracy accuracy = nsk_accuracy(catalogue, bearing, limits.accuracy_class);
    limits.deviation = (inner ? accuracy.inner : accuracy.outer).diameter;
    return limits;
}

std::optional<RecommendedFit> recommended_fit(const Catalogue& catalogue, const Bearing& bearing,
                                              Seat seat, const FitDuty& duty) {
    const Part& part = *bearing.part;
    if (bearing.is_entered() || part.family == Family::crossed_roller_table ||
        part.series == "WBK" || (seat == Seat::shaft && has_tapered_bore(bearing)))
        return std::nullopt;
    if (part.maker == "THK") return thk_fit(catalogue, bearing, seat, duty);
    return nsk_fit(catalogue, part, seat, duty);
}

Deviation interference_of(Seat seat, const Deviation& of_seat, const Deviation& of_ring) {
    const Deviation& inside = seat == Seat::shaft ? of_seat : of_ring;
    const Deviation& around = seat == Seat::shaft ? of_ring : of_seat;
    return {inside.lower_um - around.upper_um, inside.upper_um - around.lower_um};
}

double seat_diameter_mm(const Part& part, Seat seat) {
    return seat == Seat::shaft ? part.bore_mm : part.outside_mm;
}

bool has_tapered_bore(const Bearing& bearing) { return bearing.option("bore") == "KR"; }

}  // namespace raceway
