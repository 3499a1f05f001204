#include "methods/rating/first_cut.hpp"

#include "methods/rating/assessment.hpp"
#include "methods/rating/methods.hpp"

namespace raceway {

FirstCut::FirstCut(const Conditions& conditions, const Requirements& required)
    : conditions_(conditions),
      L10_h_(required.L10_h.value_or(0)),
      least_rating_N_(least_radial_rating_N(conditions.duty, conditions.factors.alpha(), L10_h_)) {}

void FirstCut::turn_to(const Variant& any_form) {
    fewest_rows_ = 1;
    bound_.reset();
    if (L10_h_ <= 0 || kind_of(*any_form.part).rating != rolling_method()) return;
    const RollingBearing bearing = rolling_of(any_form, conditions_);
    fewest_rows_ = fewest_rows_for(bearing, least_rating_N_);
    if (fewest_rows_ <= most_rows_of_set && AngularLifeBound::covers(bearing))
        bound_.emplace(bearing, conditions_.duty, conditions_.factors.alpha());
}

bool FirstCut::rules_out(const Variant& form) const {
    if (!bound_) return false;
    RowCount rows = form.arrangement->rows;
    // As in rolling_of, thrust that reverses is taken by the weaker side.
    if (conditions_.reversing_thrust && rows.opposed()) rows = {rows.opposing, rows.loaded};
    return bound_->longest_h(rows, set_preload(form).preload_N) < L10_h_;
}

}  // namespace raceway
