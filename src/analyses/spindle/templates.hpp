#pragma once

#include <optional>
#include <string>
#include <vector>

#include "analyses/spindle/inputs.hpp"

/// Designs to start from: the rows of the reference's table of the form "spindle_templates".
namespace raceway {

/// The d_m n, in mm/min, against what the arrangement's maker advises.
struct SpeedGuidance {
    double dmn = 0;
    double grease_dmn = 0;
    double oil_dmn = 0;
    Status status = Status::pass;
    double margin = 0;
};

struct ExpandedTemplate {
    std::string arrangement;
    std::string maker;
    SpindleLayout layout;
    std::optional<SpeedGuidance> guidance;
};

[[nodiscard]] std::vector<std::string> spindle_template_names();

/// The templates for the same sort of shaft as `name`, itself included.
[[nodiscard]] std::vector<std::string> comparable_templates(const std::string& name);

/// With bearings that suit the speed and the lubricant. Refuses a bore that they do not come in,
/// and an arrangement whose bearings are not in the catalogue.
[[nodiscard]] std::optional<ExpandedTemplate> lay_out_template(const SpindleTemplate& wanted,
                                                               double top_rpm, bool oil,
                                                               Context& context);

}  // namespace raceway
