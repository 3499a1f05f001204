#pragma once

#include <vector>

#include "core/load_builder.hpp"
#include "engine/analysis.hpp"

/// The steps of a duty: their loads, given or built from masses, and their motion.
namespace raceway {

inline constexpr double max_duty_steps = 200000;
/// Longer duties are summed up in the working, and not written out step by step.
inline constexpr std::size_t max_worked_steps = 6;

[[nodiscard]] Fields motion_fields(bool with_stroke);
[[nodiscard]] Fields load_model_fields();
[[nodiscard]] Field duty_field();

[[nodiscard]] Motion read_motion(const Node& step);
/// Builds the load and adds its working. `path` is that of the model's fields.
[[nodiscard]] BuiltLoad read_load_model(const Node& model, const Motion& motion,
                                        const std::string& path, bool with_working, Result& result);
/// Adds the working of loads built from masses, or errors.
[[nodiscard]] std::vector<DutyStep> read_duty(const Node& steps, Result& result);

/// Puts "Step N" before the titles of the working from `first` on.
void attribute_to_step(Result& result, std::size_t first, std::size_t step);

}  // namespace raceway
