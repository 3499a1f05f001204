#include "analyses/all.hpp"
#include "analyses/clearance/clearance.hpp"
#include "bearing/kind.hpp"
#include "service/bearing_input.hpp"

namespace raceway {
namespace {

bool turns_under_any_thrust(const Kind& kind) {
    return kind.movement == Movement::turning && kind.thrust == Thrust::both_ways;
}

bool turns_under_a_moment(const Kind& kind) {
    return kind.movement == Movement::turning && kind.carries_moment;
}

Form<ClearanceInputs> clearance_form() {
    using In = ClearanceInputs;
    return {input(&In::bearing, bearing_field()),
            input(&In::wanted_um, wanted_field()),
            embedded(&In::installation, installation_form()),
            input(&In::distribution,
                  choice_field("distribution", {"normal", "uniform"}).or_else("normal").advanced()),
            input(&In::seed, integer_field("seed", 0, 1e9).or_else(1).advanced()),
            embedded(&In::load, life_load_form())};
}

}  // namespace

Form<Load> life_load_form() {
    return {
        input(&Load::Fr_N, number_field("Fr_N", Unit::N, 0, 1e8).under("life_load")),
        input(
            &Load::Fa_N,
            number_field("Fa_N", Unit::N, 0, 1e8).only_for(families_where(turns_under_any_thrust))),
        input(
            &Load::M_Nm,
            number_field("M_Nm", Unit::Nm, 0, 1e8).only_for(families_where(turns_under_a_moment)))};
}

Analysis clearance_analysis() { return make_analysis<clearance_form>("clearance"); }

}  // namespace raceway
