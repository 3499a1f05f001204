#include "analyses/all.hpp"
#include "analyses/select/select.hpp"

namespace raceway {
namespace {

Form<SelectRequirements> select_requirements_form() {
    using Require = SelectRequirements;
    const std::vector<std::string> sets =
        find_field(bearing_field().members, "arrangement")->options;
    return {
        embedded(&Require::rating, requirements_form()),
        input(&Require::bore_mm, range_field("bore_mm", Unit::mm, 0, 1e6)),
        input(&Require::outside_mm, range_field("outside_mm", Unit::mm, 0, 1e6)),
        input(&Require::width_mm, range_field("width_mm", Unit::mm, 0, 1e6)),
        input(&Require::accuracy_class,
              choice_field("accuracy_class", {"P6", "P5", "P4", "P2"}).with_option_keys("")),
        input(&Require::mounting_holes, flag_field("mounting_holes")),
        input(&Require::families,
              choices_field("families", family_names()).with_option_keys("family.")),
        input(
            &Require::arrangements,
            choices_field("arrangements", sets).with_option_keys("option.arrangement.").advanced()),
        input(&Require::preload_classes,
              choices_field("preload_classes", {"EL", "L", "M", "H", "C6", "C7", "C8", "C9", "C10"})
                  .with_option_keys("")
                  .advanced())};
}

Form<SelectInputs> select_form() {
    // A search has no one family, so what only one has is folded away.
    const auto fold_away = [](Field& field) {
        field.is_advanced = field.is_advanced || field.families.size() == 1;
    };
    return {embedded(&SelectInputs::conditions, conditions_form().adjust(fold_away)),
            nested(&SelectInputs::require, object_field("require", {}).under("require"),
                   select_requirements_form()),
            nested(&SelectInputs::compare, list_field("compare", {}, 0, 4).under("compare"),
                   input(&CompareInput::bearing, designation_field())),
            input(&SelectInputs::limit, integer_field("limit", 1, 1e9).advanced())};
}

}  // namespace

Analysis select_analysis() { return make_analysis<select_form>("select"); }

}  // namespace raceway
