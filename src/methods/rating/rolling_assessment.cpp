// Whether a ball or cylindrical roller bearing does the job, alone or as a set.
#include "bearing/kind.hpp"
#include "core/least_safety.hpp"
#include "core/rating_limits.hpp"
#include "core/support_loads.hpp"
#include "methods/rating/assessment.hpp"
#include "methods/rating/criteria.hpp"

namespace raceway {
namespace {

/// A typical f0, for a part entered with neither that nor its diameters.
constexpr double typical_f0 = 14;
/// ISO 281 rates a bearing as a thrust bearing from this contact angle on.
constexpr double least_thrust_angle_deg = 45;

RollingKind rolling_kind_of(const Kind& kind, double angle_deg) {
    if (kind.elements == ElementKind::roller) return RollingKind::cylindrical;
    if (kind.rated_axially) return RollingKind::thrust;
    if (kind.thrust != Thrust::one_way) return RollingKind::deep_groove;
    return angle_deg < least_thrust_angle_deg ? RollingKind::angular : RollingKind::thrust;
}

/// The rows that the part's printed axial figures are for.
int rows_printed_for(const Variant& variant) {
    return variant.is_unit() ? variant.arrangement->rows.loaded : 1;
}

void judge_speed(const Variant& variant, const Conditions& conditions, Margins& margins) {
    if (!takes_lubricant(variant, conditions.oil))
        return margins.miss(Criterion::lubrication, conditions.oil ? "grease_only" : "oil_only");
    const auto limit = speed_limit(variant, conditions.oil);
    if (limit && conditions.most.rpm > 0)
        margins.at_most(Criterion::speed, conditions.most.rpm, limit->rpm());
}

}  // namespace

RollingBearing rolling_of(const Variant& variant, const Conditions& conditions) {
    const Part& part = *variant.part;
    const Kind& kind = kind_of(part);
    RollingBearing bearing{.kind = rolling_kind_of(kind, part.contact_angle_deg),
                           .C_N = part.C_N,
                           .C0_N = part.C0_N,
                           .f0 = part.f0,
                           .angle_deg = part.contact_angle_deg,
                           .pitch_mm = part.pitch_mm,
                           .rows = variant.arrangement->rows,
                           .preload_N = set_preload(variant).preload_N};
    RowCount& rows = bearing.rows;
    if (kind.limiting_axial_load) {
        // No C0 is printed. The limiting axial load, of which 0.7 is permissible, is at most C0,
        // so it stands in safely.
        const int printed_for = rows_printed_for(variant);
        bearing.C_N /= set_rating_factor(printed_for);
        bearing.C0_N = limiting_of_permissible_N(part.permissible_axial_N) / printed_for;
    }
    if (conditions.reversing_thrust && rows.opposed()) {
        rows = {rows.opposing, bearing.preloaded() ? rows.loaded : rows.opposing};
    }
    if (bearing.f0 == 0 && needs_f0(bearing.angle_deg)) {
        const bool sized = part.bore_mm > 0 && part.outside_mm > 0;
        bearing.f0 =
            sized ? estimated_f0(part.bore_mm, part.outside_mm, bearing.angle_deg) : typical_f0;
    }
    if (conditions.factors.lubrication)
        bearing.Cu_N = fatigue_limit_N(part, bearing.contact(), bearing.C0_N);
    return bearing;
}

void assess_rolling(const Variant& variant, const Conditions& conditions,
                    const Requirements& required, Assessment& found) {
    const Part& part = *variant.part;
    const RollingBearing bearing = rolling_of(variant, conditions);
    LifeFactors factors = conditions.factors;
    if (!required.Lnm_h) factors.lubrication.reset();
    const RollingRating rating = rate_rolling(bearing, conditions.duty, factors);
    found.needs_partner = rating.unopposed;
    found.lifts_off = rating.lifts_off;
    judge_life(rating.life ? std::optional(rating.life->L10_h) : std::nullopt, required, found);
    judge_modified_life(rating.modified ? rating.modified->Lm_h : found.L10_h, conditions.a1,
                        required, found);
    judge_static_safety(bearing.C0_N > 0 ? std::optional(rating.safety.fs) : std::nullopt,
                        rolling_least_fs(bearing.contact(), conditions.shock), required, found);
    if (part.permissible_axial_N > 0 && rating.row_thrust_N > 0) {
        found.margins.at_most(Criterion::axial_load, rating.row_thrust_N,
                              part.permissible_axial_N / rows_printed_for(variant));
    }
    judge_speed(variant, conditions, found.margins);
}

}  // namespace raceway
