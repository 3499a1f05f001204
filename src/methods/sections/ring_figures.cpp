#include "methods/sections/ring_figures.hpp"

#include <algorithm>
#include <cmath>

#include "catalogue/facts.hpp"
#include "catalogue/rings.hpp"
#include "drawing/plot.hpp"
#include "drawing/section.hpp"
#include "methods/sections/thread.hpp"

namespace raceway {
namespace {

/// The radii of one ring, and the V groove in it.
struct RingShape {
    Piece::Kind kind;
    double seat_mm;  ///< the bore or the outside
    double land_mm;  ///< faces the other ring
    double root_mm;  ///< the bottom of the groove
};

/// The upper half of a ring, from the middle of its seat to the bottom of its groove.
std::vector<Point> half_ring(const RingShape& ring, double half_width_mm, double fillet_mm) {
    const double inwards = ring.land_mm > ring.seat_mm ? 1 : -1;
    const double groove_mm = std::abs(ring.root_mm - ring.land_mm);
    return {{ring.seat_mm, 0},
            {ring.seat_mm, fillet_mm - half_width_mm},
            {ring.seat_mm + inwards * fillet_mm, -half_width_mm},
            {ring.land_mm, -half_width_mm},
            {ring.land_mm, -groove_mm},
            {ring.root_mm, 0}};
}

void add_ring(Profile& profile, const RingShape& ring, double fillet_mm, bool split) {
    std::vector<Point> upper = half_ring(ring, profile.width_mm / 2, fillet_mm);
    std::vector<Point> lower(upper.rbegin(), upper.rend());
    for (Point& p : lower) p.y = -p.y;
    if (split) {
        profile.pieces.push_back({ring.kind, std::move(lower)});
    } else {
        upper.insert(upper.end(), lower.begin() + 1, lower.end() - 1);
    }
    profile.pieces.push_back({ring.kind, std::move(upper)});
}

/// `face` is -1 for a counterbore at the top, 1 at the bottom, and 0 for a tapped hole.
void add_hole(Profile& profile, const Row& row, double circle_mm, double face) {
    const double r = circle_mm / 2;
    const double half = profile.width_mm / 2;
    if (face == 0) {
        const double thread = thread_diameter_mm(row.text("inner_thread")) / 2;
        profile.pieces.push_back(
            {Piece::Kind::hole, rectangle({r - thread, -half}, {r + thread, half})});
        return;
    }
    const double a = row.number("hole_mm") / 2;
    const double b = row.number("counterbore_mm") / 2;
    const double end = face * half;
    const double step = face * (half - row.number("counterbore_depth_mm"));
    profile.pieces.push_back({Piece::Kind::hole,
                              {{r - b, end},
                               {r + b, end},
                               {r + b, step},
                               {r + a, step},
                               {r + a, -end},
                               {r - a, -end},
                               {r - a, step},
                               {r - b, step}}});
}

struct OperatingPoint {
    std::size_t step;
    Load load;
    Point at;  ///< Fa, and the moment that would load the rollers as M and Fr do together
    double fs;
};

/// Of a long duty, only the most heavily loaded steps.
std::vector<OperatingPoint> operating_points(const Ring& ring, std::span<const DutyStep> duty) {
    constexpr std::size_t most = 200;
    std::vector<OperatingPoint> points;
    points.reserve(duty.size());
    for (const DutyStep& step : duty) {
        const EquivalentLoad equivalent = ring_equivalent_load(step.load, ring.pitch_mm);
        const double moment_Nm =
            ring_limit_moment_Nm({0, equivalent.radial_N, ring.pitch_mm}, {}, 1);
        points.push_back({points.size(),
                          step.load,
                          {step.load.Fa_N, moment_Nm},
                          ratio(ring.C0_N, equivalent.P0_N)});
    }
    if (points.size() <= most) return points;
    std::nth_element(points.begin(), points.begin() + most, points.end(),
                     [](const auto& a, const auto& b) { return a.fs < b.fs; });
    return {points.begin(), points.begin() + most};
}

Scene draw_limit_curve(const Ring& ring, const std::vector<OperatingPoint>& points,
                       SafetyLimits limits, double width, const Locale& locale) {
    const Point full{ring_permissible_axial_N(ring), ring_permissible_moment_Nm(ring)};
    Point far = full;
    for (const OperatingPoint& p : points) far = {std::max(far.x, p.at.x), std::max(far.y, p.at.y)};
    Plot plot(width, locale, {message("field.Fa_N"), Unit::N, 0, far.x},
              {message("figure.limit.moment"), Unit::Nm, 0, far.y});
    const auto limit = [&](double fs) -> std::vector<Point> {
        return {{0, full.y / fs}, {full.x / fs, 0}};
    };
    const auto name = [](const char* key, double fs) { return message(key, {exact(fs)}); };
    const double advised = std::max(limits.advised, limits.least);
    const std::vector<Point> inner = limit(advised);
    const std::vector<Point> outer = limit(limits.least);
    plot.area({{0, 0}, inner[0], inner[1]}, Ink::pass, 0.16);
    plot.area({inner[0], outer[0], outer[1], inner[1]}, Ink::caution, 0.12);
    plot.curve(limit(1), {Ink::text, 1.5}, message("figure.limit.permissible"));
    plot.curve(outer, {Ink::fail, 1.5, true}, name("figure.limit.least", limits.least));
    if (advised > limits.least) {
        plot.curve(inner, {Ink::pass, 1.5}, name("figure.limit.advised", advised));
    }
    for (const OperatingPoint& p : points) {
        plot.marker(p.at, p.fs < limits.least ? Ink::fail : Ink::accent,
                    message("figure.limit.tip",
                            {exact(static_cast<double>(p.step + 1)), quantity(p.load.Fr_N, Unit::N),
                             quantity(p.load.Fa_N, Unit::N), quantity(p.load.M_Nm, Unit::Nm),
                             quantity(p.fs, Unit::none, 3)}));
    }
    plot.legend_marker(Ink::accent, message("figure.limit.point"));
    return plot.finish();
}

}  // namespace

Profile ring_profile(const Bearing& bearing) {
    const Part& part = *bearing.part;
    const Row& row = part.row;
    Profile profile{part.bore_mm, part.outside_mm, part.width_mm, part.pitch_mm};
    const double reach = std::min(ring_roller_room_mm(part) / 2, 0.4 * part.width_mm);
    const double pitch = part.pitch_mm / 2;
    const double gap = 0.2 * reach;
    const double fillet = 0.6 * row.number("fillet_mm");
    add_ring(profile, {Piece::Kind::inner_ring, part.bore_mm / 2, pitch - gap, pitch - reach},
             fillet, !ring_may_rotate(part, RingSide::inner));
    add_ring(profile, {Piece::Kind::outer_ring, part.outside_mm / 2, pitch + gap, pitch + reach},
             fillet, !ring_may_rotate(part, RingSide::outer));
    profile.pieces.push_back(
        {Piece::Kind::element,
         {{pitch - reach, 0}, {pitch, -reach}, {pitch + reach, 0}, {pitch, reach}}});

    const std::string& sealed = fact_text(bearing, "seal_faces");
    for (const double face : {-1.0, 1.0}) {
        if (sealed != "both" && sealed != (face < 0 ? "upper" : "lower")) continue;
        profile.pieces.push_back(
            {Piece::Kind::seal, rectangle({pitch - 1.6 * gap, face * 0.47 * part.width_mm},
                                          {pitch + 1.6 * gap, face * 0.41 * part.width_mm})});
    }
    if (const std::string& holes = fact_text(bearing, "inner_holes"); !holes.empty()) {
        add_hole(profile, row, row.number("inner_pcd_mm"),
                 holes == "tapped" ? 0 : (holes == "opposite" ? 1 : -1));
        add_hole(profile, row, row.number("outer_pcd_mm"), -1);
    }
    return profile;
}

Figure ring_section(const Bearing& bearing, const Load& load) {
    return section_figure(ring_profile(bearing), load, message("figure.section.ring"));
}

Figure ring_limit_curve(const Ring& ring, std::span<const DutyStep> duty, SafetyLimits limits) {
    return {
        "limit", message("figure.limit.caption"),
        [ring, points = operating_points(ring, duty), limits](double width, const Locale& locale) {
            return draw_limit_curve(ring, points, limits, width, locale);
        }};
}

}  // namespace raceway
