#include <algorithm>
#include <cmath>
#include <tuple>

#include "analyses/fit_search/fit_search.hpp"
#include "catalogue/designation.hpp"

namespace raceway {
namespace {

/// The fit that was given, or else the maker's own limits and every class of grades 5 to 7.
std::vector<SeatChoice> seat_choices(const ResolvedSeat& seat, const Bearing& bearing,
                                     const FitDuty& duty) {
    if (seat.is_given) return {{seat.fit_class, span_of(seat.deviation.value_or(Deviation{}))}};
    // A maker's advice may depend on the clearance class, so `seat.recommended` will not do.
    const auto maker = recommended_fit(bearing, seat.seat, duty);
    const bool advised = maker && !maker->extrapolated;
    const bool rotates = (seat.seat == Seat::housing) == duty.outer_rotates;
    std::vector<SeatChoice> choices;
    if (advised && maker->fit_class.empty()) choices.push_back({"", span_of(maker->deviation)});
    for (const std::string& name : fit_classes(seat.seat)) {
        const auto limits = fit_limits(name, seat.fit.seat_mm);
        if (!limits || name.back() < '5' || name.back() > '7') continue;
        // Without advice, the usual rotating ring is just tight and the other just loose.
        const Deviation grip =
            interference_of(seat.seat, *limits, seat.ring.deviation.value_or(Deviation{}));
        choices.push_back({name, span_of(*limits),
                           advised ? std::abs(limits->lower_um - maker->deviation.lower_um) +
                                         std::abs(limits->upper_um - maker->deviation.upper_um)
                                   : std::abs(rotates ? grip.lower_um : grip.upper_um)});
    }
    return choices;
}

/// The entered range, or else every class that the part is made in and has a range for.
std::vector<ClassChoice> class_choices(const Catalogue& catalogue,
                                       const InstalledBearing& installed) {
    const Bearing& bearing = installed.bearing;
    if (installed.clearance_class.empty()) return {{"", installed.tolerances.initial_um, bearing}};
    std::vector<ClassChoice> choices;
    const auto add = [&](const Bearing& graded) {
        if (const auto um = printed_clearance_um(graded))
            choices.push_back({clearance_class(graded), *um, graded});
    };
    bool has_codes = false;
    for (const OptionField& field : option_fields(catalogue, bearing)) {
        if (field.name != "clearance") continue;
        has_codes = true;
        for (const OptionCode& option : field.codes) {
            if (option.code.empty() || !option.refusal.empty()) continue;
            Bearing graded = bearing;
            graded.set_option("clearance", option.code);
            add(graded);
        }
    }
    if (!has_codes) add(bearing);
    return choices;
}

void install_choice(const FitChoice& choice, InstalledBearing& installed) {
    installed.bearing = choice.clearance.bearing;
    installed.clearance_class = choice.clearance.code;
    installed.shaft.fit_class = choice.shaft.fit_class;
    installed.housing.fit_class = choice.housing.fit_class;
    installed.tolerances.initial_um = choice.clearance.initial_um;
    installed.tolerances.shaft_um = choice.shaft.limits_um;
    installed.tolerances.housing_um = choice.housing.limits_um;
}

std::vector<FitChoice> all_fit_choices(const Catalogue& catalogue,
                                       const InstalledBearing& installed) {
    std::vector<FitChoice> all;
    for (const ClassChoice& clearance : class_choices(catalogue, installed)) {
        const std::vector<SeatChoice> shafts =
            installed.driven ? std::vector{SeatChoice{"", installed.tolerances.shaft_um}}
                             : seat_choices(installed.shaft, clearance.bearing, installed.duty);
        const std::vector<SeatChoice> housings =
            seat_choices(installed.housing, clearance.bearing, installed.duty);
        for (const SeatChoice& shaft : shafts) {
            for (const SeatChoice& housing : housings) all.push_back({clearance, shaft, housing});
        }
    }
    return all;
}

void judge_fit_choices(std::vector<FitChoice>& all, InstalledBearing trial,
                       const ClearanceModel& model, const Span& wanted) {
    for (FitChoice& choice : all) {
        install_choice(choice, trial);
        const ClearanceRanges ranges = model.worst(trial.tolerances);
        const FitVerdicts verdicts = judge_fits(trial, ranges);
        choice.operating_um = ranges.operating_um;
        choice.miss_um = std::max(0.0, wanted.min - ranges.operating_um.min) +
                         std::max(0.0, ranges.operating_um.max - wanted.max);
        choice.status = verdicts.worst();
        choice.warnings = verdicts.warnings();
    }
}

/// Matches come before all others.
bool is_better_fit(const FitChoice& a, const FitChoice& b) {
    const auto rank = [](const FitChoice& c) {
        return std::tuple(c.status == Status::fail, c.miss_um, c.warnings,
                          c.shaft.unusual_um + c.housing.unusual_um);
    };
    return rank(a) < rank(b);
}

}  // namespace

std::optional<FitSearchOutcome> compute(const FitSearchInputs& inputs, Context& context) {
    InstalledBearing installed = resolve_installation(inputs.bearing, inputs.installation,
                                                      OpenChoices::class_and_fits, context);
    if (!context.ok()) return std::nullopt;
    std::vector<FitChoice> choices = all_fit_choices(context.catalogue, installed);
    if (choices.empty()) return context.refuse("bearing", message("input.no_fits_to_try"));

    const ClearanceModel model(installed.installation);
    judge_fit_choices(choices, installed, model, wanted_span(inputs.wanted_um));
    const std::size_t tried = choices.size();
    const auto matches = static_cast<std::size_t>(std::count_if(
        choices.begin(), choices.end(), [](const FitChoice& choice) { return choice.matches(); }));
    std::stable_sort(choices.begin(), choices.end(), is_better_fit);
    choices.resize(std::min(matches > 0 ? matches : tried, static_cast<std::size_t>(inputs.limit)));

    install_choice(choices.front(), installed);
    const ClearanceBudget budget = clearance_budget(installed, model);
    const bool has_class = !installed.clearance_class.empty();
    return FitSearchOutcome{
        .tried = tried,
        .matches = matches,
        .best = std::move(choices),
        .designation = has_class ? compose(context.catalogue, installed.bearing) : "",
        .installed = installed,
        .budget = budget,
        .fits = judge_fits(installed, budget.ranges)};
}

}  // namespace raceway
