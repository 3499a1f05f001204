#include "methods/rating/assessment.hpp"

#include <algorithm>

#include "bearing/kind.hpp"

namespace raceway {
namespace {

void judge_stiffness(const Variant& variant, const Requirements& required, Margins& margins) {
    if (required.axial_stiffness_N_um && variant.preload) {
        margins.at_least(Criterion::stiffness, set_preload(variant).axial_stiffness_N_um,
                         *required.axial_stiffness_N_um);
    } else if (required.axial_stiffness_N_um > 0) {
        margins.miss(Criterion::stiffness, "unknown");
    }
}

void judge_temperature(const Part& part, const Conditions& conditions, Margins& margins) {
    const auto celsius = conditions.temperature_C;
    if (!celsius) return;
    if (const auto limit_C = temperature_limit_C(part))
        margins.judge(Criterion::temperature, *celsius <= *limit_C, *celsius, *limit_C);
    if (const auto& range_C = conditions.grease_range_C) {
        const double nearest_C = std::clamp(*celsius, range_C->front(), range_C->back());
        if (nearest_C != *celsius)
            margins.judge(Criterion::grease_temperature, false, *celsius, nearest_C);
    }
}

}  // namespace

double fatigue_limit_N(const Part& part, Contact contact, double C0_N) {
    const auto entered = part.maker.empty() ? part.row.figure("Cu_N") : std::nullopt;
    return entered ? *entered : estimated_fatigue_limit_N(contact, C0_N, part.pitch_mm);
}

const char* uncovered_load(const Kind& kind, bool opposed, const Conditions& conditions) {
    const Demands& most = conditions.most;
    if (kind.movement == Movement::sliding) {
        if (most.rpm > 0 || most.built) return "rotation";
    } else if (most.stroke_mm > 0 || most.table_moments) {
        return "stroke";
    }
    if (!kind.carries_moment && (most.load.M_Nm > 0 || most.table_moments))
        return opposed ? "set_moment" : "moment";
    if (!kind.carries_radial && most.load.Fr_N > 0) return "radial";
    if (most.load.Fa_N == 0 || kind.thrust == Thrust::both_ways) return nullptr;
    if (kind.thrust == Thrust::none) return "thrust";
    return conditions.reversing_thrust && !opposed ? "one_way" : nullptr;
}

const char* uncovered_load(const Variant& variant, const Conditions& conditions) {
    return uncovered_load(kind_of(*variant.part), variant.arrangement->rows.opposed(), conditions);
}

Assessment assess(const Variant& variant, const Conditions& conditions,
                  const Requirements& requirements) {
    Assessment assessment;
    const Kind& kind = kind_of(*variant.part);
    if (const char* reason =
            uncovered_load(kind, variant.arrangement->rows.opposed(), conditions)) {
        assessment.margins.miss(Criterion::load_kind, reason);
        return assessment;
    }
    kind.rating->assess(variant, conditions, requirements, assessment);
    judge_stiffness(variant, requirements, assessment.margins);
    judge_temperature(*variant.part, conditions, assessment.margins);
    return assessment;
}

}  // namespace raceway
