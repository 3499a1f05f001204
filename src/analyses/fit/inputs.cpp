#include "analyses/all.hpp"
#include "analyses/fit/fit.hpp"
#include "service/seats.hpp"

namespace raceway {
namespace {

Form<FitInputs> iso_fit_form() {
    std::vector<std::string> classes = fit_class_options(Seat::shaft);
    const std::vector<std::string> holes = fit_class_options(Seat::housing);
    classes.insert(classes.end(), holes.begin(), holes.end());
    return {input(&FitInputs::diameter_mm,
                  number_field("diameter_mm", Unit::mm, 1, 2500).required().under("iso_fit")),
            input(&FitInputs::fit_class,
                  choice_field("class", classes).with_option_keys("").required())};
}

}  // namespace

Analysis fit_analysis() { return make_analysis<iso_fit_form>("fit"); }

}  // namespace raceway
