#include "drawing/scene.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "base/spelling.hpp"

namespace raceway {

void Scene::line(std::vector<Point> points, Stroke stroke) {
    shapes.push_back({Shape::Kind::line, std::move(points), stroke});
}

void Scene::outline(std::vector<Point> polygon, Stroke stroke) {
    polygon.push_back(polygon.front());
    line(std::move(polygon), stroke);
}

void Scene::fill(std::vector<Point> polygon, Ink ink, double opacity) {
    shapes.push_back({Shape::Kind::fill, std::move(polygon), {ink}, opacity});
}

void Scene::hatch(const std::vector<Point>& polygon, bool rising, double spacing) {
    const auto level = [&](Point p) { return p.x + (rising ? p.y : -p.y); };
    const auto [low, high] = std::minmax_element(
        polygon.begin(), polygon.end(), [&](Point a, Point b) { return level(a) < level(b); });
    for (auto n = std::lround(level(*low) / spacing); n <= std::lround(level(*high) / spacing);
         ++n) {
        const double at = static_cast<double>(n) * spacing;
        std::vector<Point> crossings;
        for (std::size_t i = 0; i < polygon.size(); ++i) {
            const Point a = polygon[i];
            const Point b = polygon[(i + 1) % polygon.size()];
            if ((level(a) < at) == (level(b) < at)) continue;
            const double t = (at - level(a)) / (level(b) - level(a));
            const Point p{a.x + t * (b.x - a.x), a.y + t * (b.y - a.y)};
            const auto after = [&](Point other) { return other.x > p.x; };
            crossings.insert(std::find_if(crossings.begin(), crossings.end(), after), p);
        }
        for (std::size_t i = 1; i < crossings.size(); i += 2) {
            line({crossings[i - 1], crossings[i]}, {Ink::muted});
            shapes.back().opacity = 0.35;
        }
    }
}

void Scene::dot(Point at, double diameter, Ink ink, double opacity) {
    shapes.push_back({Shape::Kind::dot, {at}, {ink, diameter}, opacity});
}

void Scene::label(Point at, std::string rich, Align align, Ink ink) {
    shapes.push_back({Shape::Kind::label, {at}, {ink}, 1, std::move(rich), align});
}

void Scene::arrow_head(Point tip, Point from, double size, Ink ink) {
    const double length = std::hypot(tip.x - from.x, tip.y - from.y);
    if (length == 0) return;
    const Point along{(tip.x - from.x) / length * size, (tip.y - from.y) / length * size};
    const Point base{tip.x - along.x, tip.y - along.y};
    const Point side{along.y * 0.38, -along.x * 0.38};
    fill({tip, {base.x + side.x, base.y + side.y}, {base.x - side.x, base.y - side.y}}, ink);
}

void Scene::arrow(Point from, Point to, Ink ink) {
    const double t = 1 - 6 / std::max(6.0, std::hypot(to.x - from.x, to.y - from.y));
    line({from, {from.x + t * (to.x - from.x), from.y + t * (to.y - from.y)}}, {ink, 2});
    arrow_head(to, from, 10, ink);
}

void Scene::dimension(Point from, Point to) {
    line({from, to}, {Ink::muted});
    arrow_head(from, to, 6, Ink::muted);
    arrow_head(to, from, 6, Ink::muted);
}

std::vector<Point> rectangle(Point corner, Point opposite) {
    return {corner, {opposite.x, corner.y}, opposite, {corner.x, opposite.y}};
}

std::vector<Point> arc(Point centre, double radius, double from_deg, double to_deg) {
    const int pieces = std::max(2, static_cast<int>(std::abs(to_deg - from_deg) / 7.5));
    std::vector<Point> points;
    for (int i = 0; i <= pieces; ++i) {
        const double angle = (from_deg + (to_deg - from_deg) * i / pieces) * std::numbers::pi / 180;
        points.push_back(
            {centre.x + radius * std::cos(angle), centre.y + radius * std::sin(angle)});
    }
    return points;
}

double label_width(std::string_view rich) {
    double ems = 0;
    while (!rich.empty()) {
        const char32_t c = take_character(rich);
        const bool narrow =
            c == 0xA0 || std::u32string_view(U" .,:;()iljtfr").find(c) != std::u32string_view::npos;
        if (c >= ' ') ems += c >= 0x2E80 ? 1 : (narrow ? 0.33 : 0.65);
    }
    return ems * label_size;
}

}  // namespace raceway
