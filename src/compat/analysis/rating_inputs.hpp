#pragma once

#include "service/conditions.hpp"

/// The fields of a duty, its conditions and the requirements, read by name as in release 0.1. Each
/// reader adds its errors, and the working of loads built from masses, to the result.
namespace raceway {

[[nodiscard]] Fields motion_fields(bool with_stroke);
[[nodiscard]] Fields load_model_fields();
[[nodiscard]] Motion read_motion(const Node& step);
[[nodiscard]] BuiltLoad read_load_model(const Node& model, const Motion& motion,
                                        const std::string& path, bool with_working, Result& result);
[[nodiscard]] std::vector<DutyStep> read_duty(const Node& steps, Result& result);

[[nodiscard]] Fields condition_fields();
[[nodiscard]] Conditions read_conditions(const Job& job, Result& result);
[[nodiscard]] Fields requirement_fields();
[[nodiscard]] Requirements read_requirements(const Node& require, const Conditions& conditions,
                                             Result& result);

}  // namespace raceway
