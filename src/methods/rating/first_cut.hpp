#pragma once

#include "bearing/conditions.hpp"
#include "bearing/variant.hpp"
#include "core/life_bound.hpp"

namespace raceway {

struct Kind;

/// Tells, for much less than `assess` costs, that a form is certain to miss: its kind does not
/// cover the loads, it is a rolling bearing that does not take the lubricant or the speed,
/// or it is a ball bearing that cannot reach the required L10.
class FirstCut {
public:
    /// The conditions must outlive it.
    FirstCut(const Conditions& conditions, const Requirements& required);

    /// Works out what the forms of one part share. The rest is about that part, whose forms may
    /// differ only in their arrangement and preload.
    void turn_to(const Variant& any_form);

    /// False if these rows miss whatever their preload.
    [[nodiscard]] bool admits(RowCount rows) const {
        return rows.all() >= fewest_rows_ && (rows.opposed() ? covers_opposed_ : covers_one_way_);
    }
    /// A closer look at one form, with its preload.
    [[nodiscard]] bool rules_out(const Variant& form) const;
    /// True only if every form without opposed rows would be assessed as needing a partner.
    [[nodiscard]] bool one_way_needs_partner() const { return bounded_ && bound_.lacks_thrust(); }

private:
    void turn_to_kind(const Kind& kind);
    [[nodiscard]] bool is_too_slow(const Variant& form) const;

    const Conditions& conditions_;
    double L10_h_;
    double least_rating_N_;

    // Of the kind in hand, which is mostly that of the part before.
    const Kind* kind_ = nullptr;
    bool covers_one_way_ = false;
    bool covers_opposed_ = false;
    bool rolls_ = false;

    // Of the part in hand.
    int fewest_rows_ = 1;  ///< more than any set has, if none will do
    bool near_speed_limit_ = false;
    bool bounded_ = false;  ///< whether `bound_` has been turned to it
    AngularLifeBound bound_;
};

}  // namespace raceway
