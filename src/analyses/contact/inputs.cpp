#include "analyses/all.hpp"
#include "analyses/contact/contact.hpp"
#include "service/bearing_input.hpp"

namespace raceway {
namespace {

/// Each step is solved on its own, so a duty must be shorter than a rating's to stay quick.
constexpr double most_contact_steps = 2000;

Form<ContactInputs> contact_form() {
    Form<DutyInput> duty = duty_form();
    duty.adjust([](Field& field) { field.max = most_contact_steps; });
    Field rotating_ring = *find_field(fit_duty_form().fields(), "rotating_ring");
    return {input(&ContactInputs::bearing, bearing_field()),
            embedded(&ContactInputs::duty, duty),
            input(&ContactInputs::load_factor,
                  number_field("load_factor", Unit::none, 1, 10).or_else(1).under("conditions")),
            input(&ContactInputs::tilt, choice_field("tilt", {"free", "fixed"}).or_else("free")),
            embedded(&ContactInputs::setting, setting_form()),
            input(&ContactInputs::misalignment_mrad,
                  number_field("misalignment_mrad", Unit::mrad, -20, 20).advanced()),
            input(&ContactInputs::reversed, flag_field("reversed").advanced()),
            input(&ContactInputs::rotating_ring, rotating_ring.advanced())};
}

}  // namespace

Analysis contact_analysis() { return make_analysis<contact_form>("contact"); }

}  // namespace raceway
