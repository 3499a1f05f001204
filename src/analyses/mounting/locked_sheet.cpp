#include "analyses/mounting/locked_sheet.hpp"

#include "bearing/kind.hpp"
#include "bearing/variant.hpp"
#include "catalogue/facts.hpp"
#include "catalogue/fits.hpp"
#include "catalogue/mounting.hpp"

namespace raceway {
namespace {

std::string locked_assembly(const Bearing& bearing) {
    const Arrangement& set = *variant_of(bearing).arrangement;
    const Kind& kind = kind_of(*bearing.part);
    std::string steps = "on_shaft nut into_housing cover";
    if (kind.thrust == Thrust::none) {
        // Nothing holds its rings together, so each is fitted alone.
        steps = has_tapered_bore(bearing) ? "outer_ring drive_up nut join cover"
                                          : "outer_ring on_shaft nut join cover";
    } else if (set.face_to_face) {
        steps = "face_to_face cover_preload shaft_through nut";
    } else if (set.rows.opposed()) {
        steps = "back_to_back nut_preload into_housing cover";
    } else if (kind.thrust == Thrust::one_way) {
        steps = "one_way " + steps;
    }
    return (is_prefilled(bearing) ? "measure unwashed " : "measure wash ") + steps + " run_in";
}

}  // namespace

LockedSheet locked_sheet(const Bearing& bearing) {
    LockedSheet sheet{.tapered_bore = has_tapered_bore(bearing),
                      .shaft_form = fact_row(bearing, "shaft_form_table"),
                      .housing_form = fact_row(bearing, "housing_form_table"),
                      .form_note = fact_text(bearing, "form_note"),
                      .shoulders = fact_row(bearing, "shoulder_table"),
                      .chamfers = chamfer_row(bearing),
                      .spacers = fact_row(bearing, "spacer_table"),
                      .sealed_spacer = fact_row(bearing, "sealed_spacer_table"),
                      .taper_gauges = fact_row(bearing, "taper_gauge_table"),
                      .assembly = locked_assembly(bearing)};
    if (fact_row(bearing, "ring_gauge_table"))
        sheet.ring_gauge = fact_text(bearing, "ring_gauge_name");
    return sheet;
}

}  // namespace raceway
