#pragma once

#include <string>
#include <string_view>

#include "engine/result.hpp"

/// Words that every mounting sheet has.
namespace raceway {

/// The table "assembly", of the messages "assembly.STEP" for the space-separated steps.
[[nodiscard]] Table assembly_table(std::string_view steps);

/// The maker's name, or words that stand in for an empty one.
[[nodiscard]] Text maker_in_notes(const std::string& maker);

}  // namespace raceway
