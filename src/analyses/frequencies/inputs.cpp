#include "analyses/all.hpp"
#include "analyses/frequencies/frequencies.hpp"
#include "service/bearing_input.hpp"

namespace raceway {
namespace {

/// A field of an entered part, offered beside a designation too.
Field inside_field(std::string_view name) {
    const Fields members = bearing_field().members;
    return Field(*find_field(members, name)).advanced(false);
}

Form<FrequenciesInputs> frequencies_form() {
    using In = FrequenciesInputs;
    return {
        input(&In::bearing, bearing_field()),
        input(&In::elements, inside_field("elements")),
        input(&In::element_diameter_mm, inside_field("element_diameter_mm")),
        input(&In::speed_rpm,
              number_field("speed_rpm", Unit::rpm, 0, 1e6).above_min().required().under("duty")),
        input(&In::rotating_ring,
              choice_field("rotating_ring", {"inner", "outer"}).or_else("inner")),
        input(&In::peak_Hz,
              number_field("peak_Hz", Unit::Hz, 0, 1e6).above_min().under("measurement")),
        input(&In::tolerance_pct,
              number_field("tolerance_pct", Unit::percent, 0.1, 10).or_else(In{}.tolerance_pct))};
}

}  // namespace

Analysis frequencies_analysis() { return make_analysis<frequencies_form>("frequencies"); }

}  // namespace raceway
