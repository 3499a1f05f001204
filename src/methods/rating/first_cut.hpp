#pragma once

#include "bearing/conditions.hpp"
#include "bearing/variant.hpp"

namespace raceway {

/// Tells, for much less than `assess` costs, that a ball bearing is certain to miss the required
/// L10. It rules nothing out of any other method, or where no L10 is required.
class FirstCut {
public:
    /// The conditions must outlive it.
    FirstCut(const Conditions& conditions, const Requirements& required);

    /// No form of that part with fewer rows reaches the life.
    [[nodiscard]] int fewest_rows(const Variant& any_form) const;
    /// A closer look at one form, with its preload.
    [[nodiscard]] bool rules_out(const Variant& form) const;

private:
    [[nodiscard]] bool applies_to(const Part& part) const;

    const Conditions& conditions_;
    double L10_h_;
    double least_rating_N_;
};

}  // namespace raceway
