#include "analyses/loads/loads.hpp"
#include "service/load_model.hpp"

namespace raceway {

std::optional<LoadsOutcome> compute(const LoadsInputs& inputs, Context& context) {
    const BuiltLoad built = resolve_load_model(inputs.model, inputs.motion, "", context);
    if (!context.ok()) return std::nullopt;
    return LoadsOutcome{built};
}

}  // namespace raceway
