#include "service/masses.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace raceway {
namespace {

constexpr double height = 220;
constexpr std::size_t most_labelled = 8;

Scene draw_masses(const LoadModel& model, double width, const Locale& locale) {
    const double tilt = model.axis_tilt_deg * std::numbers::pi / 180;
    const auto turned = [&](const Vector3& v) {
        return Point{v.x * std::cos(tilt) + v.z * std::sin(tilt),
                     v.x * std::sin(tilt) - v.z * std::cos(tilt)};
    };
    Point low;
    Point high;
    double heaviest_kg = 0;
    const auto cover = [&](const Vector3& position) {
        const Point p = turned(position);
        low = {std::min(low.x, p.x), std::min(low.y, p.y)};
        high = {std::max(high.x, p.x), std::max(high.y, p.y)};
    };
    for (const PointMass& mass : model.masses) {
        cover(mass.position_mm);
        heaviest_kg = std::max(heaviest_kg, mass.mass_kg);
    }
    for (const PointForce& force : model.forces) cover(force.position_mm);
    const double scale = std::min((width - 170) / std::max(high.x - low.x, 1.0),
                                  (height - 120) / std::max(high.y - low.y, 1.0));
    const Point origin{width / 2 - scale * (low.x + high.x) / 2,
                       height / 2 - scale * (low.y + high.y) / 2};
    const auto at = [&](const Vector3& v, double factor) {
        return Point{origin.x + factor * turned(v).x, origin.y + factor * turned(v).y};
    };

    Scene scene{.width = width, .height = height};
    const std::vector<Point> ring{at({-34, 0, -5}, 1), at({34, 0, -5}, 1), at({34, 0, 5}, 1),
                                  at({-34, 0, 5}, 1)};
    scene.fill(ring, Ink::steel);
    scene.outline(ring, {Ink::muted});
    for (const auto& [axis, name] :
         {std::pair{Vector3{1, 0, 0}, "x"}, std::pair{Vector3{0, 0, 1}, "z"}}) {
        scene.line({origin, at(axis, 48)}, {Ink::muted});
        scene.arrow_head(at(axis, 50), origin, 6, Ink::muted);
        scene.label(at({56 * axis.x - 9 * axis.z, 0, 48 * axis.z}, 1), name, Align::centre);
    }
    scene.arrow({10, 8}, {10, 40}, Ink::muted);
    scene.label({20, 24}, "g");
    const bool labelled = model.masses.size() + model.forces.size() <= most_labelled;
    for (const auto& [kg, position] : model.masses) {
        const Point centre = at(position, scale);
        const double diameter = 8 + (kg > 0 ? 16 * std::cbrt(kg / heaviest_kg) : 0);
        scene.line({origin, at({0, 0, position.z}, scale), centre}, {Ink::muted, 1, true});
        scene.dot(centre, diameter, Ink::accent, 0.85);
        if (!labelled) continue;
        const double away = centre.y < origin.y - 1 ? -1 : 1;
        scene.label({centre.x, centre.y + away * (diameter / 2 + 10)},
                    locale.rich(exact(kg, Unit::kg)), Align::centre, Ink::text);
    }
    for (const PointForce& force : model.forces) {
        const Point tip = at(force.position_mm, scale);
        const Point F = turned(force.force_N);
        const double in_plane = std::hypot(F.x, F.y);
        scene.line({origin, at({0, 0, force.position_mm.z}, scale), tip}, {Ink::muted, 1, true});
        scene.dot(tip, 5, Ink::second);
        if (in_plane > 0) {
            scene.arrow({tip.x - 40 * F.x / in_plane, tip.y - 40 * F.y / in_plane}, tip,
                        Ink::second);
        }
        if (!labelled) continue;
        scene.label({tip.x + 8, tip.y - 14},
                    locale.rich(quantity(std::hypot(in_plane, force.force_N.y), Unit::N)),
                    Align::left, Ink::second);
    }
    return scene;
}

}  // namespace

Figure masses_figure(LoadModel model) {
    return {"masses", message("figure.masses.caption"),
            [model = std::move(model)](double width, const Locale& locale) {
                return draw_masses(model, width, locale);
            }};
}

}  // namespace raceway
