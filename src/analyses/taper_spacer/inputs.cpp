#include "analyses/all.hpp"
#include "analyses/taper_spacer/taper_spacer.hpp"
#include "service/bearing_input.hpp"

namespace raceway {
namespace {

Form<TaperSpacerInputs> taper_spacer_form() {
    using In = TaperSpacerInputs;
    return {
        input(&In::bearing, designation_field()),
        input(&In::target_clearance_um, number_field("target_clearance_um", Unit::um, -100, 1000)
                                            .required()
                                            .under("clearance")),
        input(&In::shaft_bore_ratio,
              number_field("shaft_bore_ratio", Unit::none, 0, 0.95).or_else(0)),
        selector_field("@gauge", {"dial", "gn"}).under("measurement"),
        input(&In::measured_clearance_um, number_field("measured_clearance_um", Unit::um, 0, 1000)
                                              .required()
                                              .when("@gauge", "dial")),
        input(
            &In::housing_fit_um,
            number_field("housing_fit_um", Unit::um, -200, 200).or_else(0).when("@gauge", "dial")),
        input(&In::gn_reading,
              number_field("gn_reading", Unit::none, -200, 600).required().when("@gauge", "gn")),
        input(&In::gauge_width_mm,
              number_field("gauge_width_mm", Unit::mm, 0, 1000).above_min().required())};
}

}  // namespace

Analysis taper_spacer_analysis() { return make_analysis<taper_spacer_form>("taper_spacer"); }

}  // namespace raceway
