#include "analyses/spindle/inputs.hpp"

#include <algorithm>

#include "analyses/all.hpp"
#include "analyses/spindle/spindle.hpp"
#include "catalogue/designation.hpp"
#include "service/conditions.hpp"

namespace raceway {
namespace {

constexpr double longest_shaft_mm = 20000;

Field shaft_size_field(std::string_view name, double least_mm) {
    return number_field(name, Unit::mm, least_mm, longest_shaft_mm);
}

Field shaft_place_field(double least_mm) {
    return shaft_size_field("x_mm", least_mm).required().labelled("field.from_nose");
}

Field shaft_speed_field() { return number_field("speed_rpm", Unit::rpm, 0, 1e6); }

Field shaft_loads_field() { return list_field("loads", {}, 0, 50).labelled("field.shaft_loads"); }

Form<PlacedLoad> placed_load_form() {
    return {
        input(&PlacedLoad::x_mm, shaft_place_field(-2000)),
        input(&PlacedLoad::Fr_N, number_field("Fr_N", Unit::N, -1e8, 1e8).or_else(0)),
        input(&PlacedLoad::Fa_N, number_field("Fa_N", Unit::N, -1e8, 1e8).or_else(0)),
        input(&PlacedLoad::angle_deg, number_field("angle_deg", Unit::deg, -360, 360).or_else(0))};
}

Form<SpindleSupport> spindle_support_form() {
    using Given = SpindleSupport;
    const auto of_bearing = [](Field field) -> Field { return field.when("@support", "bearing"); };
    const auto of_spring = [](const std::string& name, Unit unit) -> Field {
        return number_field(name, unit, 0, 1e15)
            .labelled("value." + name)
            .when("@support", "spring");
    };
    Form<SettingInputs> setting = setting_form();
    setting.adjust([&](Field& field) { field = of_bearing(field.advanced()); });
    return {
        selector_field("@support", {"bearing", "spring"}),
        input(&Given::x_mm, shaft_place_field(0)),
        input(&Given::bearing, of_bearing(bearing_field())),
        input(&Given::seat, of_bearing(choice_field("seat", {"locating", "floating"}))),
        input(&Given::reversed, of_bearing(flag_field("reversed").labelled("field.turned_round"))),
        input(&Given::radial_stiffness_N_um,
              of_spring("radial_stiffness_N_um", Unit::N_um).required()),
        input(&Given::axial_stiffness_N_um, of_spring("axial_stiffness_N_um", Unit::N_um)),
        input(&Given::moment_stiffness_Nm_mrad,
              of_spring("moment_stiffness_Nm_mrad", Unit::Nm_mrad)),
        embedded(&Given::setting, setting)};
}

Form<SpindleLayout> spindle_layout_form() {
    const Form<ShaftSection> section{
        input(&ShaftSection::length_mm,
              shaft_size_field("length_mm", 0.001).required().labelled("field.section_length")),
        input(&ShaftSection::outside_mm, shaft_size_field("outside_mm", 0.1).required()),
        input(&ShaftSection::bore_mm, shaft_size_field("bore_mm", 0).or_else(0))};
    return {nested(&SpindleLayout::sections,
                   list_field("sections", {}, 1, 2000).when("@design", "custom"), section),
            nested(&SpindleLayout::supports,
                   list_field("supports", {}, 1, 12).when("@design", "custom"),
                   spindle_support_form())};
}

Form<SpindleTemplate> spindle_template_form() {
    return {
        input(&SpindleTemplate::arrangement, choice_field("arrangement", spindle_template_names())
                                                 .required()
                                                 .with_option_keys("template.")),
        input(&SpindleTemplate::bore_mm,
              number_field("bore_mm", Unit::mm, 1, 1000).required().labelled("field.nose_bore"))};
}

Form<SpindleInputs::Step> spindle_step_form() {
    using Given = SpindleInputs::Step;
    return {
        input(&Given::speed_rpm, shaft_speed_field()),
        input(&Given::time_share,
              number_field("time_share", Unit::none, 0, 1e9).or_else(1).labelled("field.share")),
        nested(&Given::loads, shaft_loads_field(), placed_load_form())};
}

Form<Disc> disc_form() {
    return {input(&Disc::x_mm, shaft_place_field(0)),
            input(&Disc::mass_kg, number_field("mass_kg", Unit::kg, 0, 1e5).required()),
            input(&Disc::diameter_mm,
                  shaft_size_field("diameter_mm", 0).or_else(0).labelled("field.disc_diameter"))};
}

Form<SpindleInputs> shaft_model_form() {
    using Given = SpindleInputs;
    const Given usual;
    Form<Given> form{
        input(&Given::E_MPa, number_field("E_MPa", Unit::MPa, 1000, 1e6).or_else(usual.E_MPa)),
        input(&Given::poisson, number_field("poisson", Unit::none, 0, 0.49).or_else(usual.poisson)),
        input(
            &Given::density_kg_m3,
            number_field("density_kg_m3", Unit::kg_m3, 0.001, 25000).or_else(usual.density_kg_m3)),
        input(&Given::beam, choice_field("beam", {"timoshenko", "euler"}).or_else("timoshenko")),
        input(&Given::beam_elements,
              integer_field("beam_elements", 20, 1000).or_else(usual.beam_elements))};
    return form.adjust([](Field& field) { field.advanced(); });
}

}  // namespace

OrderedBearing Reader<OrderedBearing>::read(const Field& /*field*/, const Node& value,
                                            const Job& job) {
    OrderedBearing ordered{decode_bearing(job.catalogue, value)};
    const Bearing& bearing = ordered.decoded.bearing;
    if (ordered.decoded.problems.empty() && !bearing.is_entered())
        ordered.order_code = compose(job.catalogue, bearing);
    return ordered;
}

double SpindleInputs::top_rpm() const {
    double top = speed_rpm;
    for (const Step& step : steps) top = std::max(top, step.speed_rpm.value_or(0));
    return top;
}

Form<SpindleInputs> spindle_form() {
    using Given = SpindleInputs;
    const Field life = number_field("L10r_h", Unit::hours, 0, 1e12).labelled("field.L10_h");
    return {
        selector_field("@design", {"custom", "template"}).under("design"),
        nested(&Given::from_template,
               object_field("template", {}).required().when("@design", "template"),
               spindle_template_form()),
        embedded(&Given::layout, spindle_layout_form()),
        input(&Given::speed_rpm,
              shaft_speed_field().or_else(0).labelled("field.top_speed").under("in_service")),
        nested(&Given::lubrication, object_field("lubrication", {}),
               input(&Given::Lubrication::kind, lubricant_field())),
        input(&Given::gravity, choice_field("gravity", {"horizontal", "nose_down", "nose_up"})),
        nested(&Given::loads, shaft_loads_field().under("shaft_loads"), placed_load_form()),
        nested(&Given::steps, list_field("steps", {}, 0, 20).under("steps"), spindle_step_form()),
        nested(&Given::masses, list_field("masses", {}, 0, 50).under("masses"), disc_form()),
        input(&Given::alternatives,
              choice_field("alternatives", {"arrangements", "classes"}).under("compare")),
        nested(&Given::required, object_field("require", {}),
               input(&Given::Required::L10r_h, life)),
        shaft_model_form()};
}

Analysis spindle_analysis() { return make_analysis<spindle_form>("spindle"); }

}  // namespace raceway
