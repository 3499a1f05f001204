#include "compat/analysis/spindle.hpp"

#include "analyses/spindle/alternatives.hpp"
#include "analyses/spindle/resolve_design.hpp"
#include "analyses/spindle/supports_report.hpp"
#include "analyses/spindle/template_report.hpp"

namespace raceway {
namespace {

SpindleInputs spindle_inputs_in(const Catalogue& catalogue, const Node& inputs) {
    return spindle_form().read(Job{catalogue, inputs});
}

}  // namespace

Fields spindle_fields() { return spindle_form().fields(); }

Field template_field() {
    Field field = *find_field(spindle_fields(), "template");
    field.selector.clear();
    field.selected_by.clear();
    return field;
}

SpindleDesign read_spindle(const Catalogue& catalogue, const Node& inputs, Result& result) {
    const SpindleInputs given = spindle_inputs_in(catalogue, inputs);
    Context context{catalogue, result.errors};
    SpindleDesign design = resolve_design(given, given.layout, context).value_or(SpindleDesign{});
    present_seatings(design, result);
    return design;
}

Node expand_template(const Catalogue& catalogue, const Node& inputs, double top_rpm,
                     Result& result) {
    const SpindleInputs given = spindle_inputs_in(catalogue, inputs);
    if (!given.from_template) return {};
    Context context{catalogue, result.errors};
    const auto expanded =
        lay_out_template(*given.from_template, top_rpm, given.runs_in_oil(), context);
    if (!expanded) return {};
    add_guidance_check(*expanded, result);
    return template_expansion(*expanded);
}

std::optional<double> report_supports(const SpindleDesign& design, const Mesh& mesh,
                                      std::span<const SpindleState> states, std::size_t shown,
                                      Result& result) {
    const SupportLoads loads = load_supports(design, mesh, states, shown);
    present_support_loads(design, loads, result);
    return loads.L10r_h;
}

void report_speeds(const SpindleDesign& design, double critical_rpm, Origin origin,
                   Result& result) {
    present_spindle_speeds(design, judge_spindle_speeds(design, critical_rpm), origin, result);
}

void report_alternatives(const Job& job, const Node& inputs, const SpindleDesign& design,
                         Result& result) {
    const SpindleInputs given = spindle_inputs_in(job.catalogue, job.inputs);
    const SpindleLayout layout = spindle_inputs_in(job.catalogue, inputs).layout;
    present_alternatives(spindle_alternatives(job.catalogue, given, layout, design), result);
}

}  // namespace raceway
