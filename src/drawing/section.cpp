#include "drawing/section.hpp"

#include <algorithm>
#include <cmath>

namespace raceway {
namespace {

constexpr double side_margin = 34;

/// Where radius zero and the middle of the width fall, and pixels per millimetre.
struct View {
    Point origin;
    double scale = 1;
    double side = 1;  ///< -1 mirrors

    [[nodiscard]] Point at(double radius_mm, double axial_mm) const {
        return {origin.x + side * radius_mm * scale, origin.y + axial_mm * scale};
    }
};

void draw_pieces(Scene& scene, const std::vector<Piece>& pieces, const View& view, bool detailed) {
    for (const Piece& piece : pieces) {
        std::vector<Point> polygon;
        polygon.reserve(piece.outline_mm.size());
        for (const Point& p : piece.outline_mm) polygon.push_back(view.at(p.x, p.y));
        if (piece.kind == Piece::Kind::line) {
            scene.line(polygon, {Ink::text, 1, detailed});
            continue;
        }
        const bool inner = piece.kind == Piece::Kind::inner_ring;
        const bool ring = inner || piece.kind == Piece::Kind::outer_ring;
        Ink ink = ring ? Ink::steel : Ink::element;
        if (piece.kind == Piece::Kind::hole) ink = Ink::paper;
        if (piece.kind == Piece::Kind::seal) ink = Ink::muted;
        scene.fill(polygon, ink);
        if (ring && detailed) scene.hatch(polygon, inner, 9);
        scene.outline(polygon, {detailed ? Ink::text : Ink::muted});
    }
}

/// `upright` is for a table, on which Fr presses from above and Fa acts sideways.
void draw_loads(Scene& scene, Load load, bool upright, const Locale& locale, Point centre,
                double top) {
    if (upright) std::swap(load.Fr_N, load.Fa_N);
    const auto named = [&](const char* pattern, double value, Unit unit) {
        return locale.rich(formula(pattern, {quantity(value, unit)}));
    };
    if (load.Fa_N > 0) {
        scene.arrow({centre.x, top - 44}, {centre.x, top - 3}, Ink::accent);
        scene.label({centre.x, top - 55},
                    named(upright ? "F_{r} {0}" : "F_{a} {0}", load.Fa_N, Unit::N), Align::centre,
                    Ink::accent);
    }
    if (load.Fr_N > 0) {
        scene.arrow({centre.x - 62, top - 14}, {centre.x - 14, top - 14}, Ink::accent);
        scene.label({centre.x - 68, top - 14},
                    named(upright ? "F_{a} {0}" : "F_{r} {0}", load.Fr_N, Unit::N), Align::right,
                    Ink::accent);
    }
    if (load.M_Nm > 0) {
        const Point pivot{centre.x, top + 4};
        const std::vector<Point> bend = arc(pivot, 42, -76, -28);
        scene.line(bend, {Ink::accent, 2});
        scene.arrow_head(arc(pivot, 42, -28, -16).back(), bend.back(), 10, Ink::accent);
        scene.label({centre.x + 46, top - 24}, named("M {0}", load.M_Nm, Unit::Nm), Align::left,
                    Ink::accent);
    }
}

Text extent_label(const Extent& extent) {
    return formula(extent.pattern, {exact(extent.to_mm - extent.from_mm, Unit::mm)});
}

void draw_length(Scene& scene, const View& view, const Extent& extent, double from_y, double y,
                 const Locale& locale) {
    const std::string text = locale.rich(extent_label(extent));
    const double left = view.at(extent.from_mm, 0).x;
    const double right = view.at(extent.to_mm, 0).x;
    for (const double x : {left, right}) scene.line({{x, from_y + 3}, {x, y + 4}}, {Ink::grid});
    scene.dimension({left, y}, {right, y});
    const double half = label_width(text) / 2 + 9;
    const bool fits = 2 * half + 14 <= right - left;
    const double x = fits ? (left + right) / 2 : right + half;
    scene.fill(rectangle({x - half + (fits ? 0 : 4), y - 7}, {x + half, y + 7}), Ink::paper);
    scene.label({x, y}, text, Align::centre, Ink::text);
}

/// To the right of the two points, or with `side` -1 to the left.
void draw_height(Scene& scene, Point top, Point bottom, const std::string& text, double side = 1) {
    for (const Point& end : {top, bottom}) {
        scene.line({{end.x + 3 * side, end.y}, {end.x + 18 * side, end.y}}, {Ink::grid});
    }
    scene.dimension({top.x + 14 * side, top.y}, {bottom.x + 14 * side, bottom.y});
    scene.label({top.x + 20 * side, (top.y + bottom.y) / 2}, text,
                side > 0 ? Align::left : Align::right, Ink::text);
}

double overall_mm(const Profile& profile) {
    return std::max(profile.outside_mm, profile.flange_mm);
}

void draw_width(Scene& scene, const View& view, const Profile& profile, const Locale& locale) {
    const Text each = exact(profile.width_mm / profile.bearings, Unit::mm);
    draw_height(scene, view.at(overall_mm(profile) / 2, -profile.width_mm / 2),
                view.at(overall_mm(profile) / 2, profile.width_mm / 2),
                locale.rich(formula(profile.bearings > 1 ? "{1} × {0}" : "B {0}",
                                    {each, exact(profile.bearings)})));
}

Scene draw_sketch(const Sketch& sketch, const Load& load, double width, const Locale& locale) {
    Point least;
    Point most;
    for (const Piece& piece : sketch.pieces) {
        for (const Point& p : piece.outline_mm) {
            least = {std::min(least.x, p.x), std::min(least.y, p.y)};
            most = {std::max(most.x, p.x), std::max(most.y, p.y)};
        }
    }
    const double scale = std::min((width - 110) / (most.x - least.x), 130 / (most.y - least.y));
    const double top = load.Fr_N + load.Fa_N + load.M_Nm > 0 ? 68 : 16;
    const double bottom = top + (most.y - least.y) * scale;
    const View view{{(width + 80 - (most.x + least.x) * scale) / 2, top - least.y * scale}, scale};
    Scene scene{.width = width};
    draw_pieces(scene, sketch.pieces, view, true);
    draw_loads(scene, load, sketch.upright, locale, {width / 2, 0}, top);
    // The lowest comes first, so that its lines pass behind the labels above it.
    double y = bottom + 2 + 19 * static_cast<double>(sketch.lengths.size());
    scene.height = y + 12;
    for (auto length = sketch.lengths.rbegin(); length != sketch.lengths.rend();
         ++length, y -= 19) {
        draw_length(scene, view, *length, bottom, y, locale);
    }
    draw_height(scene, view.at(least.x, sketch.height.from_mm),
                view.at(least.x, sketch.height.to_mm), locale.rich(extent_label(sketch.height)),
                -1);
    return scene;
}

Scene draw_section(const Profile& profile, const Load& load, double width, const Locale& locale) {
    const bool loaded = load.Fr_N + load.Fa_N + load.M_Nm > 0;
    const double depth_mm = (overall_mm(profile) - profile.bore_mm) / 2;
    const double full_scale =
        std::min((width - 2 * side_margin) / overall_mm(profile), 130 / profile.width_mm);
    const double detail_scale =
        std::min((width - 170) / depth_mm, (64.0 + 40 * profile.bearings) / profile.width_mm);
    const bool has_detail = detail_scale > 1.5 * full_scale;
    const double scale =
        has_detail ? full_scale : std::min(full_scale, (width - 170) / overall_mm(profile));
    const double top = loaded ? 68 : 16;
    const double bottom = top + profile.width_mm * scale;
    const View view{{width / 2, (top + bottom) / 2}, scale};

    Scene scene{.width = width};
    const double reach = profile.outside_mm / 2;
    scene.outline(
        rectangle(view.at(-reach, -profile.width_mm / 2), view.at(reach, profile.width_mm / 2)),
        {Ink::muted});
    draw_pieces(scene, profile.pieces, view, !has_detail);
    draw_pieces(scene, profile.pieces, {view.origin, scale, -1}, !has_detail);
    scene.line({{width / 2, top - 8}, {width / 2, bottom + 8}}, {Ink::muted, 1, true});
    draw_loads(scene, load, false, locale, view.origin, top);

    double y = bottom + 2;
    for (const auto& [pattern, diameter_mm] :
         {std::pair{"d {0}", profile.bore_mm}, std::pair{"d_{p} {0}", profile.pitch_mm},
          std::pair{"D {0}", profile.outside_mm}}) {
        if (diameter_mm == 0) continue;
        y += 19;
        draw_length(scene, view, {pattern, -diameter_mm / 2, diameter_mm / 2}, bottom, y, locale);
    }
    scene.height = y + 12;
    if (!has_detail) {
        draw_width(scene, view, profile, locale);
        return scene;
    }
    const double middle_mm = (overall_mm(profile) + profile.bore_mm) / 4;
    const double height = profile.width_mm * detail_scale;
    const View detail{{width / 2 - middle_mm * detail_scale, y + 26 + height / 2}, detail_scale};
    draw_pieces(scene, profile.pieces, detail, true);
    draw_width(scene, detail, profile, locale);
    scene.label(
        {detail.at(profile.bore_mm / 2, 0).x - 12, detail.origin.y},
        locale.rich(message("figure.detail", {quantity(detail_scale / scale, Unit::none, 2)})),
        Align::right);
    scene.height = y + 32 + height;
    return scene;
}

}  // namespace

Figure section_figure(Profile profile, const Load& load, Text caption) {
    return {"section", std::move(caption),
            [profile = std::move(profile), load](double width, const Locale& locale) {
                return draw_section(profile, load, width, locale);
            }};
}

Figure sketch_figure(Sketch sketch, const Load& load, Text caption) {
    return {"section", std::move(caption),
            [sketch = std::move(sketch), load](double width, const Locale& locale) {
                return draw_sketch(sketch, load, width, locale);
            }};
}

}  // namespace raceway
