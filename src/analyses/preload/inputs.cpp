#include "analyses/all.hpp"
#include "analyses/preload/preload.hpp"
#include "service/bearing_input.hpp"

namespace raceway {
namespace {

Form<PreloadInputs> preload_form() {
    using In = PreloadInputs;
    return {
        input(&In::bearing, designation_field()),
        selector_field("@preload", {"class", "entered", "spring"}).under("preload"),
        input(&In::preload_N,
              number_field("preload_N", Unit::N, 0.1, 1e6).required().when("@preload", "entered")),
        input(&In::spring_N,
              number_field("spring_N", Unit::N, 0.1, 1e6).required().when("@preload", "spring")),
        input(&In::target_class,
              choice_field("target_class", {"EL", "L", "M", "H", "C6", "C7", "C8", "C9", "C10"})
                  .with_option_keys("")
                  .when("@preload", "class entered")),
        input(&In::Fa_N, number_field("Fa_N", Unit::N, 0, 1e8).or_else(0).under("duty")),
        input(&In::reversed, flag_field("reversed")),
        input(&In::Fr_N, number_field("Fr_N", Unit::N, 0, 1e8).or_else(0)),
        input(&In::speed_rpm, number_field("speed_rpm", Unit::rpm, 0, 1e6)),
        nested(&In::lubrication, object_field("lubrication", {}), lubricant_form())};
}

}  // namespace

Analysis preload_analysis() { return make_analysis<preload_form>("preload"); }

}  // namespace raceway
