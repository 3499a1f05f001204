#include "bearing/kind.hpp"
#include "service/clearance_input.hpp"

namespace raceway {
namespace {

Field ring_temperature_field(std::string_view name) {
    return number_field(name, Unit::celsius, -60, 300);
}

Field clearance_range_field(std::string_view name) {
    return range_field(name, Unit::um, -1000, 5000);
}

Field raceway_field(std::string_view name) {
    return number_field(name, Unit::mm, 0, 1e5).above_min().advanced();
}

Form<HeatedSeat> heated_seat_form(Seat seat) {
    return {embedded(&HeatedSeat::seat, seat_form(seat)),
            input(&HeatedSeat::temperature_C,
                  ring_temperature_field("temperature_C").labelled("field.seat_C").advanced())};
}

}  // namespace

Form<InstallationInputs> installation_form() {
    using In = InstallationInputs;
    const std::vector<Family> tapered =
        families_where([](const Kind& kind) { return kind.may_have_tapered_bore; });
    return {input(&In::initial_um, clearance_range_field("initial_um")),
            input(&In::target_clearance_um,
                  number_field("target_clearance_um", Unit::um, -100, 1000).only_for(tapered)),
            input(&In::drive_up_mm, number_field("drive_up_mm", Unit::mm, 0, 50).only_for(tapered)),
            input(&In::inner_raceway_mm, raceway_field("inner_raceway_mm")),
            input(&In::outer_raceway_mm, raceway_field("outer_raceway_mm")),
            input(&In::smoothing_um,
                  number_field("smoothing_um", Unit::um, 0, 50).or_else(0).advanced()),
            nested(&In::shaft, seat_field(Seat::shaft), heated_seat_form(Seat::shaft)),
            nested(&In::housing, seat_field(Seat::housing), heated_seat_form(Seat::housing)),
            input(&In::inner_ring_C,
                  ring_temperature_field("inner_ring_C").or_else(reference_C).under("in_service")),
            input(&In::outer_ring_C, ring_temperature_field("outer_ring_C").or_else(reference_C)),
            input(&In::speed_rpm, number_field("speed_rpm", Unit::rpm, 0, 1e6)),
            embedded(&In::duty, fit_duty_form()),
            input(&In::element_C, ring_temperature_field("element_C").advanced())};
}

Field wanted_field() { return clearance_range_field("wanted_um").under("clearance"); }

}  // namespace raceway
