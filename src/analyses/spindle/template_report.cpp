#include "analyses/spindle/template_report.hpp"

namespace raceway {
namespace {

Node shaft_section_node(const ShaftSection& section) {
    Node node;
    node.set("length_mm", Node::of_number(section.length_mm));
    node.set("outside_mm", Node::of_number(section.outside_mm));
    node.set("bore_mm", Node::of_number(section.bore_mm));
    return node;
}

/// With the members that a template sets.
Node template_support_node(const SpindleSupport& support) {
    const SettingInputs& setting = support.setting;
    Node node;
    node.set("x_mm", Node::of_number(support.x_mm));
    if (support.bearing) node.set("bearing", Node::of_string(support.bearing->order_code));
    if (setting.clearance_um) node.set("clearance_um", Node::of_number(*setting.clearance_um));
    if (support.seat == SpindleSupport::Seat::floating)
        node.set("seat", Node::of_string("floating"));
    if (support.reversed) node.set("reversed", Node::of_flag(true));
    if (setting.spring_N) node.set("spring_N", Node::of_number(*setting.spring_N));
    return node;
}

}  // namespace

Node template_expansion(const ExpandedTemplate& expanded) {
    Node expansion;
    for (const ShaftSection& section : expanded.layout.sections)
        expansion.make("sections").push(shaft_section_node(section));
    for (const SpindleSupport& support : expanded.layout.supports)
        expansion.make("supports").push(template_support_node(support));
    return expansion;
}

void add_guidance_check(const ExpandedTemplate& expanded, Result& result) {
    if (!expanded.guidance) return;
    const SpeedGuidance& guidance = *expanded.guidance;
    result.check(
        "guidance", guidance.status,
        message(guidance.status == Status::pass ? "check.guidance.met" : "check.guidance.missed",
                {quantity(guidance.dmn, Unit::none, 3), literal(expanded.arrangement),
                 exact(guidance.grease_dmn), exact(guidance.oil_dmn), literal(expanded.maker)}),
        guidance.margin);
}

}  // namespace raceway
