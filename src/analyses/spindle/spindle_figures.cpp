#include "analyses/spindle/spindle_figures.hpp"

#include <algorithm>

#include "drawing/plot.hpp"

namespace raceway {
namespace {

/// What the section shows, in mm.
struct Picture {
    SpindleDesign design;
    std::vector<PlacedLoad> loads;
    std::vector<Point> curve;
    std::vector<std::array<double, 2>> sizes;  ///< each support's bore and outside diameter
};

class SectionPainter {
public:
    SectionPainter(const Picture& picture, double width, const Locale& locale)
        : picture_(picture), locale_(locale) {
        double first_mm = 0;
        for (const PlacedLoad& load : picture.loads) first_mm = std::min(first_mm, load.x_mm);
        for (const ShaftSection& section : picture.design.shaft.sections)
            largest_mm_ = std::max(largest_mm_, section.outside_mm);
        for (const auto& size : picture.sizes) largest_mm_ = std::max(largest_mm_, size[1]);
        for (const Disc& disc : picture.design.shaft.discs)
            largest_mm_ = std::max(largest_mm_, disc.diameter_mm);
        const double length_mm = picture.design.shaft.length_mm() - first_mm;
        scale_ = std::min((width - 90) / length_mm, 230 / largest_mm_);
        const double half = std::max(largest_mm_ * scale_ / 2, 36.0);
        origin_ = {(width - length_mm * scale_) / 2 - first_mm * scale_ + 10, half + 44};
        scene_ = {.width = width, .height = origin_.y + half + 62};
    }

    Scene paint() {
        shaft();
        for (std::size_t i = 0; i < picture_.sizes.size(); ++i) support(i);
        for (const PlacedLoad& each : picture_.loads) load(each);
        curve();
        return std::move(scene_);
    }

private:
    [[nodiscard]] Point at(double x_mm, double radius_mm) const {
        return {origin_.x + x_mm * scale_, origin_.y + radius_mm * scale_};
    }

    [[nodiscard]] double radius_at(double x_mm) const {
        for (const ShaftSection& section : picture_.design.shaft.sections) {
            if ((x_mm -= section.length_mm) <= 1e-6) return section.outside_mm / 2;
        }
        return 0;
    }

    void solid(const std::vector<Point>& outline, Ink ink, double opacity = 1) {
        scene_.fill(outline, ink, opacity);
        scene_.outline(outline, {Ink::muted});
    }

    void shaft() {
        const Shaft& shaft = picture_.design.shaft;
        for (const double side : {-0.5, 0.5}) {
            for (const Disc& disc : shaft.discs) {
                const Point tip =
                    at(disc.x_mm,
                       side * std::max(disc.diameter_mm, 2 * radius_at(disc.x_mm) + 16 / scale_));
                solid(rectangle({tip.x - 4, tip.y},
                                {tip.x + 4, at(0, 2 * side * radius_at(disc.x_mm)).y}),
                      Ink::second, 0.5);
            }
            std::vector<Point> outside;
            std::vector<Point> inside;
            double x_mm = 0;
            for (const ShaftSection& section : shaft.sections) {
                const double end_mm = x_mm + section.length_mm;
                scene_.fill(rectangle(at(x_mm, side * section.bore_mm),
                                      at(end_mm, side * section.outside_mm)),
                            Ink::steel, 0.6);
                outside.insert(outside.end(), {at(x_mm, side * section.outside_mm),
                                               at(end_mm, side * section.outside_mm)});
                inside.insert(inside.end(), {at(x_mm, side * section.bore_mm),
                                             at(end_mm, side * section.bore_mm)});
                x_mm = end_mm;
            }
            outside.insert(outside.end(), inside.rbegin(), inside.rend());
            outside.push_back(outside.front());
            for (std::size_t i = 1; i < outside.size(); ++i) {
                if (outside[i - 1].y != origin_.y || outside[i].y != origin_.y)
                    scene_.line({outside[i - 1], outside[i]}, {Ink::muted});
            }
        }
        scene_.line({{at(0, 0).x - 8, origin_.y}, {at(shaft.length_mm(), 0).x + 8, origin_.y}},
                    {Ink::muted, 1, true});
    }

