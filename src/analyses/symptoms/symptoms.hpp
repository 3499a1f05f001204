#pragma once

#include <optional>
#include <string>
#include <vector>

#include "engine/binding.hpp"

/// From what is seen, heard and felt to its likely causes, and what to do about them.
namespace raceway {

/// Names from the reference's table of symptoms, by its groups.
struct SymptomsInputs {
    std::vector<std::string> running;
    std::vector<std::string> noise;
    std::vector<std::string> damage;
};

struct LikelyCause {
    std::string cause;
    std::vector<std::string> symptoms;  ///< those given that it explains
    double weight = 0;
};

struct SymptomsOutcome {
    std::vector<LikelyCause> causes;  ///< the likeliest first; never empty
    Status status = Status::caution;
};

[[nodiscard]] std::optional<SymptomsOutcome> compute(const SymptomsInputs& inputs,
                                                     Context& context);
void present(const SymptomsInputs& inputs, const SymptomsOutcome& outcome, Result& result);

}  // namespace raceway
