#include "analyses/mounting/arrangement_figure.hpp"

#include <algorithm>

#include "bearing/kind.hpp"
#include "catalogue/fits.hpp"

namespace raceway {
namespace {

/// A shoulder's diameter, with its label if the maker prints it.
struct Shoulder {
    double mm = 0;
    Text label;
};

struct Layout {
    Profile profile;
    Shoulder shaft;
    Shoulder housing;
    bool flanged = false;  ///< a crossed roller ring is held by flanges, not a nut and a cover
    bool bolted = false;   ///< through its own holes
    bool tapered = false;  ///< turned round, to have the large end at the shoulder
};

/// In pixels: x along the axis from the middle of the bearing, and y by diameter.
class Drawing {
public:
    Drawing(const Layout& layout, double width, const Locale& locale)
        : layout_(layout), locale_(locale), scene_{.width = width} {
        const Profile& profile = layout.profile;
        const double depth_mm = (profile.outside_mm - profile.bore_mm) / 2;
        scale_ = std::min((width - 160) / profile.width_mm, 110 / depth_mm);
        left_ = (width - profile.width_mm * scale_) / 2;
        right_ = width - left_;
        bore_ = y(profile.bore_mm);
    }

    Scene finish() {
        draw_shaft();
        draw_housing();
        for (const Piece& piece : layout_.profile.pieces) draw_piece(piece);
        scene_.height = bore_ + wall + 52;
        return std::move(scene_);
    }

private:
    static constexpr double wall = 34;
    static constexpr double clamp = 24;
    static constexpr double top = 44;
    static constexpr double outside = top + wall;

    [[nodiscard]] double y(double diameter_mm) const {
        return outside + (layout_.profile.outside_mm - diameter_mm) / 2 * scale_;
    }

    void body(const std::vector<Point>& polygon, bool rising) {
        scene_.hatch(polygon, rising, 8);
        scene_.outline(polygon, {Ink::muted});
    }

    void clamping(const std::vector<Point>& polygon, Point name_at, const char* name, Align align) {
        if (layout_.bolted) return;
        scene_.fill(polygon, Ink::accent, 0.22);
        scene_.outline(polygon, {Ink::accent});
        scene_.label(name_at, locale_(layout_.flanged ? "figure.part.flange" : name), align,
                     Ink::accent);
    }

    /// A leader from a surface to a label above or below the drawing, which runs towards `side`.
    void call_out(Point surface, double label_y, const Text& text, double side) {
        if (text.empty()) return;
        const std::string rich = locale_.rich(text);
        const double half = label_width(rich) / 2 + 2;
        const Point end{surface.x, label_y + (label_y < surface.y ? 8 : -8)};
        scene_.line({end, surface});
        scene_.arrow_head(surface, end, 7, Ink::text);
        scene_.label(
            {std::clamp(surface.x + side * (half - 10), half, scene_.width - half), label_y}, rich,
            Align::centre, Ink::text);
    }

    void draw_shaft() {
        const double shoulder = y(layout_.shaft.mm);
        const double bottom = bore_ + wall;
        const double start = left_ - 60;
        const double end = right_ + (layout_.flanged ? -3 : 60);
        body({{start, shoulder},
              {left_, shoulder},
              {left_, bore_ - (layout_.tapered ? (right_ - left_) / 24 : 0)},
              {right_ - 3, bore_},
              {end, bore_},
              {end, bottom},
              {start, bottom}},
             true);
        const double foot = layout_.flanged ? bottom : bore_;
        clamping(rectangle({right_, shoulder}, {right_ + clamp, foot}),
                 {right_ + clamp + 5, (shoulder + foot) / 2 - 3}, "figure.part.nut", Align::left);
        scene_.label({start, bottom + 12}, locale_("column.shaft"));
        call_out({left_ - 14, shoulder}, bottom + 36, layout_.shaft.label, -1);
        call_out({scene_.width / 2, bore_}, bottom + 16,
                 formula(layout_.tapered ? "Ø{0}, 1:12" : "Ø{0}", {exact(layout_.profile.bore_mm)}),
                 0);
    }

    void draw_housing() {
        const double shoulder = y(layout_.housing.mm);
        const double face = left_ + 6;
        body({{face, top},
              {right_ + 60, top},
              {right_ + 60, shoulder},
              {right_, shoulder},
              {right_, outside},
              {face, outside}},
             false);
        clamping({{left_ - clamp, top},
                  {face - 3, top},
                  {face - 3, outside},
                  {left_, outside},
                  {left_, shoulder},
                  {left_ - clamp, shoulder}},
                 {left_ - clamp - 5, top + wall / 2}, "figure.part.cover", Align::right);
        scene_.label({right_ + 16, top - 10}, locale_("column.housing"));
        call_out({right_ + 10, shoulder}, top - 34, layout_.housing.label, 1);
        call_out({scene_.width / 2, outside}, top - 16,
                 formula("Ø{0}", {exact(layout_.profile.outside_mm)}), 0);
    }

    void draw_piece(const Piece& piece) {
        std::vector<Point> polygon;
        polygon.reserve(piece.outline_mm.size());
        for (const Point& p : piece.outline_mm)
            polygon.push_back(
                {scene_.width / 2 + (layout_.tapered ? -p.y : p.y) * scale_, y(2 * p.x)});
        if (piece.kind == Piece::Kind::line) return scene_.line(polygon, {Ink::text, 1, true});
        Ink ink = piece.kind == Piece::Kind::element ? Ink::element : Ink::steel;
        if (piece.kind == Piece::Kind::hole) ink = Ink::paper;
        if (piece.kind == Piece::Kind::seal) ink = Ink::muted;
        scene_.fill(polygon, ink);
        scene_.outline(polygon);
    }

    const Layout& layout_;
    const Locale& locale_;
    Scene scene_;
    double scale_ = 1;
    double left_ = 0;
    double right_ = 0;
    double bore_ = 0;
};

}  // namespace

Figure arrangement_figure(const Bearing& bearing, const PrintedShoulders& shoulders) {
    const Part& part = *bearing.part;
    const Kind& kind = kind_of(part);
    const bool flanged = kind.fixing == Fixing::flanges;
    // A shoulder that is not printed is sketched across two fifths of the section.
    const double step_mm = 0.2 * (part.outside_mm - part.bore_mm);
    Layout layout{kind.profile(bearing),
                  {part.bore_mm + step_mm},
                  {part.outside_mm - step_mm},
                  flanged,
                  flanged && part.traits.mounting_holes,
                  has_tapered_bore(bearing)};
    const auto take = [](Shoulder& shoulder, std::optional<double> mm, const char* pattern) {
        if (mm) shoulder = {*mm, formula(pattern, {exact(*mm, Unit::mm)})};
    };
    take(layout.shaft, shoulders.shaft_least_mm, "d_{a} ≥ {0}");
    take(layout.shaft, shoulders.taper_least_mm, "d_{1a} ≥ {0}");
    take(layout.shaft, shoulders.shaft_most_mm, "d_{s} ≤ {0}");
    take(layout.housing, shoulders.housing_most_mm, "D_{a} ≤ {0}");
    take(layout.housing, shoulders.housing_least_mm, "D_{h} ≥ {0}");
    return {"arrangement", message("figure.arrangement.caption"),
            [layout = std::move(layout)](double width, const Locale& locale) {
                return Drawing(layout, width, locale).finish();
            }};
}

}  // namespace raceway
