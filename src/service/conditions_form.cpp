// The fields of the conditions and the requirements.
#include "catalogue/pack.hpp"
#include "service/conditions.hpp"

namespace raceway {
namespace {

Form<LubricationInput> viscosity_form() {
    using In = LubricationInput;
    std::vector<std::string> greases;
    for (const Row& row : reference_table("greases").rows()) greases.push_back(row.text("name"));
    return {
        selector_field("@viscosity", {"unknown", "grease", "grade", "entered"}),
        input(&In::grease,
              choice_field("grease", greases).with_option_keys("").when("@viscosity", "grease")),
        input(&In::iso_vg,
              number_field("iso_vg", Unit::none, 2, 3200).required().when("@viscosity", "grade")),
        input(&In::viscosity_mm2s, number_field("viscosity_mm2s", Unit::mm2_s, 0, 1e6)
                                       .above_min()
                                       .when("@viscosity", "entered")),
        input(&In::contamination, number_field("contamination", Unit::none, 0, 1)
                                      .when("@viscosity", "grease grade entered")),
        input(&In::viscosity_100_mm2s, number_field("viscosity_100_mm2s", Unit::mm2_s, 0.5, 1000)
                                           .advanced()
                                           .when("@viscosity", "grease grade"))};
}

}  // namespace

Field lubricant_field() {
    return choice_field("kind", {"grease", "oil"}).or_else("grease").labelled("field.lubricant");
}

Form<LubricationInput> lubricant_form() {
    return input(&LubricationInput::kind, lubricant_field());
}

Form<ConditionsInput> conditions_form() {
    using In = ConditionsInput;
    const auto matched =
        families_where([](const Kind& kind) { return kind.sets == Sets::matched; });
    const auto pivoting =
        families_where([](const Kind& kind) { return kind.movement == Movement::pivoting; });
    const auto sliding =
        families_where([](const Kind& kind) { return kind.movement == Movement::sliding; });
    const auto rolling =
        families_where([](const Kind& kind) { return kind.movement != Movement::pivoting; });
    return {
        embedded(&In::duty, duty_form()),
        input(&In::load_factor,
              number_field("load_factor", Unit::none, 1, 10).or_else(1).under("conditions")),
        input(&In::shock, flag_field("shock")),
        input(&In::reversing_thrust, flag_field("reversing_thrust").only_for(matched)),
        input(&In::temperature_C, number_field("temperature_C", Unit::celsius, -100, 350)),
        input(&In::load_kind,
              choice_field("load_kind", {"constant", "varying", "alternating"}).only_for(pivoting)),
        input(&In::tilt_deg, number_field("tilt_deg", Unit::deg, 0, 90).only_for(pivoting)),
        input(&In::creep_risks, choices_field("creep_risks", {"vertical", "air_cylinder", "cam",
                                                              "fast_crank", "external_stopper"})
                                    .only_for(sliding)),
        input(&In::reliability_pct, number_field("reliability_pct", Unit::percent, 90, 99.95)
                                        .or_else(90)
                                        .only_for(rotary_families())
                                        .advanced()),
        input(&In::temperature_factor, number_field("temperature_factor", Unit::none, 0, 1)
                                           .above_min()
                                           .only_for(rolling)
                                           .advanced()),
        nested(&In::lubrication,
               object_field("lubrication", {}).only_for(rotary_families()).under("lubrication"),
               lubricant_form().append(viscosity_form()))};
}

Form<Requirements> requirements_form() {
    using In = Requirements;
    const auto rings = families_where(
        [](const Kind& kind) { return kind.movement == Movement::turning && kind.carries_moment; });
    const auto preloaded =
        families_where([](const Kind& kind) { return kind.setting == Setting::preload; });
    return {
        input(&In::L10_h, number_field("L10_h", Unit::hours, 0, 1e12)),
        input(&In::fs, number_field("fs", Unit::none, 0, 1e6)),
        input(&In::rotating_ring,
              choice_field("rotating_ring", {"inner", "outer"}).only_for(rings)),
        input(&In::Lnm_h,
              number_field("Lnm_h", Unit::hours, 0, 1e12).only_for(rotary_families()).advanced()),
        input(&In::axial_stiffness_N_um, number_field("axial_stiffness_N_um", Unit::N_um, 0, 1e6)
                                             .labelled("field.least_stiffness")
                                             .only_for(preloaded)
                                             .advanced())};
}

}  // namespace raceway
