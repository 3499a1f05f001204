#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <vector>

#include "base/locale.hpp"

namespace raceway {

/// In CSS pixels, y downwards.
struct Point {
    double x = 0;
    double y = 0;
};

/// A colour by its role; each theme and renderer picks the shade.
enum class Ink : std::uint8_t {
    text,
    muted,
    grid,
    paper,
    accent,
    pass,
    caution,
    fail,
    steel,
    element,
    second,  ///< for a further series in a plot
};

struct Stroke {
    Ink ink = Ink::text;
    double width = 1;
    bool dashed = false;
};

enum class Align : std::uint8_t { left, centre, right };

struct Shape {
    enum class Kind : std::uint8_t { line, fill, dot, label };

    Kind kind = Kind::line;
    std::vector<Point> points;  ///< a label's is on its middle height
    Stroke stroke;              ///< a dot's width is its diameter
    double opacity = 1;
    std::string text;  ///< rich
    Align align = Align::left;
};

/// An input that follows the pointer when a spot is dragged sideways.
struct Slider {
    std::string path;  ///< empty for a spot that stays where it is
    double value = 0;
    double min = 0;
    double max = 0;
    double per_pixel = 0;
    Point reach;  ///< of the area to grab: to either side of the spot, and upwards from below it
};

/// A place that explains itself under the pointer, and may offer a bearing when clicked.
struct Spot {
    Point at;
    std::string tip;
    std::string designation;
    Slider slider;
};

inline constexpr double label_size = 12;

/// A small vector picture that any renderer can draw.
struct Scene {
    double width = 0;
    double height = 0;
    std::vector<Shape> shapes;
    std::vector<Spot> spots;

    void line(std::vector<Point> points, Stroke stroke = {});
    void outline(std::vector<Point> polygon, Stroke stroke = {});
    /// Any polygon that does not cross itself.
    void fill(std::vector<Point> polygon, Ink ink, double opacity = 1);
    /// Section lines at 45°, rising or falling.
    void hatch(const std::vector<Point>& polygon, bool rising, double spacing);
    void dot(Point at, double diameter, Ink ink, double opacity = 1);
    void label(Point at, std::string rich, Align align = Align::left, Ink ink = Ink::muted);
    void arrow_head(Point tip, Point from, double size, Ink ink);
    void arrow(Point from, Point to, Ink ink);
    /// A line with a head at each end.
    void dimension(Point from, Point to);
};

[[nodiscard]] std::vector<Point> rectangle(Point corner, Point opposite);
/// Points along a circle, angles in degrees from +x towards +y.
[[nodiscard]] std::vector<Point> arc(Point centre, double radius, double from_deg, double to_deg);
/// About how wide a label is, for layout without a font.
[[nodiscard]] double label_width(std::string_view rich);

/// A picture that is laid out only when shown, for the width it gets.
struct Figure {
    std::string name;  ///< titled by the message "figure.NAME"
    Text caption;
    std::function<Scene(double width, const Locale& locale)> draw;
    bool wide = false;  ///< takes a row to itself
    Text hint = {};     ///< follows the caption where the picture can be handled
};

}  // namespace raceway
