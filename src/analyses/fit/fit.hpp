#pragma once

#include <optional>
#include <string>

#include "core/clearance.hpp"
#include "core/fit_limits.hpp"
#include "engine/binding.hpp"

/// The ISO 286 limits of one class at one diameter.
namespace raceway {

struct FitInputs {
    double diameter_mm = 0;
    std::string fit_class;
};

struct FitOutcome {
    Seat seat = Seat::shaft;
    Deviation deviation;
    double tolerance_um = 0;
    Span limits_mm;
    Span size_step_mm;
    bool below_appendix = false;  ///< smaller than the source of the tables goes
    bool large_grade_5 = false;   ///< a grade that is for trial use at this size
    Origin origin = Origin::own;
};

[[nodiscard]] std::optional<FitOutcome> compute(const FitInputs& inputs, Context& context);
void present(const FitInputs& inputs, const FitOutcome& outcome, Result& result);

}  // namespace raceway
