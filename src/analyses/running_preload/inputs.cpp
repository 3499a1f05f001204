#include "analyses/all.hpp"
#include "analyses/running_preload/running_preload.hpp"
#include "service/bearing_input.hpp"

namespace raceway {
namespace {

Form<MeasuredSeat> measured_seat_form(Seat seat) {
    Form<GivenSeat> given = seat_form(seat);
    given.adjust([](Field& field) {
        if (field.name == "material") field.advanced();
    });
    return {
        input(&MeasuredSeat::interference_um, number_field("interference_um", Unit::um, -200, 200)),
        embedded(&MeasuredSeat::given, given)};
}

Field ring_temperature_field(const char* name) {
    return number_field(name, Unit::celsius, -60, 300).or_else(reference_C);
}

Form<RunningPreloadInputs> running_preload_form() {
    using In = RunningPreloadInputs;
    return {
        input(&In::bearing, designation_field()),
        input(&In::preload_N, number_field("preload_N", Unit::N, 0.1, 1e6)
                                  .labelled("field.set_preload")
                                  .under("preload")),
        input(&In::spacer_mm, number_field("spacer_mm", Unit::mm, 0, 2000)),
        input(&In::nut_force_N, number_field("nut_force_N", Unit::N, 0, 1e6)),
        input(&In::wanted_preload_N, number_field("wanted_preload_N", Unit::N, 0, 1e6).above_min()),
        input(&In::speed_rpm, number_field("speed_rpm", Unit::rpm, 0, 1e6).under("in_service")),
        input(&In::inner_ring_C, ring_temperature_field("inner_ring_C")),
        input(&In::outer_ring_C, ring_temperature_field("outer_ring_C")),
        nested(&In::shaft, seat_field(Seat::shaft), measured_seat_form(Seat::shaft)),
        nested(&In::housing, seat_field(Seat::housing), measured_seat_form(Seat::housing))};
}

}  // namespace

Analysis running_preload_analysis() {
    return make_analysis<running_preload_form>("running_preload");
}

}  // namespace raceway
