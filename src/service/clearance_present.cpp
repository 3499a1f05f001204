#include "service/clearance_input.hpp"

namespace raceway {

void present_installation(const InstalledBearing& installed, Result& result) {
    if (installed.class_assumed)
        result.note("clearance_class_assumed", {literal(installed.clearance_class)});
    if (installed.unset_taper != UnsetTaper::no) {
        const bool fitted = installed.unset_taper == UnsetTaper::fitted;
        result.check("taper", Status::caution,
                     message(fitted ? "check.taper.fitted" : "check.taper.not_driven"));
    }
    for (const ResolvedSeat* seat : {&installed.shaft, &installed.housing}) {
        if (installed.open == OpenChoices::none) {
            present_seat(*installed.bearing.part, *seat, result);
        } else {
            note_seat_material(*seat, result);
            note_assumed_ring_class(*seat, result);
        }
    }
    if (installed.ceramic) result.note("ceramic_expansion");
}

void note_assumed_sizes(const InstalledBearing& installed, Result& result) {
    if (installed.raceways.inner_estimated || installed.raceways.outer_estimated)
        result.note("raceways_estimated");
    if (installed.housing.fit.far_mm == 0) result.note("massive_housing");
}

}  // namespace raceway
