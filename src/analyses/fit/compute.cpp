#include "analyses/fit/fit.hpp"
#include "catalogue/iso_fits.hpp"
#include "catalogue/pack.hpp"

namespace raceway {
namespace {

// The appendix that the tables come from starts above these sizes, and has grade 5 up to the last.
constexpr double appendix_shafts_over_mm = 3;
constexpr double appendix_holes_over_mm = 10;
constexpr double appendix_grade_5_up_to_mm = 500;

}  // namespace

std::optional<FitOutcome> compute(const FitInputs& inputs, Context& context) {
    const std::string& name = inputs.fit_class;
    const double size_mm = inputs.diameter_mm;
    const auto limits = fit_limits(name, size_mm);
    if (!limits)
        return context.refuse(
            "class", message("input.no_such_fit", {literal(name), exact(size_mm, Unit::mm)}));

    const bool hole = name.front() < 'a';
    const bool small = size_mm <= (hole ? appendix_holes_over_mm : appendix_shafts_over_mm);
    const bool large = size_mm > appendix_grade_5_up_to_mm && name.back() == '5';
    const Row step = reference_table(name.front() == 'r' ? "iso286_r" : "iso286").band(size_mm);
    return FitOutcome{
        .seat = hole ? Seat::housing : Seat::shaft,
        .deviation = *limits,
        .tolerance_um = limits->upper_um - limits->lower_um,
        .limits_mm = {size_mm + limits->lower_um / 1000, size_mm + limits->upper_um / 1000},
        .size_step_mm = {step.number("over_mm"), step.number("up_to_mm")},
        .below_appendix = small,
        .large_grade_5 = large,
        .origin = small || large ? Origin::derived : Origin::own};
}

}  // namespace raceway
