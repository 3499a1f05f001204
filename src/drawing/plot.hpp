#pragma once

#include <string>
#include <vector>

#include "drawing/scene.hpp"

namespace raceway {

/// Its ends are widened to round numbers.
struct Axis {
    Text label;
    Unit unit = Unit::none;
    double min = 0;
    double max = 1;
    bool logarithmic = false;
};

/// Axes with a grid, and things drawn on them in the units their values are held in.
class Plot {
public:
    Plot(double width, const Locale& locale, const Axis& x, const Axis& y);

    [[nodiscard]] Point at(Point value) const;
    /// A legend entry is made for anything with a name.
    void curve(const std::vector<Point>& values, Stroke stroke, const Text& name = {});
    void area(const std::vector<Point>& values, Ink ink, double opacity, const Text& name = {});
    void marker(Point value, Ink ink, const Text& tip, double diameter = 9,
                std::string designation = {});
    void legend_marker(Ink ink, const Text& name);
    [[nodiscard]] Scene& scene() { return scene_; }
    /// Adds the legend below.
    [[nodiscard]] Scene finish();

private:
    struct Scale {
        UnitForm form;
        bool logarithmic = false;
        std::vector<double> ticks;  ///< as written; the first and last are the ends

        Scale(const Axis& axis, const Locale& locale, double wanted_ticks);
        [[nodiscard]] double fraction(double written) const;
        [[nodiscard]] std::string tick_label(double tick) const;
    };
    struct Entry {
        Shape::Kind kind;
        Stroke stroke;
        std::string name;
    };

    [[nodiscard]] std::vector<Point> at(const std::vector<Point>& values) const;
    [[nodiscard]] std::string title(const Axis& axis, const Scale& scale) const;

    const Locale& locale_;
    Scale x_;
    Scale y_;
    Point origin_;  ///< bottom left
    Point size_;
    Scene scene_;
    std::vector<Entry> legend_;
};

}  // namespace raceway
