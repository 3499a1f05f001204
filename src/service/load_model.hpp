#pragma once

#include <string>

#include "core/load_builder.hpp"
#include "engine/binding.hpp"

/// The motion of a bearing, and the masses and forces that its load is built from.
namespace raceway {

// Far beyond the largest ring (C0 is 4 MN), so that only a slip of the finger is refused.
inline constexpr double max_input_force_N = 1e8;
inline constexpr double max_input_moment_Nm = 1e8;

[[nodiscard]] Form<Motion> motion_form(bool with_stroke);
[[nodiscard]] Form<LoadModel> load_model_form();

/// Refuses an empty model and an absurd load. `path` is that of the model's fields.
[[nodiscard]] BuiltLoad resolve_load_model(const LoadModel& model, const Motion& motion,
                                           const std::string& path, Context& context);
void present_load_working(const LoadModel& model, const BuiltLoad& built, Result& result);

}  // namespace raceway
