#include "service/preload_diagram.hpp"

#include <algorithm>

#include "drawing/plot.hpp"

namespace raceway {

Figure preload_diagram(std::function<AxialState(double shift_um)> state_at, double first_um,
                       double last_um, const AxialState& operating, bool spring) {
    const auto draw = [=, state_at = std::move(state_at)](double width, const Locale& locale) {
        std::vector<Point> loaded;
        std::vector<Point> opposing;
        for (int i = 0; i <= 60; ++i) {
            const AxialState state = state_at(first_um + (last_um - first_um) * i / 60);
            loaded.push_back({state.shift_um, state.loaded_N});
            opposing.push_back({state.shift_um, state.opposing_N});
        }
        Plot plot(width, locale, {message("value.axial_um"), Unit::um, first_um, last_um},
                  {message("figure.preload.load"), Unit::N, 0,
                   std::max(loaded.back().y, opposing.front().y)});
        plot.curve(loaded, {Ink::accent, 2},
                   message(spring ? "figure.preload.bearings" : "figure.preload.loaded"));
        plot.curve(opposing, {Ink::second, 2},
                   message(spring ? "figure.preload.spring" : "figure.preload.opposing"));
        const Point top{operating.shift_um, operating.loaded_N};
        const Point bottom{operating.shift_um, operating.opposing_N};
        plot.marker({0, state_at(0).loaded_N}, Ink::muted, quantity(state_at(0).loaded_N, Unit::N),
                    7);
        plot.legend_marker(Ink::muted, message("value.preload_N"));
        if (operating.shift_um != 0) {
            plot.curve({bottom, top}, {Ink::text, 2}, message("field.Fa_N"));
            plot.marker(bottom, Ink::second, quantity(bottom.y, Unit::N));
            plot.marker(top, Ink::accent, quantity(top.y, Unit::N));
        }
        return plot.finish();
    };
    return {"preload", message("figure.preload.caption"), draw};
}

}  // namespace raceway