    void row(const BearingModel& model, const RowPlace& place, double x_mm, double width_mm,
             const std::array<double, 2>& size, double side) {
        const InnerGeometry& inside = model.geometry();
        const double pitch_mm = inside.pitch_mm / 2;
        const double half_mm = inside.element_mm / 2;
        const double gap_mm = half_mm * (inside.has_balls() ? 0.6 : 1);
        solid(rectangle(at(x_mm - width_mm / 2, side * size[0] / 2),
                        at(x_mm + width_mm / 2, side * (pitch_mm - gap_mm))),
              Ink::steel);
        solid(rectangle(at(x_mm - width_mm / 2, side * size[1] / 2),
                        at(x_mm + width_mm / 2, side * (pitch_mm + gap_mm))),
              Ink::steel);
        solid(inside.has_balls()
                  ? arc(at(x_mm, side * pitch_mm), half_mm * scale_, 0, 345)
                  : rectangle(at(x_mm - inside.length_mm / 2, side * (pitch_mm - half_mm)),
                              at(x_mm + inside.length_mm / 2, side * (pitch_mm + half_mm))),
              Ink::element);
        if (place.facing == 0) return;
        const double reach_mm = (size[1] - size[0]) / 3.2;
        const Point along{place.facing * model.sin_angle() * reach_mm,
                          model.cos_angle() * reach_mm};
        scene_.line({at(x_mm - along.x, side * (pitch_mm - along.y)),
                     at(x_mm + along.x, side * (pitch_mm + along.y))},
                    {Ink::text});
    }

    void support(std::size_t index) {
        const Support& support = picture_.design.supports[index];
        const SeatedSupport& seating = picture_.design.seatings[index];
        const double bottom = scene_.height - 46;
        const Point foot = at(
            support.x_mm, support.bearing ? picture_.sizes[index][1] / 2 : radius_at(support.x_mm));
        std::vector<Point> stem{foot};
        for (int i = 0; i < 6 && !support.bearing; ++i)
            stem.push_back({foot.x + (i % 2 == 0 ? 5 : -5), foot.y + 2 + 2.5 * i});
        if (!support.bearing) stem.push_back({foot.x, foot.y + 16});
        stem.push_back({foot.x, bottom});
        scene_.line(stem, {Ink::muted});
        if (support.bearing) {
            const std::vector<RowPlace>& rows = support.bearing->rows;
            const double width_mm =
                seating.width_mm - std::abs(rows.back().z_mm - rows.front().z_mm);
            for (const RowPlace& place : rows) {
                for (const double side : {-1, 1})
                    row(*support.bearing, place, support.x_mm + place.z_mm, width_mm,
                        picture_.sizes[index], side);
            }
        }
        scene_.dot({foot.x, bottom + 8}, 18, Ink::accent);
        scene_.label({foot.x, bottom + 8}, std::to_string(index + 1), Align::centre, Ink::paper);
        scene_.label(
            {foot.x, bottom + 27 +
                         (index % 2 == 1 && std::abs(support.x_mm -
                                                     picture_.design.supports[index - 1].x_mm) *
                                                    scale_ <
                                                40
                              ? 13
                              : 0)},
            locale_.bare(exact(support.x_mm, Unit::mm), locale_.form(Unit::mm)), Align::centre);
        const Slider slider{item_path("supports", index) + ".x_mm",
                            support.x_mm,
                            seating.least_x_mm,
                            seating.most_x_mm,
                            1 / scale_,
                            {std::max(seating.width_mm * scale_ / 2, 11.0),
                             (bottom + 18 - at(0, -picture_.sizes[index][1] / 2).y)}};
        scene_.spots.push_back({{foot.x, bottom + 8}, locale_.rich(seating.name), {}, slider});
    }

    void load(const PlacedLoad& load) {
        double radius_mm = load.x_mm < 0 ? 0 : radius_at(load.x_mm);
        for (const Disc& disc : picture_.design.shaft.discs) {
            if (std::abs(disc.x_mm - load.x_mm) * scale_ < 8)
                radius_mm = std::max(radius_mm, disc.diameter_mm / 2);
        }
        const Point top = at(load.x_mm, -radius_mm);
        if (load.x_mm < 0) scene_.line({top, at(0, 0)}, {Ink::muted, 4});
        if (load.Fr_N != 0) {
            const bool down = load.Fr_N * std::cos(radians(load.angle_deg)) >= -1e-9;
            const Point far{top.x, top.y - 28};
            scene_.arrow(down ? far : top, down ? top : far, Ink::caution);
            scene_.label(
                {top.x, top.y - 37},
                locale_.rich(load.angle_deg == 0
                                 ? exact(std::abs(load.Fr_N), Unit::N)
                                 : formula("{0}, {1}", {exact(load.Fr_N, Unit::N),
                                                        exact(load.angle_deg, Unit::deg)})),
                Align::centre, Ink::text);
        }
        if (load.Fa_N == 0) return;
        const Point point = at(load.x_mm, 0);
        const Point behind{point.x - 30, point.y};
        scene_.arrow(load.Fa_N > 0 ? behind : point, load.Fa_N > 0 ? point : behind, Ink::caution);
        scene_.label({point.x - 26, point.y + 15},
                     locale_.rich(exact(std::abs(load.Fa_N), Unit::N)), Align::centre, Ink::text);
    }

