#include "analyses/mounting/sheet.hpp"
#include "bearing/part_data.hpp"
#include "bearing/variant.hpp"
#include "catalogue/mounting.hpp"
#include "core/mounting.hpp"

namespace raceway {
namespace {

struct NutForce {
    double N = 0;  ///< 0 if NSK gives none
    Origin origin = Origin::own;
};

/// 2.5 to 3 times the preload. Without a set or a class, that of a pair in the heaviest class.
NutForce support_force(Variant set, Result& result) {
    if (!set.preload) {
        if (!set.arrangement->rows.opposed()) set.arrangement = &find_arrangement("DF");
        set.preload = &set.part->preloads.back();
        result.check("preload_class", Status::caution,
                     message("check.nut_preload_assumed",
                             {literal(set.arrangement->code), literal(set.preload->code)}));
    }
    const double preload_N = set_preload(set).preload_N;
    const Text advised =
        range(quantity(2.5 * preload_N, Unit::N), quantity(3 * preload_N, Unit::N));
    result.add("nut", "nut_force_range_N", advised);
    result.step("nut_force", "F = (2.5 … 3) F_{a0}", "(2.5 … 3) × {0}", {preload_N}, advised,
                message("source.nsk.nut"));
    const bool stated = set.part->series == "TAC-B" || set.part->series == "WBK";
    result.note(stated ? "nut_support" : "nut_support_extended");
    return {2.75 * preload_N, stated ? Origin::derived : Origin::estimated};
}

NutForce nut_force(const Job& job, const Row& row, Result& result) {
    if (const auto given_N = optional_number(job.inputs["nut"]["force_N"])) return {*given_N};
    if (job.bearing.part->family == Family::ball_screw_support)
        return support_force(variant_of(job.bearing), result);
    add_remarks(row, {"nut_force_N"}, result);
    return {row.figure("nut_force_N").value_or(0), origin_of(row, "nut_force_N")};
}

LockNut read_nut(const Job& job, Result& result) {
    const Part& part = *job.bearing.part;
    const Node& given = job.inputs["nut"];
    const auto read = [&](const char* name, double usual) {
        return optional_number(given[name]).value_or(usual);
    };
    LockNut nut{read("thread_mm", part.bore_mm)};
    // A support unit comes with its nut, and its outside diameter is not a bearing's.
    const std::string& thread = part.row.text("nut_thread");
    const Part* inside = job.catalogue.find(part.row.text("inner_bearing"));
    nut.pitch_mm = read("thread_pitch_mm", thread.empty() ? usual_nut_pitch_mm(nut.thread_mm)
                                                          : (thread.ends_with("1.5") ? 1.5 : 1));
    nut.face_mm =
        read("face_mm", usual_nut_face_mm(part.bore_mm, (inside ? *inside : part).outside_mm));
    nut.friction = read("friction", 0.15);
    if (nut.thread_mm > part.bore_mm) {
        result.refuse("nut.thread_mm",
                      message("input.nut_thread", {exact(part.bore_mm, Unit::mm)}));
    } else if (nut.pitch_mm > nut.thread_mm / 4) {
        result.refuse("nut.thread_pitch_mm", message("input.nut_pitch"));
    }
    if (nut.face_mm <= part.bore_mm || nut.face_mm >= part.outside_mm)
        result.refuse("nut.face_mm", message("input.nut_face"));
    return nut;
}

void add_torque(const Job& job, const LockNut& nut, const NutForce& force, Result& result) {
    const Node& given = job.inputs["nut"];
    const bool known = given["thread_pitch_mm"].exists() && given["face_mm"].exists();
    const Text source = message("source.nsk.nut");
    const Text torque = quantity(nut.torque_Nm(force.N), Unit::Nm, 3);
    const double lead_deg = nut.lead_rad() * 180 / std::numbers::pi;
    result.add("key", "nut_force_N", quantity(force.N, Unit::N), force.origin);
    result.add("key", "nut_torque_Nm", torque, known ? Origin::own : Origin::estimated);
    result.add(
        "nut", "nut_thread", formula("M{0} × {1}", {exact(nut.thread_mm), exact(nut.pitch_mm)}),
        given["thread_pitch_mm"].exists() || job.bearing.part->series == "WBK" ? Origin::own
                                                                               : Origin::estimated);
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

Field nut_field() {
    return object_field("nut",
                        {number_field("force_N", Unit::N, 1, 1e7).labelled("field.nut_force"),
                         number_field("thread_mm", Unit::mm, 2, 5000),
                         number_field("thread_pitch_mm", Unit::mm, 0.2, 12),
                         number_field("face_mm", Unit::mm, 2, 5000),
                         number_field("friction", Unit::none, 0.02, 0.5)})
        .only_for({Family::angular_contact, Family::cylindrical_roller,
                   Family::thrust_angular_contact, Family::ball_screw_support, Family::deep_groove})
        .under("nut");
}

void add_lock_nut(const Job& job, const Seating& seating, Result& result) {
    const Part& part = *job.bearing.part;
    const Row row = nut_row(job.bearing);
    const NutForce force = nut_force(job, row, result);
    if (force.N == 0) return result.note("no_nut");
    const LockNut nut = read_nut(job, result);
    if (!result.ok()) return;
    add_torque(job, nut, force, result);
    // The nut has to slide the rings of one side home against the preload.
    const Variant variant = variant_of(job.bearing);
    const double rings = variant.is_unit() ? 1 : variant.arrangement->rows.loaded;
    const double needed_N = set_preload(variant).preload_N + rings * seating.press_on_N;
    if (needed_N > 0) {
        const bool met = force.N >= needed_N;
        result.check("nut", met ? Status::pass : Status::caution,
                     message(met ? "check.nut.met" : "check.nut.missed",
                             {quantity(force.N, Unit::N), quantity(needed_N, Unit::N, 3)}),
                     force.N / needed_N);
    }
    if (!row || part.series == "WBK") return;
    result.add("nut", "cover_gap_mm",
               range(exact(row.number("cover_gap_min_mm"), Unit::mm),
                     exact(row.number("cover_gap_max_mm"), Unit::mm)));
    result.note("cover_gap");
}

}  // namespace raceway
