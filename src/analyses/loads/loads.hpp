#pragma once

#include <optional>

#include "core/load_builder.hpp"
#include "engine/binding.hpp"

/// The load builder on its own: masses and forces in, Fr, Fa and M out.
namespace raceway {

struct LoadsInputs {
    LoadModel model;
    Motion motion;
};

struct LoadsOutcome {
    BuiltLoad built;
};

[[nodiscard]] std::optional<LoadsOutcome> compute(const LoadsInputs& inputs, Context& context);
void present(const LoadsInputs& inputs, const LoadsOutcome& outcome, Result& result);

}  // namespace raceway
