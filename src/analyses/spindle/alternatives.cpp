#include "analyses/spindle/alternatives.hpp"

#include <algorithm>
#include <cmath>

namespace raceway {
namespace {

struct NamedSpindle {
    std::string name;
    SpindleInputs inputs;
};

std::vector<NamedSpindle> with_other_templates(const SpindleInputs& inputs,
                                               const SpindleTemplate& own) {
    std::vector<NamedSpindle> others;
    for (const std::string& name : comparable_templates(own.arrangement)) {
        others.push_back({name, inputs});
        others.back().inputs.from_template = SpindleTemplate{name, own.bore_mm};
    }
    return others;
}

/// The set keeps the face that is towards the nose where it is.
void change_set(const Catalogue& catalogue, Bearing bearing, std::string_view option,
                const std::string& code, SpindleSupport& support) {
    const double before_mm = variant_of(bearing).width_mm();
    bearing.set_option(option, code);
    support.bearing = order_bearing(catalogue, bearing);
    support.x_mm += (variant_of(bearing).width_mm() - before_mm) / 2;
}

/// In place of the first set that has preload classes. `inputs` have a layout of their own.
std::vector<NamedSpindle> with_other_sets(const Catalogue& catalogue, const SpindleInputs& inputs,
                                          const SpindleDesign& design, bool classes) {
    std::vector<NamedSpindle> others;
    const auto set = std::find_if(
        design.seatings.begin(), design.seatings.end(), [](const SeatedSupport& seating) {
            return seating.bearing && !seating.part.part->preloads.empty() &&
                   seating.bearing->model.is_opposed();
        });
    if (set == design.seatings.end()) return others;
    const auto index = static_cast<std::size_t>(set - design.seatings.begin());
    const auto add = [&](std::string_view option, const std::string& code) -> SpindleSupport& {
        others.push_back({code, inputs});
        SpindleSupport& support = others.back().inputs.layout.supports[index];
        change_set(catalogue, set->part, option, code, support);
        return support;
    };
    if (classes) {
        for (const PreloadClass& printed : set->part.part->preloads) {
            SettingInputs& setting = add("preload", printed.code).setting;
            setting.preload_N.reset();
            setting.spring_N.reset();
        }
    } else if (!variant_of(set->part).is_unit()) {
        for (const char* code : {"DB", "DF", "DBD", "DBB"}) add("arrangement", code);
    }
    return others;
}

std::vector<NamedSpindle> spindles_to_compare(const Catalogue& catalogue, SpindleInputs inputs,
                                              const SpindleLayout& layout,
                                              const SpindleDesign& design) {
    const bool classes = inputs.alternatives == SpindleInputs::Comparison::classes;
    inputs.alternatives.reset();
    if (inputs.from_template && !classes) {
        std::vector<NamedSpindle> others = with_other_templates(inputs, *inputs.from_template);
        if (others.size() > 1) return others;
    }
    inputs.from_template.reset();
    inputs.layout = layout;
    return with_other_sets(catalogue, inputs, design, classes);
}

SpindleAlternative::Figures compared_figures(const SpindleSolution& solution) {
    return {.nose_stiffness_N_um = solution.radial.stiffness_N_um,
            .axial_stiffness_N_um =
                solution.axial ? std::optional(solution.axial->stiffness_N_um) : std::nullopt,
            .nose_deflection_mm = solution.radial.total_mm,
            .critical_rpm = solution.speeds.critical_rpm,
            .limit_rpm = solution.speeds.limit_rpm,
            .L10r_h = solution.loads.L10r_h};
}

/// Alone it would be refused, and it must not take the whole comparison with it.
bool has_undefined_figure(const SpindleAlternative::Figures& figures) {
    return std::isnan(figures.nose_deflection_mm) || std::isnan(figures.critical_rpm) ||
           std::isnan(figures.L10r_h.value_or(0));
}

}  // namespace

std::vector<SpindleAlternative> spindle_alternatives(const Catalogue& catalogue,
                                                     const SpindleInputs& inputs,
                                                     const SpindleLayout& layout,
                                                     const SpindleDesign& design) {
    std::vector<SpindleAlternative> found;
    for (const NamedSpindle& other : spindles_to_compare(catalogue, inputs, layout, design)) {
        std::vector<FieldError> refusals;
        Context aside{catalogue, refusals};
        const auto outcome = compute(other.inputs, aside);
        if (!outcome) continue;
        SpindleAlternative alternative{.name = other.name, .status = outcome->status()};
        if (outcome->solution) alternative.figures = compared_figures(*outcome->solution);
        if (!alternative.figures || !has_undefined_figure(*alternative.figures))
            found.push_back(std::move(alternative));
    }
    return found;
}

}  // namespace raceway
