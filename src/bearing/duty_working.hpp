#pragma once

#include <cstddef>

#include "engine/result.hpp"

/// How the working names the steps of a duty.
namespace raceway {

/// Longer duties are summed up in the working, and not written out step by step.
inline constexpr std::size_t max_worked_steps = 6;

/// Puts "Step N" before the titles of the working from `first` on.
void attribute_to_step(Result& result, std::size_t first, std::size_t step);

}  // namespace raceway
