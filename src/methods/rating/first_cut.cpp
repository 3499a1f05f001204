#include "methods/rating/first_cut.hpp"

#include "bearing/kind.hpp"
#include "methods/rating/assessment.hpp"
#include "methods/rating/methods.hpp"

namespace raceway {
namespace {

/// Few sets keep less of one bearing's limiting speed than this, so at a lower speed a look at each
/// form's limit costs more than it saves. `assess` still finds those few.
constexpr double speed_share_worth_a_look = 0.5;

}  // namespace

FirstCut::FirstCut(const Conditions& conditions, const Requirements& required)
    : conditions_(conditions),
      L10_h_(required.L10_h.value_or(0)),
      least_rating_N_(least_radial_rating_N(conditions.duty, conditions.factors.alpha(), L10_h_)),
      bound_(conditions.duty, conditions.factors.alpha()) {}

void FirstCut::turn_to_kind(const Kind& kind) {
    if (&kind == kind_) return;
    kind_ = &kind;
    covers_one_way_ = !uncovered_load(kind, false, conditions_);
    covers_opposed_ = !uncovered_load(kind, true, conditions_);
    rolls_ = kind.rating == rolling_method();
}

void FirstCut::turn_to(const Variant& any_form) {
    const Part& part = *any_form.part;
    turn_to_kind(kind_of(part));
    fewest_rows_ = 1;
    near_speed_limit_ = false;
    bounded_ = false;
    if (!rolls_ || !(covers_one_way_ || covers_opposed_)) return;
    if (!takes_lubricant(any_form, conditions_.oil)) {
        fewest_rows_ = most_rows_of_set + 1;
        return;
    }
    const double printed_rpm = conditions_.oil ? part.speed_oil_rpm : part.speed_grease_rpm;
    near_speed_limit_ = conditions_.most.rpm > speed_share_worth_a_look * printed_rpm;
    if (L10_h_ <= 0) return;
    const RollingBearing bearing = rolling_of(any_form, conditions_);
    fewest_rows_ = fewest_rows_for(bearing, least_rating_N_);
    bounded_ = fewest_rows_ <= most_rows_of_set && AngularLifeBound::covers(bearing);
    if (bounded_) bound_.turn_to(bearing);
}

bool FirstCut::is_too_slow(const Variant& form) const {
    const std::optional<SpeedLimit> limit = speed_limit(form, conditions_.oil);
    return limit && conditions_.most.rpm > limit->rpm();
}

bool FirstCut::rules_out(const Variant& form) const {
    if (near_speed_limit_ && is_too_slow(form)) return true;
    if (!bounded_) return false;
    RowCount rows = form.arrangement->rows;
    // As in rolling_of, thrust that reverses is taken by the weaker side.
    if (conditions_.reversing_thrust && rows.opposed()) rows = {rows.opposing, rows.loaded};
    return bound_.longest_h(rows, set_preload(form).preload_N) < L10_h_;
}

}  // namespace raceway
