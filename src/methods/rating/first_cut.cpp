#include "methods/rating/first_cut.hpp"

#include "core/life_bound.hpp"
#include "methods/rating/assessment.hpp"
#include "methods/rating/methods.hpp"

namespace raceway {

FirstCut::FirstCut(const Conditions& conditions, const Requirements& required)
    : conditions_(conditions),
      L10_h_(required.L10_h.value_or(0)),
      least_rating_N_(least_radial_rating_N(conditions.duty, conditions.factors.alpha(), L10_h_)) {}

bool FirstCut::applies_to(const Part& part) const {
    return L10_h_ > 0 && kind_of(part).rating == rolling_method();
}

int FirstCut::fewest_rows(const Variant& any_form) const {
    if (!applies_to(*any_form.part)) return 1;
    return fewest_rows_for(rolling_of(any_form, conditions_), least_rating_N_);
}

bool FirstCut::rules_out(const Variant& form) const {
    if (!form.preload || !applies_to(*form.part)) return false;
    return weaker_side_life_h(rolling_of(form, conditions_), conditions_.duty,
                              conditions_.factors.alpha()) < L10_h_;
}

}  // namespace raceway
