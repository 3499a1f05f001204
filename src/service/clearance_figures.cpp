#include "service/clearance_figures.hpp"

#include <algorithm>

#include "drawing/plot.hpp"

namespace raceway {
namespace {

Figure along_clearance(const char* name, const Axis& axis, const std::vector<Point>& curve,
                       const Point& best, const Span& range_um) {
    return {name, message(std::string("figure.") + name + ".caption"),
            [=](double width, const Locale& locale) {
                Axis y = axis;
                for (const Point& point : curve) y.max = std::max(y.max, point.y);
                y.max = 1.05 * std::max(y.max, best.y);
                Plot plot(
                    width, locale,
                    {message("value.operating_um"), Unit::um, curve.front().x, curve.back().x}, y);
                const double least_um = (curve.back().x - curve.front().x) / 300;
                plot.area(rectangle({range_um.min, 0},
                                    {std::max(range_um.max, range_um.min + least_um), y.max}),
                          Ink::caution, 0.18, message("figure.clearance.range"));
                plot.curve(curve, {Ink::accent, 2});
                plot.marker(best, Ink::pass,
                            formula("{0}: {1}", {quantity(best.x, Unit::um, 2),
                                                 quantity(best.y, axis.unit, 3)}));
                plot.legend_marker(Ink::pass, message("figure.clearance.best"));
                return plot.finish();
            }};
}

}  // namespace

std::array<Figure, 2> clearance_figures(const std::vector<ClearancePoint>& points,
                                        const ClearancePoint& best, const Span& range_um,
                                        double speed_rpm) {
    const auto life = [&](const ClearancePoint& point) {
        return Point{point.clearance_um,
                     speed_rpm > 0 ? life_h(point.life_rev, speed_rpm) : point.life_rev / 1e6};
    };
    std::vector<Point> lives;
    std::vector<Point> stiffnesses;
    for (const ClearancePoint& point : points) {
        lives.push_back(life(point));
        stiffnesses.push_back({point.clearance_um, point.radial_N_um});
    }
    return {along_clearance("clearance_life",
                            {message(speed_rpm > 0 ? "value.L10r_h" : "figure.clearance.millions"),
                             speed_rpm > 0 ? Unit::hours : Unit::none, 0, 0},
                            lives, life(best), range_um),
            along_clearance("clearance_stiffness",
                            {message("value.radial_stiffness_N_um"), Unit::N_um, 0, 0}, stiffnesses,
                            {best.clearance_um, best.radial_N_um}, range_um)};
}

}  // namespace raceway
