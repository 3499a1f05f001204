#include "analyses/clearance/life.hpp"
#include "service/clearance_figures.hpp"

namespace raceway {
namespace {

void present_life_curve(const ClearanceLife& found, Result& result) {
    const bool in_hours = found.speed_rpm > 0;
    const auto life = [&](double value) {
        return quantity(value, in_hours ? Unit::hours : Unit::rev, 3);
    };
    const auto add = [&](const char* name, Text value) -> Value& {
        return result.add("under_load", name, std::move(value), found.origin);
    };
    add("best_clearance_um", quantity(found.best.clearance_um, Unit::um, 2));
    add(in_hours ? "best_L10r_h" : "best_L10r_rev", life(found.best_life)).label =
        message("value.best_life");
    add(in_hours ? "L10r_range_h" : "L10r_range_rev",
        range(life(found.life.min), life(found.life.max)))
        .label = message("value.range_life");
    add("radial_stiffness_range_N_um", range(quantity(found.radial_N_um.min, Unit::N_um, 3),
                                             quantity(found.radial_N_um.max, Unit::N_um, 3)));
    if (!found.load_given) result.note("assumed_load", {quantity(found.load.Fr_N, Unit::N, 3)});
    result.note("clearance_life");
    for (Figure& figure :
         clearance_figures(found.points, found.best, found.operating_um, found.speed_rpm))
        result.figures.push_back(std::move(figure));
}

}  // namespace

void present_clearance_life(const ClearanceLife& life, Result& result) {
    switch (life.finding) {
        case ClearanceLife::Finding::no_model:
            if (life.load_given) result.note("no_clearance_life");
            break;
        case ClearanceLife::Finding::no_equilibrium:
            result.check("equilibrium", Status::caution, message("check.no_clearance_life"));
            break;
        case ClearanceLife::Finding::curve: present_life_curve(life, result); break;
    }
}

}  // namespace raceway
