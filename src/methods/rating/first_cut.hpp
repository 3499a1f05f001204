#pragma once

#include <optional>

#include "bearing/conditions.hpp"
#include "bearing/variant.hpp"
#include "core/life_bound.hpp"

namespace raceway {

/// Tells, for much less than `assess` costs, that a ball bearing is certain to miss the required
/// L10. It rules nothing out of any other method, or where no L10 is required.
class FirstCut {
public:
    /// The conditions must outlive it.
    FirstCut(const Conditions& conditions, const Requirements& required);

    /// Works out what the forms of one part share. The rest is about that part.
    void turn_to(const Variant& any_form);

    /// No form with fewer rows reaches the life.
    [[nodiscard]] int fewest_rows() const { return fewest_rows_; }
    /// A closer look at one form, with its preload.
    [[nodiscard]] bool rules_out(const Variant& form) const;
    /// True only if every form without opposed rows would be assessed as needing a partner.
    [[nodiscard]] bool one_way_needs_partner() const { return bound_ && bound_->lacks_thrust(); }

private:
    const Conditions& conditions_;
    double L10_h_;
    double least_rating_N_;
    int fewest_rows_ = 1;
    std::optional<AngularLifeBound> bound_;
};

}  // namespace raceway
