#include "analyses/all.hpp"
#include "analyses/loads/loads.hpp"
#include "service/load_model.hpp"

namespace raceway {
namespace {

Form<LoadsInputs> loads_form() {
    return {embedded(&LoadsInputs::model, load_model_form()),
            embedded(&LoadsInputs::motion, motion_form(false))};
}

}  // namespace

Analysis loads_analysis() { return make_analysis<loads_form>("loads"); }

}  // namespace raceway
