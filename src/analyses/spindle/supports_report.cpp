#include "analyses/spindle/supports_report.hpp"

namespace raceway {
namespace {

Text said_of(const SeatedSupport& seating, const Text& text) {
    return formula("{0}: {1}", {seating.name, text});
}

void add_support_cautions(const SeatedSupport& seating, const SupportVerdict& verdict,
                          Result& result) {
    const auto caution = [&](const char* id, const Text& text) {
        result.check(id, Status::caution, said_of(seating, text));
    };
    if (verdict.idles) caution("idle", message("check.idle_bearing"));
    if (verdict.bottoms) caution("low_shoulder", message("check.low_shoulder"));
    if (verdict.lifts) caution("lift_off", message("check.row_lifts"));
    if (const auto miss = verdict.poor_estimate_miss)
        caution("estimate",
                message("check.poor_estimate", {quantity(100 * *miss, Unit::percent, 2)}));
    if (verdict.shoulder) caution("shoulder", shoulder_check(*verdict.shoulder).message);
}

Table support_loads_table(const SpindleDesign& design, const SupportLoads& loads) {
    Table table{"supports",
                {column("number"),
                 column("designation"),
                 {"x_mm"},
                 {"Fx_N"},
                 {"Fy_N"},
                 column("Fr_N", Unit::N),
                 column("Fa_N", Unit::N),
                 column("M_Nm", Unit::Nm),
                 column("stress_max_MPa", Unit::MPa),
                 column("L10r_h", Unit::hours)}};
    for (std::size_t i = 0; i < loads.supports.size(); ++i) {
        const SupportLoads::Loaded& support = loads.supports[i];
        const auto& bearing = support.bearing;
        table.rows.push_back(
            {exact(static_cast<double>(i + 1)), design.seatings[i].name,
             exact(design.supports[i].x_mm, Unit::mm), quantity(support.Fx_N, Unit::N),
             quantity(support.Fy_N, Unit::N), quantity(support.Fr_N, Unit::N),
             quantity(support.Fa_N, Unit::N), quantity(support.M_Nm, Unit::Nm, 3),
             bearing ? quantity(bearing->stress.stress_MPa, Unit::MPa, 3) : Text{},
             bearing && bearing->L10r_h ? quantity(*bearing->L10r_h, Unit::hours, 3) : Text{}});
    }
    return table;
}

void add_left_out_bearings(const SpindleDesign& design, const SpindleSpeeds& speeds,
                           Result& result) {
    for (const SpindleSpeeds::LeftOut& left_out : speeds.left_out) {
        const SeatedSupport& seating = design.seatings[left_out.support];
        if (left_out.why == SpindleSpeeds::LeftOut::Why::no_limit) {
            result.note("no_bearing_speed", {seating.name});
        } else {
            result.check("lubrication", Status::caution,
                         said_of(seating, message(design.oil ? "check.lubrication.grease_only"
                                                             : "check.lubrication.oil_only")));
        }
    }
}

}  // namespace

void present_seatings(const SpindleDesign& design, Result& result) {
    for (const SeatedSupport& seating : design.seatings) {
        if (!seating.bearing) continue;
        for (const Text& caution : seating.cautions)
            result.check("designation", Status::caution, said_of(seating, caution));
        Result own;
        add_setting_notes(*seating.bearing, own);
        for (const Note& note : own.notes) {
            // The usual words send the reader to another page, but here a support has that input.
            const bool reworded = note.id == "zero_clearance";
            result.notes.push_back(
                {note.id,
                 said_of(seating, reworded ? message("note.seat_clearance") : note.message)});
        }
    }
}

void present_support_loads(const SpindleDesign& design, const SupportLoads& loads, Result& result) {
    std::optional<Check> stress;
    for (std::size_t i = 0; i < loads.supports.size(); ++i) {
        const auto& verdict = loads.supports[i].bearing;
        if (!verdict) continue;
        add_support_cautions(design.seatings[i], *verdict, result);
        if (loads.most_stressed != i) continue;
        stress = stress_check(verdict->stress);
        stress->message = said_of(design.seatings[i], stress->message);
    }
    if (stress) result.checks.push_back(*stress);
    result.tables.push_back(support_loads_table(design, loads));
}

void present_spindle_speeds(const SpindleDesign& design, const SpindleSpeeds& speeds, Origin origin,
                            Result& result) {
    add_left_out_bearings(design, speeds, result);
    const SeatedSupport* slowest = speeds.slowest ? &design.seatings[*speeds.slowest] : nullptr;
    const bool by_bearing = slowest && speeds.limited_by_bearing;
    result.add("speed", "speed_limit_rpm", quantity(speeds.limit_rpm, Unit::rpm, 3),
               by_bearing ? Origin::own : origin);
    result.add("speed", "limited_by",
               by_bearing ? slowest->name : message("spindle.critical_share"));
    const Text top = exact(design.top_rpm, Unit::rpm);
    if (const auto& verdict = speeds.critical) {
        result.add("speed", "critical_margin", quantity(speeds.critical_over_top, Unit::none, 3),
                   origin);
        result.check("critical_speed", verdict->status,
                     message("check.critical." + std::string(status_name(verdict->status)),
                             {quantity(speeds.critical_rpm, Unit::rpm, 3), top}),
                     verdict->margin);
    }
    if (const auto& verdict = speeds.bearings; verdict && slowest) {
        const Text text =
            message(verdict->status == Status::pass ? "check.speed.met" : "check.speed.missed",
                    {top, quantity(speeds.bearings_rpm, Unit::rpm, 3)});
        result.check("speed", verdict->status, said_of(*slowest, text), verdict->margin);
    }
}

}  // namespace raceway
