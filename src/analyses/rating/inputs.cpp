#include "analyses/all.hpp"
#include "analyses/rating/rating.hpp"
#include "service/bearing_input.hpp"

namespace raceway {
namespace {

Form<RatingInputs> rating_form() {
    return {input(&RatingInputs::bearing, bearing_field()),
            embedded(&RatingInputs::conditions, conditions_form()),
            nested(&RatingInputs::require, object_field("require", {}).under("require"),
                   requirements_form())};
}

}  // namespace

Analysis rating_analysis() { return make_analysis<rating_form>("rating"); }

}  // namespace raceway
