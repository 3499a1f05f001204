#include "methods/sections/sketches.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "catalogue/facts.hpp"
#include "drawing/section.hpp"
#include "methods/sections/thread.hpp"

namespace raceway {
namespace {

using PieceKind = Piece::Kind;

/// Adds the mirror image of a right half that starts and ends on x = 0.
std::vector<Point> both_halves(std::vector<Point> half) {
    for (std::size_t i = half.size() - 2; i > 0; --i) half.push_back({-half[i].x, half[i].y});
    return half;
}

/// Across the stroke, with y from the top of the table. Only W, M, T and H are printed.
Sketch table_sketch(const Part& part) {
    const double w = part.width_mm / 2;
    const double M = part.row.number("height_mm");
    const double T = part.row.number("table_thickness_mm");
    const double H = part.row.number("base_height_mm");
    const bool plate = has_fact({&part}, "base_plate");
    const double roof = plate ? M - H - 0.38 * M : std::min(M - H, 0.42 * M) - 0.04 * M;
    const double top = roof + 0.04 * M;
    const double y = (top + T) / 2;
    const double r = 0.3 * (T - top);
    const double x = 0.5 * w;
    const double gap = 0.2 * r;
    std::vector<Point> base{{0, top}, {x - gap, top}, {x - gap, M}, {0, M}};
    if (plate) {
        base = {{0, top},          {x - gap, top}, {x - gap, M - H},
                {0.98 * w, M - H}, {0.98 * w, M},  {0, M}};
    }
    Sketch sketch{
        {{PieceKind::outer_ring,
          both_halves({{0, 0}, {w, 0}, {w, T}, {x + gap, T}, {x + gap, roof}, {0, roof}})},
         {PieceKind::inner_ring, both_halves(base)}},
        {{"W {0}", -w, w}},
        {"M {0}", 0, M}};
    for (const double at : {-x, x}) {
        sketch.pieces.push_back(
            {PieceKind::element, {{at - r, y}, {at, y - r}, {at + r, y}, {at, y + r}}});
    }
    return sketch;
}

/// One side of the ball, cut by its two faces and the bore. `side` is 1 or -1.
Piece ball_piece(const Part& part, double side) {
    const double radius = part.row.number("ball_mm") / 2;
    const double half = std::min(part.width_mm / 2, 0.95 * radius);
    const double angle_deg = std::asin(half / radius) * 180 / std::numbers::pi;
    std::vector<Point> outline = arc({}, radius, -angle_deg, angle_deg);
    outline.push_back({part.bore_mm / 2, half});
    outline.push_back({part.bore_mm / 2, -half});
    for (Point& p : outline) p.x *= side;
    return {PieceKind::element, outline};
}

/// Through the bore and along the shank, which points to the right.
Sketch rod_end_sketch(const Part& part) {
    const Row& row = part.row;
    const double R = part.outside_mm / 2;
    const double b = row.number("holder_width_mm") / 2;
    const double ball = row.number("ball_mm") / 2;
    const double seat = std::sqrt(ball * ball - b * b);
    Sketch sketch{{{PieceKind::outer_ring, rectangle({-R, -b}, {-seat, b})}},
                  {{"d {0}", -part.bore_mm / 2, part.bore_mm / 2}, {"D {0}", -R, R}},
                  {"B_{1} {0}", -part.width_mm / 2, part.width_mm / 2}};
    std::vector<Point> holder{{seat, -b}, {R, -b}};
    const double end = row.figure("centre_mm").value_or(0);
    const double thread = thread_diameter_mm(row.text("thread")) / 2;
    const double start = end - row.figure("thread_length_mm").value_or(0);
    if (const auto shank_mm = row.figure("shank_mm")) {
        const double collar = row.figure("collar_mm").value_or(*shank_mm) / 2;
        const double step = end - 0.25 * (end - R);
        holder.insert(holder.end(), {{1.25 * R, -*shank_mm / 2},
                                     {step, -*shank_mm / 2},
                                     {step, -collar},
                                     {end, -collar},
                                     {end, -thread},
                                     {start, -thread}});
    } else if (end > 0) {
        holder.insert(holder.end(), {{std::max(start, R), -thread}, {end, -thread}});
    }
    for (std::size_t i = holder.size(); i > 0; --i)
        holder.push_back({holder[i - 1].x, -holder[i - 1].y});
    sketch.pieces.insert(
        sketch.pieces.end(),
        {{PieceKind::outer_ring, holder},
         ball_piece(part, -1),
         ball_piece(part, 1),
         {PieceKind::line, {{0, -0.6 * part.width_mm}, {0, 0.6 * part.width_mm}}}});
    if (end > 0) sketch.lengths.push_back({"L_{1} {0}", 0, end});
    return sketch;
}

}  // namespace

Figure table_section(const Bearing& bearing, const Load& load) {
    Sketch table = table_sketch(*bearing.part);
    table.upright = true;
    return sketch_figure(table, load, message("figure.section.table"));
}

Figure rod_end_section(const Bearing& bearing, const Load& load) {
    return sketch_figure(rod_end_sketch(*bearing.part), load, message("figure.section.rod_end"));
}

}  // namespace raceway
