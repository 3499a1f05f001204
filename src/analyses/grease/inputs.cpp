#include "analyses/all.hpp"
#include "analyses/grease/grease.hpp"
#include "service/bearing_input.hpp"

namespace raceway {
namespace {

Form<GreaseInputs> grease_form() {
    using In = GreaseInputs;
    return {input(&In::bearing, bearing_field()),
            input(&In::speed_rpm, number_field("speed_rpm", Unit::rpm, 0, 1e6).under("conditions")),
            input(&In::temperature_C, number_field("temperature_C", Unit::celsius, -100, 350)),
            input(&In::P_N, number_field("P_N", Unit::N, 0, 1e8).labelled("field.grease_load")),
            input(&In::speed_limit_rpm, number_field("speed_limit_rpm", Unit::rpm, 1, 1e6)
                                            .labelled("field.grease_speed_limit")
                                            .advanced())};
}

}  // namespace

Analysis grease_analysis() { return make_analysis<grease_form>("grease"); }

}  // namespace raceway
