#include "drawing/plot.hpp"

#include <algorithm>
#include <cmath>

namespace raceway {
namespace {

constexpr double top_margin = 28;

std::vector<double> linear_ticks(double low, double high, double wanted) {
    if (high - low <= 1e-9 * std::abs(high)) high = low + std::max(1.0, std::abs(low) / 10);
    const double rough = (high - low) / wanted;
    const double decade = std::pow(10, std::floor(std::log10(rough)));
    const double lead = rough / decade;
    const double step = decade * (lead <= 1 ? 1 : (lead <= 2 ? 2 : (lead <= 5 ? 5 : 10)));
    const double first = std::floor(low / step + 1e-9);
    const auto count = static_cast<int>(std::ceil(high / step - 1e-9) - first);
    std::vector<double> ticks;
    for (int i = 0; i <= count; ++i) ticks.push_back((first + i) * step);
    return ticks;
}

std::vector<double> decade_ticks(double low, double high, double wanted) {
    const auto first = static_cast<int>(std::floor(std::log10(low)));
    const int last = std::max(first + 1, static_cast<int>(std::ceil(std::log10(high))));
    const auto stride = static_cast<int>(std::ceil((last - first) / wanted));
    std::vector<double> ticks;
    for (int power = first; power < last + stride; power += stride) {
        ticks.push_back(std::pow(10, power));
    }
    return ticks;
}

}  // namespace

Plot::Scale::Scale(const Axis& axis, const Locale& locale, double wanted_ticks)
    : form(locale.form(axis.unit, std::max(std::abs(axis.min), std::abs(axis.max)))),
      logarithmic(axis.logarithmic),
      ticks((logarithmic ? decade_ticks : linear_ticks)(form.written(axis.min),
                                                        form.written(axis.max), wanted_ticks)) {}

double Plot::Scale::fraction(double written) const {
    if (!logarithmic) return (written - ticks.front()) / (ticks.back() - ticks.front());
    return std::log(written / ticks.front()) / std::log(ticks.back() / ticks.front());
}

std::string Plot::Scale::tick_label(double tick) const {
    if (!logarithmic || (ticks.back() < 2e5 && ticks.front() > 5e-4)) return format_number(tick, 0);
    return std::string("10") + mark::superscript + format_number(std::round(std::log10(tick)), 0) +
           mark::end;
}

Plot::Plot(double width, const Locale& locale, const Axis& x, const Axis& y)
    : locale_(locale), x_(x, locale, std::clamp(width / 70, 3.0, 9.0)), y_(y, locale, 6) {
    double left = 0;
    for (const double tick : y_.ticks) left = std::max(left, label_width(y_.tick_label(tick)));
    const double right = label_width(x_.tick_label(x_.ticks.back())) / 2 + 4;
    size_ = {width - left - 10 - right, std::clamp(width * 0.5, 170.0, 230.0)};
    origin_ = {left + 10, top_margin + size_.y};
    scene_ = {.width = width, .height = origin_.y + 44};

    for (const double tick : x_.ticks) {
        const double at_x = origin_.x + size_.x * x_.fraction(tick);
        scene_.line({{at_x, origin_.y}, {at_x, top_margin}}, {Ink::grid});
        scene_.label({at_x, origin_.y + 13}, x_.tick_label(tick), Align::centre);
    }
    for (const double tick : y_.ticks) {
        const double at_y = origin_.y - size_.y * y_.fraction(tick);
        scene_.line({{origin_.x, at_y}, {origin_.x + size_.x, at_y}}, {Ink::grid});
        scene_.label({origin_.x - 8, at_y}, y_.tick_label(tick), Align::right);
    }
    scene_.line({{origin_.x, top_margin}, origin_}, {Ink::muted});
    scene_.line({origin_, {origin_.x + size_.x, origin_.y}}, {Ink::muted});
    scene_.label({0, 8}, title(y, y_), Align::left, Ink::text);
    scene_.label({width, origin_.y + 32}, title(x, x_), Align::right, Ink::text);
}

std::string Plot::title(const Axis& axis, const Scale& scale) const {
    const std::string name = locale_.rich(axis.label);
    return scale.form.symbol.empty() ? name : name + " (" + std::string(scale.form.symbol) + ")";
}

Point Plot::at(Point value) const {
    return {origin_.x + size_.x * x_.fraction(x_.form.written(value.x)),
            origin_.y - size_.y * y_.fraction(y_.form.written(value.y))};
}

std::vector<Point> Plot::at(const std::vector<Point>& values) const {
    std::vector<Point> points;
    points.reserve(values.size());
    for (const Point& value : values) points.push_back(at(value));
    return points;
}

void Plot::curve(const std::vector<Point>& values, Stroke stroke, const Text& name) {
    scene_.line(at(values), stroke);
    if (!name.empty()) legend_.push_back({Shape::Kind::line, stroke, locale_.rich(name)});
}

void Plot::area(const std::vector<Point>& values, Ink ink, double opacity, const Text& name) {
    scene_.fill(at(values), ink, opacity);
    if (!name.empty()) legend_.push_back({Shape::Kind::fill, {ink}, locale_.rich(name)});
}

void Plot::marker(Point value, Ink ink, const Text& tip, double diameter, std::string designation) {
    scene_.dot(at(value), diameter + 2, Ink::paper);
    scene_.dot(at(value), diameter, ink);
    scene_.spots.push_back({at(value), locale_.rich(tip), std::move(designation)});
}

void Plot::legend_marker(Ink ink, const Text& name) {
    legend_.push_back({Shape::Kind::dot, {ink}, locale_.rich(name)});
}

Scene Plot::finish() {
    Point pen{0, scene_.height + 8};
    for (const Entry& entry : legend_) {
        const double width = 24 + label_width(entry.name);
        if (pen.x > 0 && pen.x + width > scene_.width) pen = {0, pen.y + 18};
        if (entry.kind == Shape::Kind::line) scene_.line({pen, {pen.x + 18, pen.y}}, entry.stroke);
        if (entry.kind == Shape::Kind::dot) scene_.dot({pen.x + 9, pen.y}, 9, entry.stroke.ink);
        if (entry.kind == Shape::Kind::fill) {
            scene_.fill(rectangle({pen.x + 2, pen.y - 5}, {pen.x + 16, pen.y + 5}),
                        entry.stroke.ink, 0.4);
        }
        scene_.label({pen.x + 24, pen.y}, entry.name);
        pen.x += width + 14;
    }
    if (!legend_.empty()) scene_.height = pen.y + 10;
    return std::move(scene_);
}

}  // namespace raceway
