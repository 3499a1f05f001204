#include "analyses/contact/contact_figures.hpp"

#include <algorithm>

#include "drawing/plot.hpp"

namespace raceway {
namespace {

void draw_row(Scene& scene, const RowOutcome& row, Ink ink,
              const std::function<Point(double deg, double N)>& at, const Locale& locale) {
    std::vector<Point> tips;
    for (const ElementLoad& element : row.elements) {
        tips.push_back(at(element.at_deg, element.inner_N));
        if (element.inner_N > 0) scene.line({at(element.at_deg, 0), tips.back()}, {ink, 1});
        scene.spots.push_back(
            {tips.back(), locale.rich(message("figure.element_loads.tip",
                                              {quantity(element.at_deg, Unit::deg, 3),
                                               quantity(element.inner_N, Unit::N, 3),
                                               quantity(element.inner_deg, Unit::deg, 3)}))});
    }
    scene.outline(tips, {ink, 1.75});
}

}  // namespace

Figure element_load_figure(const BearingModel& model, const ContactOutcome& outcome) {
    if (outcome.loaded == 0) return {};
    const auto draw = [outcome, places = model.rows, geometry = model.geometry()](
                          double width, const Locale& locale) {
        const double reach = std::min(width / 2 - 6, 135.0);
        const double pitch = 0.45 * reach;
        const Point centre{width / 2, reach + 6};
        const double dot =
            std::clamp(2 * pitch * geometry.element_mm / geometry.pitch_mm, 2.5, 0.4 * pitch);
        const double most_N = outcome.heaviest.inner_N;
        const auto on_circle = [&](double deg, double radius) {
            return Point{centre.x + radius * std::sin(radians(deg)),
                         centre.y + radius * std::cos(radians(deg))};
        };
        const auto radius_of = [&](double Q_N) {
            return pitch + dot / 2 + (reach - pitch - dot / 2) * Q_N / most_N;
        };
        Scene scene{.width = width, .height = 2 * reach + 30};
        for (const double share : {0.0, 0.5, 1.0})
            scene.outline(arc(centre, radius_of(share * most_N), 0, 355), {Ink::grid});
        scene.outline(arc(centre, pitch - dot / 2, 0, 355), {Ink::grid});
        for (std::size_t i = outcome.rows.size(); i-- > 0;) {
            const Ink ink = places[i].facing < 0 || (places[i].facing == 0 && i > 0) ? Ink::second
                                                                                     : Ink::accent;
            draw_row(
                scene, outcome.rows[i], ink,
                [&](double deg, double Q_N) { return on_circle(deg, radius_of(Q_N)); }, locale);
            if (i > 0 && !places[i].staggered) continue;
            for (const ElementLoad& element : outcome.rows[i].elements)
                scene.dot(on_circle(element.at_deg, pitch), dot,
                          element.inner_N > 1e-6 ? ink : Ink::muted,
                          element.inner_N > 1e-6 ? 1 : 0.35);
        }
        scene.label({centre.x, centre.y - 9}, locale.rich(formula("Q_{i max}")), Align::centre);
        scene.label({centre.x, centre.y + 9}, locale.rich(quantity(most_N, Unit::N, 3)),
                    Align::centre, Ink::text);
        scene.label({centre.x, 2 * reach + 20}, "0°", Align::centre);
        return scene;
    };
    return {"element_loads",
            message(model.is_opposed() ? "figure.element_loads.opposed"
                                       : "figure.element_loads.caption"),
            draw};
}

Figure tilt_figure(const BearingModel& model, const Load& load, double most_Nm,
                   std::vector<double> clearances_um, double tilt_mrad) {
    // Solved when first drawn, and then kept.
    const auto curves = std::make_shared<std::vector<std::vector<Point>>>();
    const auto draw = [=, clearances_um = std::move(clearances_um)](double width,
                                                                    const Locale& locale) {
        for (std::size_t i = curves->size(); i < clearances_um.size(); ++i) {
            BearingModel set = model;
            set.clearance_mm = clearances_um[i] / 1000;
            std::vector<Point>& curve = curves->emplace_back();
            Equilibrium found;
            for (int k = 0; k <= 24; ++k) {
                const double M_Nm = most_Nm * k * k / 576;
                found = solve_contact(set, {force_of({load.Fr_N, load.Fa_N, M_Nm})},
                                      k > 0 ? &found.pose : nullptr);
                if (found.balance != Balance::found) break;
                curve.push_back({M_Nm, 1000 * found.pose[tilt_x]});
            }
        }
        Axis y{message("value.tilt_mrad"), Unit::mrad, std::min(tilt_mrad, 0.0), tilt_mrad};
        for (const std::vector<Point>& curve : *curves) {
            for (const Point& point : curve)
                y = {y.label, y.unit, std::min(y.min, point.y), std::max(y.max, point.y)};
        }
        Plot plot(width, locale, {message("field.M_Nm"), Unit::Nm, 0, most_Nm}, y);
        for (std::size_t i = 0; i < curves->size(); ++i) {
            plot.curve(
                (*curves)[i],
                {std::array{Ink::accent, Ink::second, Ink::muted}.at(i), i == 0 ? 2 : 1.25, i > 0},
                quantity(clearances_um[i], Unit::um, 0));
        }
        plot.marker({load.M_Nm, tilt_mrad}, Ink::accent, quantity(tilt_mrad, Unit::mrad, 3));
        return plot.finish();
    };
    return {"tilt", message("figure.tilt.caption"), draw};
}

}  // namespace raceway
