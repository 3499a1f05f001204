#include "analyses/all.hpp"
#include "analyses/fit_search/fit_search.hpp"
#include "service/bearing_input.hpp"

namespace raceway {
namespace {

void label_searched_fit(Field& seat) {
    for (Field& member : seat.members) {
        if (member.name == "fit") member.labelled("field.searched_fit");
    }
}

Form<FitSearchInputs> fit_search_form() {
    using In = FitSearchInputs;
    return {input(&In::bearing, bearing_field()), input(&In::wanted_um, wanted_field().required()),
            embedded(&In::installation, installation_form().adjust(label_searched_fit)),
            input(&In::limit, integer_field("limit", 1, 200).or_else(In{}.limit).advanced())};
}

}  // namespace

Analysis fit_search_analysis() { return make_analysis<fit_search_form>("fit_search"); }

}  // namespace raceway
