#include <cmath>

#include "analyses/fit/fit.hpp"

namespace raceway {

void present(const FitInputs& inputs, const FitOutcome& outcome, Result& result) {
    const bool hole = outcome.seat == Seat::housing;
    const Deviation& deviation = outcome.deviation;
    const double size_mm = inputs.diameter_mm;
    result.subject = formula("{0} {1} · {2}", {exact(size_mm, Unit::mm), literal(inputs.fit_class),
                                               message(hole ? "field.housing" : "field.shaft")});
    result.add("key", "upper_um", exact(deviation.upper_um, Unit::um), outcome.origin);
    result.add("key", "lower_um", exact(deviation.lower_um, Unit::um), outcome.origin);
    // To a tenth of a micrometre.
    const int digits = 5 + (size_mm >= 10 ? static_cast<int>(std::log10(size_mm)) : 0);
    result.add("key", "limits_mm",
               range(quantity(outcome.limits_mm.min, Unit::mm, digits),
                     quantity(outcome.limits_mm.max, Unit::mm, digits)),
               outcome.origin);
    result.note("size_step", {exact(outcome.size_step_mm.min, Unit::mm),
                              exact(outcome.size_step_mm.max, Unit::mm)});
    if (outcome.below_appendix) result.note("below_appendix");
    if (outcome.large_grade_5)
        result.check("large_grade_5", Status::caution, message("check.large_grade_5"));
    result.step("tolerance_width", hole ? "IT = ES − EI" : "IT = es − ei", "{0} − {1}",
                {deviation.upper_um, deviation.lower_um}, exact(outcome.tolerance_um, Unit::um),
                message("source.iso286"));
}

}  // namespace raceway
