#include <numbers>

#include "analyses/mounting/lock_nut.hpp"
#include "bearing/part_data.hpp"

namespace raceway {
namespace {

void add_nut_force_range(const NutForceByPreload& rule, Result& result) {
    if (rule.set_assumed) {
        result.check("preload_class", Status::caution,
                     message("check.nut_preload_assumed",
                             {literal(rule.arrangement), literal(rule.preload_class)}));
    }
    const Text advised = range(quantity(rule.least_N, Unit::N), quantity(rule.most_N, Unit::N));
    result.add("nut", "nut_force_range_N", advised);
    result.step("nut_force", "F = (2.5 … 3) F_{a0}", "(2.5 … 3) × {0}", {rule.preload_N}, advised,
                message("source.nsk.nut"));
    result.note(rule.extended ? "nut_support_extended" : "nut_support");
}

void add_nut_torque(const NutTightening& tightening, Result& result) {
    const LockNut& nut = tightening.nut;
    const NutForce& force = tightening.force;
    const Text source = message("source.nsk.nut");
    const Text torque = quantity(tightening.torque_Nm, Unit::Nm, 3);
    const double lead_deg = nut.lead_rad() * 180 / std::numbers::pi;
    result.add("key", "nut_force_N", quantity(force.N, Unit::N), force.origin);
    result.add("key", "nut_torque_Nm", torque, tightening.torque_origin);
    result.add("nut", "nut_thread",
               formula("M{0} × {1}", {exact(nut.thread_mm), exact(nut.pitch_mm)}),
               tightening.thread_origin);
    result.step("nut_flank", "d_{p} = d − 0.6495 P", "{0} − 0.6495 × {1}",
                {nut.thread_mm, nut.pitch_mm}, quantity(nut.flank_mm(), Unit::mm),
                message("source.metric_thread"));
    result.step("nut_lead", "β = atan(P / π d_{p})", "atan({0} / (π × {1}))",
                {nut.pitch_mm, nut.flank_mm()}, quantity(lead_deg, Unit::deg, 3), source);
    result.step("nut_torque", "T = 0.5 F [d_{p} tan(atan μ + β) + d_{w} μ]",
                "0.5 × {0} × [{1} × tan(atan {2} + {3}°) + {4} × {2}] × 10^{−3}",
                {force.N, nut.flank_mm(), nut.friction, lead_deg, nut.face_mm}, torque, source);
    result.note("nut_torque", {quantity(nut.face_mm, Unit::mm, 3), exact(nut.friction)});
}

}  // namespace

void present_lock_nut(const std::optional<NutTightening>& tightening, const Text& maker,
                      Result& result) {
    if (!tightening) return result.note("no_nut", {maker});
    const NutForce& force = tightening->force;
    if (force.by_preload) add_nut_force_range(*force.by_preload, result);
    add_remarks(force.row, {"nut_force_N"}, result);
    add_nut_torque(*tightening, result);
    if (const auto& demand = tightening->demand) {
        result.check("nut", demand->met ? Status::pass : Status::caution,
                     message(demand->met ? "check.nut.met" : "check.nut.missed",
                             {quantity(force.N, Unit::N), quantity(demand->needed_N, Unit::N, 3)}),
                     demand->margin);
    }
    if (const auto& gap = tightening->cover_gap) {
        result.add("nut", "cover_gap_mm",
                   range(exact(gap->least_mm, Unit::mm), exact(gap->most_mm, Unit::mm)));
        if (!gap->note.empty()) result.note(gap->note);
    }
}

}  // namespace raceway