    void curve() {
        double most_mm = 1e-9;
        for (const Point& point : picture_.curve) most_mm = std::max(most_mm, std::abs(point.y));
        if (most_mm == 1e-9) return;
        std::vector<Point> points;
        for (const Point& point : picture_.curve)
            points.push_back({at(point.x, 0).x, origin_.y + 34 * point.y / most_mm});
        scene_.line(points, {Ink::accent, 2.5});
        scene_.dot(points.front(), 7, Ink::accent);
        scene_.label(
            {scene_.width, 8},
            locale_.rich(message("figure.spindle.most", {quantity(1000 * most_mm, Unit::um, 3)})),
            Align::right, Ink::accent);
    }

    const Picture& picture_;
    const Locale& locale_;
    double largest_mm_ = 0;
    double scale_;
    Point origin_;
    Scene scene_;
};

}  // namespace

Figure spindle_section(const SpindleDesign& design, const SpindleStep& step, const Mesh& mesh,
                       const SpindleState& state) {
    const auto picture = std::make_shared<Picture>(Picture{design, step.loads});
    // Seen in the plane of the nose's deflection, with 0° downwards.
    const double sign = state.direction[0] < 0 ? -1 : 1;
    for (std::size_t i = 0; i < state.shape.size(); ++i)
        picture->curve.push_back(
            {mesh[i].x_mm, sign * (state.shape[i][along_x] * state.direction[0] +
                                   state.shape[i][along_y] * state.direction[1])});
    for (const SeatedSupport& seating : design.seatings) {
        const Part* part = seating.part.part;
        picture->sizes.push_back({part ? part->bore_mm : 0, part ? part->outside_mm : 0});
    }
    return {"spindle", message("figure.spindle.caption"),
            [picture](double width, const Locale& locale) {
                return SectionPainter(*picture, width, locale).paint();
            },
            true, message("figure.spindle.hint")};
}

Figure mode_figure(const Mesh& mesh, std::vector<Mode> modes) {
    return {
        "modes", message("figure.modes.caption"),
        [mesh, modes = std::move(modes)](double width, const Locale& locale) {
            Plot plot(width, locale, {message("field.from_nose"), Unit::mm, 0, mesh.back().x_mm},
                      {message("figure.modes.shape"), Unit::none, -1, 1});
            for (std::size_t m = 0; m < std::min<std::size_t>(modes.size(), 3); ++m) {
                std::vector<Point> points;
                for (std::size_t i = 0; i < mesh.size(); ++i)
                    points.push_back({mesh[i].x_mm, modes[m].shape[i]});
                plot.curve(
                    points,
                    {std::array{Ink::accent, Ink::second, Ink::muted}.at(m), m == 0 ? 2.25 : 1.5},
                    quantity(modes[m].Hz, Unit::Hz, 3));
            }
            return plot.finish();
        }};
}

Figure span_figure(SpanStudy study, double best_mm, double longest_mm) {
    return {
        "span", message("figure.span.caption"),
        [=, study = std::move(study)](double width, const Locale& locale) {
            const auto at = [&](double span_mm) {
                return Point{span_mm, study.nose_stiffness_N_mm(span_mm) / 1000};
            };
            const double last_mm = std::min(longest_mm, 2 * std::max(best_mm, study.span_mm));
            std::vector<Point> curve;
            for (int i = 0; i <= 40; ++i)
                curve.push_back(at(study.shortest_mm() + (last_mm - study.shortest_mm()) * i / 40));
            Plot plot(width, locale, {message("value.span_mm"), Unit::mm, 0, last_mm},
                      {message("value.nose_stiffness_N_um"), Unit::N_um, 0, 1.05 * at(best_mm).y});
            plot.curve(curve, {Ink::accent, 2});
            for (const auto& [span_mm, ink, name] :
                 {std::tuple{best_mm, Ink::pass, "value.best_span_mm"},
                  {study.span_mm, Ink::accent, "figure.span.present"}}) {
                plot.marker(at(span_mm), ink,
                            formula("{0}: {1}", {quantity(span_mm, Unit::mm, 3),
                                                 quantity(at(span_mm).y, Unit::N_um, 3)}));
                plot.legend_marker(ink, message(name));
            }
            return plot.finish();
        }};
}

}  // namespace raceway
