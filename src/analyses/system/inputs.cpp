#include "analyses/all.hpp"
#include "analyses/system/system.hpp"

namespace raceway {
namespace {

Form<SystemInputs::Member> system_member_form() {
    using In = SystemInputs::Member;
    const auto load = [](std::string_view name, Unit unit, double most) -> Field {
        return number_field(name, unit, 0, most).or_else(0).when("@source", "bearing");
    };
    return {selector_field("@source", {"bearing", "life"}),
            input(&In::bearing, designation_field().when("@source", "bearing")),
            input(&In::speed_rpm, number_field("speed_rpm", Unit::rpm, 0, 1e6)
                                      .above_min()
                                      .required()
                                      .when("@source", "bearing")),
            input(&In::Fr_N, load("Fr_N", Unit::N, max_input_force_N)),
            input(&In::Fa_N, load("Fa_N", Unit::N, max_input_force_N)),
            input(&In::M_Nm, load("M_Nm", Unit::Nm, max_input_moment_Nm)),
            input(&In::L10_h, number_field("L10_h", Unit::hours, 0, 1e12)
                                  .above_min()
                                  .required()
                                  .labelled("value.L10_h")
                                  .when("@source", "life")),
            input(&In::count, integer_field("count", 1, 1e6).or_else(1))};
}

Form<SystemInputs> system_form() {
    using In = SystemInputs;
    return {nested(&In::bearings, list_field("bearings", {}, 1, 40).under("bearings"),
                   system_member_form()),
            input(&In::load_factor,
                  number_field("load_factor", Unit::none, 1, 10).or_else(1).under("conditions")),
            nested(&In::require, object_field("require", {}),
                   input(&In::Require::L10_h, number_field("L10_h", Unit::hours, 0, 1e12)))};
}

}  // namespace

Analysis system_analysis() { return make_analysis<system_form>("system"); }

}  // namespace raceway
