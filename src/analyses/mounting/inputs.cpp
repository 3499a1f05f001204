#include "analyses/all.hpp"
#include "analyses/mounting/mounting.hpp"
#include "bearing/kind.hpp"
#include "service/bearing_input.hpp"

namespace raceway {
namespace {

Form<MountingInputs> mounting_form() {
    return {input(&MountingInputs::bearing, designation_field()),
            embedded(&MountingInputs::seating, seating_form()),
            nested(&MountingInputs::nut, lock_nut_field(), lock_nut_form())};
}

}  // namespace

Form<SeatingInputs> seating_form() {
    using In = SeatingInputs;
    return {embedded(&In::duty, fit_duty_form()),
            input(&In::ambient_C,
                  number_field("ambient_C", Unit::celsius, -20, 50).or_else(In{}.ambient_C)),
            nested(&In::shaft, seat_field(Seat::shaft), seat_form(Seat::shaft)),
            nested(&In::housing, seat_field(Seat::housing), seat_form(Seat::housing))};
}

Form<GivenNut> lock_nut_form() {
    return {input(&GivenNut::force_N,
                  number_field("force_N", Unit::N, 1, 1e7).labelled("field.nut_force")),
            input(&GivenNut::thread_mm, number_field("thread_mm", Unit::mm, 2, 5000)),
            input(&GivenNut::thread_pitch_mm, number_field("thread_pitch_mm", Unit::mm, 0.2, 12)),
            input(&GivenNut::face_mm, number_field("face_mm", Unit::mm, 2, 5000)),
            input(&GivenNut::friction, number_field("friction", Unit::none, 0.02, 0.5))};
}

Field lock_nut_field() {
    const auto has_nut = [](const Kind& kind) { return kind.fixing == Fixing::nut_and_cover; };
    return object_field("nut", lock_nut_form().fields())
        .only_for(families_where(has_nut))
        .under("nut");
}

Analysis mounting_analysis() { return make_analysis<mounting_form>("mounting"); }

}  // namespace raceway
