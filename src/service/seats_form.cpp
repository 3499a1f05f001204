#include "bearing/kind.hpp"
#include "catalogue/pack.hpp"
#include "service/seats.hpp"

namespace raceway {
namespace {

constexpr double most_deviation_um = 5000;

std::vector<std::string> seat_material_names() {
    std::vector<std::string> names;
    for (const char* column : {"plain", "name"}) {
        for (const Row& row : reference_table("materials").rows()) {
            if (!row.text(column).empty()) names.push_back(row.text(column));
        }
    }
    return names;
}

Field deviations_field(const char* name) {
    return range_field(name, Unit::um, -most_deviation_um, most_deviation_um);
}

bool is_fitted_by_load(const Kind& kind) {
    return kind.fixing == Fixing::flanges || kind.fixing == Fixing::pin;
}

}  // namespace

std::string seat_name(Seat seat) { return seat == Seat::shaft ? "shaft" : "housing"; }

std::vector<std::string> fit_class_options(Seat seat) {
    std::vector<std::string> classes = fit_classes(seat);
    if (seat == Seat::housing) classes.insert(classes.end(), {"Js6", "Js7"});
    return classes;
}

Form<GivenSeat> seat_form(Seat seat) {
    Field far = number_field(seat == Seat::shaft ? "bore_mm" : "outside_mm", Unit::mm, 0, 1e6);
    far.labelled("field." + member_path(seat_name(seat), far.name));
    if (seat == Seat::housing) far.above_min();
    return {
        selector_field("@fit", {"class", "limits"}),
        input(&GivenSeat::fit_class, choice_field("fit", fit_class_options(seat))
                                         .with_option_keys("")
                                         .when("@fit", "class")),
        input(&GivenSeat::deviation_um, deviations_field("deviation_um").when("@fit", "limits")),
        input(&GivenSeat::far_mm, far),
        input(&GivenSeat::material,
              choice_field("material", seat_material_names()).or_else("steel")),
        input(&GivenSeat::ring_deviation_um, deviations_field("ring_deviation_um").advanced()),
        input(&GivenSeat::E_MPa, number_field("E_MPa", Unit::MPa, 1000, 1e6).advanced()),
        input(&GivenSeat::expansion_um_m_K,
              number_field("expansion_um_m_K", Unit::none, 0, 200).advanced())};
}

Field seat_field(Seat seat) {
    return object_field(seat_name(seat), seat_form(seat).fields()).under(seat_name(seat));
}

Form<GivenFitDuty> fit_duty_form() {
    const auto may_float = [](const Kind& kind) { return kind.may_float; };
    return {
        input(&GivenFitDuty::rotating_ring,
              choice_field("rotating_ring", {"inner", "outer"}).labelled("field.usual_ring")),
        input(&GivenFitDuty::shock,
              flag_field("shock").only_for(families_where(is_fitted_by_load))),
        input(&GivenFitDuty::floating, flag_field("floating").only_for(families_where(may_float)))};
}

}  // namespace raceway
