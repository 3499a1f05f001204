#include "analyses/loads/loads.hpp"
#include "service/load_model.hpp"
#include "service/masses.hpp"

namespace raceway {

void present(const LoadsInputs& inputs, const LoadsOutcome& outcome, Result& result) {
    const Load load = outcome.built.load();
    result.subject = message("subject.loads");
    result.add("key", "Fr_N", quantity(load.Fr_N, Unit::N));
    result.add("key", "Fa_N", quantity(load.Fa_N, Unit::N));
    result.add("key", "M_Nm", quantity(load.M_Nm, Unit::Nm));
    result.note("built_loads");
    present_load_working(inputs.model, outcome.built, result);
    result.figures.push_back(masses_figure(inputs.model));
}

}  // namespace raceway
