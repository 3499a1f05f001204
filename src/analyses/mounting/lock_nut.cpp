#include "analyses/mounting/lock_nut.hpp"

#include "base/decimal.hpp"
#include "bearing/part_data.hpp"
#include "catalogue/facts.hpp"
#include "catalogue/mounting.hpp"

namespace raceway {
namespace {

/// The middle of the range. Without a set or a class, that of a pair in the heaviest class.
NutForce nut_force_by_preload(Variant set, bool extended) {
    const bool assumed = !set.preload;
    if (assumed) {
        if (!set.arrangement->rows.opposed()) set.arrangement = &find_arrangement("DF");
        set.preload = &set.part->preloads.back();
    }
    const double preload_N = set_preload(set).preload_N;
    constexpr double middle = (least_nut_force_per_preload + most_nut_force_per_preload) / 2;
    return {.N = middle * preload_N,
            .origin = extended ? Origin::estimated : Origin::derived,
            .by_preload = NutForceByPreload{.arrangement = std::string(set.arrangement->code),
                                            .preload_class = set.preload->code,
                                            .set_assumed = assumed,
                                            .extended = extended,
                                            .preload_N = preload_N,
                                            .least_N = least_nut_force_per_preload * preload_N,
                                            .most_N = most_nut_force_per_preload * preload_N}};
}

std::optional<NutForce> lock_nut_force(const Bearing& bearing, const GivenNut& given) {
    if (given.force_N) return NutForce{*given.force_N};
    const std::string& rule = fact_text(bearing, "nut_force_by_preload");
    if (!rule.empty() && !bearing.part->preloads.empty())
        return nut_force_by_preload(variant_of(bearing), rule == "extended");
    const Row row = nut_row(bearing);
    if (!row) return std::nullopt;
    return NutForce{row.number("nut_force_N"), origin_of(row, "nut_force_N"), row};
}

/// Of the nut that a part comes with, whose thread is printed as "M25×1.5".
std::optional<double> printed_nut_pitch_mm(const Part& part) {
    const std::string_view thread = part.row.text("nut_thread");
    const std::size_t sign = thread.find_last_not_of("0123456789.");
    if (sign == 0 || sign == std::string_view::npos) return std::nullopt;
    return read_decimal(thread.substr(sign + 1));
}

LockNut resolve_lock_nut(const Part& part, const GivenNut& given, Context& context) {
    // The outside diameter of a housed set is not a bearing's.
    const Part* inside =
        part.traits.housed ? part.pack->find(part.row.text("inner_bearing")) : nullptr;
    LockNut nut{given.thread_mm.value_or(part.bore_mm)};
    nut.pitch_mm = given.thread_pitch_mm.value_or(
        printed_nut_pitch_mm(part).value_or(usual_nut_pitch_mm(nut.thread_mm)));
    nut.face_mm = given.face_mm.value_or(
        usual_nut_face_mm(part.bore_mm, (inside ? *inside : part).outside_mm));
    nut.friction = given.friction.value_or(usual_nut_friction);
    // Even a coarse metric thread's pitch is no more than this share of its diameter, from M1 up.
    constexpr double most_pitch_share = 0.25;
    if (nut.thread_mm > part.bore_mm) {
        context.refuse("nut.thread_mm",
                       message("input.nut_thread", {exact(part.bore_mm, Unit::mm)}));
    } else if (nut.pitch_mm > most_pitch_share * nut.thread_mm) {
        context.refuse("nut.thread_pitch_mm", message("input.nut_pitch"));
    }
    if (nut.face_mm <= part.bore_mm || nut.face_mm >= part.outside_mm)
        context.refuse("nut.face_mm", message("input.nut_face"));
    return nut;
}

std::optional<NutDemand> demand_on_nut(const Variant& variant, double force_N, double press_on_N) {
    const double rings = variant.is_unit() ? 1 : variant.arrangement->rows.loaded;
    const double needed_N = set_preload(variant).preload_N + rings * press_on_N;
    if (needed_N <= 0) return std::nullopt;
    return NutDemand{needed_N, force_N / needed_N, force_N >= needed_N};
}

std::optional<CoverGap> gap_under_cover(const Bearing& bearing) {
    const Row row = nut_row(bearing);
    if (!row || bearing.part->traits.housed) return std::nullopt;
    return CoverGap{row.number("cover_gap_min_mm"), row.number("cover_gap_max_mm"),
                    fact_text(bearing, "cover_gap_note")};
}

}  // namespace

std::optional<NutTightening> tighten_nut(const Bearing& bearing, const GivenNut& given,
                                         double press_on_N, Context& context) {
    const auto force = lock_nut_force(bearing, given);
    if (!force) return std::nullopt;
    const LockNut nut = resolve_lock_nut(*bearing.part, given, context);
    if (!context.ok()) return std::nullopt;
    const bool thread_known = given.thread_pitch_mm || printed_nut_pitch_mm(*bearing.part);
    const bool nut_given = given.thread_pitch_mm && given.face_mm;
    return NutTightening{.force = *force,
                         .nut = nut,
                         .thread_origin = thread_known ? Origin::own : Origin::estimated,
                         .torque_Nm = nut.torque_Nm(force->N),
                         .torque_origin = nut_given ? Origin::own : Origin::estimated,
                         .demand = demand_on_nut(variant_of(bearing), force->N, press_on_N),
                         .cover_gap = gap_under_cover(bearing)};
}

}  // namespace raceway
