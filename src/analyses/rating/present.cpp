#include <algorithm>

#include "analyses/rating/rating.hpp"
#include "bearing/part_data.hpp"
#include "methods/rating/report.hpp"

namespace raceway {
namespace {

/// Moves the last value to just after the one of that name.
void move_last_value_after(std::string_view name, std::vector<Value>& values) {
    const auto last = values.end() - 1;
    const auto named =
        std::find_if(values.begin(), last, [&](const Value& value) { return value.name == name; });
    if (named != last) std::rotate(named + 1, last, values.end());
}

void add_rating_checks(const RatedBearing& rated, const RatingOutcome& outcome, Result& result) {
    if (!outcome.method) return present_margins(outcome.assessment.margins, std::nullopt, result);
    outcome.method->present_checks(rated, result);
    present_reference_check(outcome.reference, result);
}

}  // namespace

void present_reference_check(const ReferenceComparison& reference, Result& result) {
    const auto& life = reference.life;
    if (!life || !life->missed_h) return;
    result.check("reference_life", Status::caution,
                 message("check.reference_life", {quantity(life->L10r_h, Unit::hours, 3),
                                                  exact(*life->missed_h, Unit::hours)}));
}

void present_reference_life(const ReferenceComparison& reference, Result& result) {
    if (reference.duty_too_long) result.note("no_reference_life", {exact(max_reference_steps)});
    if (!reference.life) return;
    const ReferenceLife& life = *reference.life;
    result.add("key", "L10r_h", quantity(life.L10r_h, Unit::hours, 3), life.bearing.origin());
    move_last_value_after("L10_h", result.values);
    result.add("", "L10r_rev", quantity(life.L10r_rev, Unit::rev, 3), life.bearing.origin());
    result.note("reference_life");
    add_setting_notes(life.bearing, result);
    if (!life.differs_by) return;
    constexpr std::array causes{"reference.balls", "reference.rollers", "reference.speed",
                                "reference.preload", "reference.few"};
    result.note("reference_differs",
                {quantity(life.over_catalogue, Unit::none, 2),
                 message(causes.at(static_cast<std::size_t>(*life.differs_by)))});
}

std::vector<Check> rating_checks(const Bearing& bearing, const RatingOutcome& outcome) {
    Result checked;
    add_rating_checks(outcome.rated(bearing), outcome, checked);
    return std::move(checked.checks);
}

void present(const RatingInputs& inputs, const RatingOutcome& outcome, Result& result) {
    const RatedBearing rated = outcome.rated(inputs.bearing);
    present_conditions(outcome.resolved, result);
    add_rating_checks(rated, outcome, result);
    if (!outcome.method) return;
    outcome.method->present_details(rated, result);
    present_reference_life(outcome.reference, result);
    add_remarks(rated.part().row,
                {"C_kN", "C0_kN", "pitch_mm", "permissible_axial_kN", "limiting_axial_kN"}, result);
}

}  // namespace raceway
