// Which clearance class and fits keep the operating clearance within a wanted range.
#include <algorithm>
#include <cmath>
#include <tuple>

#include "analyses/all.hpp"
#include "analyses/clearance/clearance_figures.hpp"
#include "bearing/part_data.hpp"
#include "catalogue/designation.hpp"
#include "service/bearing_input.hpp"

namespace raceway {
namespace {

struct SeatChoice {
    std::string fit_class;
    Span limits_um;
    double unusual_um = 0;  ///< how far its limits are from the usual fit's

    [[nodiscard]] Text text() const {
        return fit_class.empty() ? span_text(limits_um) : literal(fit_class);
    }
};

struct FitChoice {
    std::string clearance_class;
    Span initial_um;
    SeatChoice shaft;
    SeatChoice housing;
    Span operating_um;
    double miss_um = 0;
    Status status = Status::pass;
    int warnings = 0;

    [[nodiscard]] auto rank() const {
        return std::tuple(status == Status::fail, miss_um, warnings,
                          shaft.unusual_um + housing.unusual_um);
    }
};

/// The fit that was given, or else the maker's own limits and every class of grades 5 to 7.
std::vector<SeatChoice> seat_choices(const Job& job, const SeatInput& seat, bool rotates) {
    if (seat.is_given) return {{seat.fit_class, span_of(seat.deviation.value_or(Deviation{}))}};
    std::vector<SeatChoice> choices;
    const auto& maker = seat.recommended;
    const bool advised = maker && !maker->extrapolated;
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
std::vector<std::pair<std::string, Span>> class_choices(const Job& job,
                                                        const ClearanceInput& input) {
    if (input.clearance_class.empty()) return {{"", input.tolerances.initial_um}};
    std::vector<std::pair<std::string, Span>> choices;
    for (const OptionField& field : option_fields(job.catalogue, job.bearing)) {
        if (field.name != "clearance") continue;
        for (const OptionCode& option : field.codes) {
            if (option.code.empty() || !option.refusal.empty()) continue;
            Bearing graded = job.bearing;
            graded.set_option("clearance", option.code);
            if (const auto um = printed_clearance_um(job.catalogue, graded))
                choices.emplace_back(option.code, *um);
        }
    }
    return choices;
}

void apply(const FitChoice& candidate, ClearanceInput& input) {
    input.clearance_class = candidate.clearance_class;
    input.shaft.fit_class = candidate.shaft.fit_class;
    input.housing.fit_class = candidate.housing.fit_class;
    input.tolerances.initial_um = candidate.initial_um;
    input.tolerances.shaft_um = candidate.shaft.limits_um;
    input.tolerances.housing_um = candidate.housing.limits_um;
}

Job with_class(Job job, const std::string& code) {
    if (!code.empty()) job.bearing.set_option("clearance", code);
    return job;
}

std::vector<FitChoice> search(const Job& job, ClearanceInput input, const ClearanceModel& model) {
    const Span wanted = read_wanted(job);
    const bool outer_rotates = input.installation.outer_rotates;
    std::vector<FitChoice> all;
    for (const auto& [code, initial_um] : class_choices(job, input)) {
        // THK's advice depends on the class.
        const Job graded = with_class(job, code);
        for (SeatInput* seat : {&input.shaft, &input.housing})
            seat->recommended = recommended_fit(graded.bearing, seat->seat, read_fit_duty(job));
        const std::vector<SeatChoice> housings = seat_choices(job, input.housing, outer_rotates);
        for (const SeatChoice& shaft : input.driven
                                           ? std::vector{SeatChoice{"", input.tolerances.shaft_um}}
                                           : seat_choices(job, input.shaft, !outer_rotates)) {
            for (const SeatChoice& housing : housings) {
                FitChoice& c = all.emplace_back(FitChoice{code, initial_um, shaft, housing});
                apply(c, input);
                const ClearanceRanges ranges = model.worst(input.tolerances);
                c.operating_um = ranges.operating_um;
                c.miss_um = std::max(0.0, wanted.min - c.operating_um.min) +
                            std::max(0.0, c.operating_um.max - wanted.max);
                for (const Check& check : fit_checks(graded, input, ranges)) {
                    c.status = std::max(c.status, check.status);
                    c.warnings += check.status == Status::pass ? 0 : 1;
                }
            }
        }
    }
    return all;
}

bool matches(const FitChoice& c) { return c.miss_um == 0 && c.status != Status::fail; }

/// The first `count` in order; among equals, the one that was tried first.
std::vector<FitChoice> best_of(std::vector<FitChoice> all, std::size_t count) {
    std::vector<FitChoice> best;
    while (best.size() < count && !all.empty()) {
        const auto next = std::min_element(all.begin(), all.end(),
                                           [](auto& a, auto& b) { return a.rank() < b.rank(); });
        if (!best.empty() && matches(best.front()) != matches(*next)) break;
        best.push_back(*next);
        all.erase(next);
    }
    return best;
}

Table table_of(const std::vector<FitChoice>& best, bool driven) {
    const bool found = matches(best.front());
    Table table{found ? "fits" : "nearest_fits",
                {column("clearance_class"), column("shaft"), column("housing"),
                 column("operating_um", Unit::um), column("verdict")}};
    if (!found) table.columns.back() = column("miss_um", Unit::um);
    for (const FitChoice& c : best) {
        table.rows.push_back({c.clearance_class.empty() ? Text{} : literal(c.clearance_class),
                              driven ? Text{} : c.shaft.text(), c.housing.text(),
                              span_text(c.operating_um),
                              found ? status_label(c.status) : micrometres(c.miss_um)});
    }
    return table;
}

void run_fit_search(const Job& job, Result& result) {
    result.subject = bearing_subject(job);
    ClearanceInput input = read_clearance(job, result, true);
    if (!result.ok()) return;
    // The recommended fits are not the ones used here.
    const auto is_advice = [](const auto& said) { return said.id.ends_with("_fit"); };
    std::erase_if(result.notes, is_advice);
    std::erase_if(result.checks, is_advice);
    const ClearanceModel model(input.installation);
    const std::vector<FitChoice> all = search(job, input, model);
    if (all.empty()) return result.refuse("bearing", message("input.no_fits_to_try"));
    const Text count = exact(static_cast<double>(std::count_if(all.begin(), all.end(), matches)));
    const std::vector<FitChoice> best =
        best_of(all, static_cast<std::size_t>(job.inputs["limit"].number));
    const FitChoice& first = best.front();
    const Job graded = with_class(job, first.clearance_class);
    apply(first, input);
    const ClearanceRanges ranges = model.worst(input.tolerances);

    if (!first.clearance_class.empty()) {
        result.add("key", "clearance_class", literal(first.clearance_class));
        result.add("", "designation", literal(compose(job.catalogue, graded.bearing)));
    }
    if (!input.driven)
        result.add("key", "shaft_fit", first.shaft.text()).label = message("field.shaft");
    result.add("key", "housing_fit", first.housing.text()).label = message("field.housing");
    result.add("key", "operating_um", span_text(first.operating_um));
    result.add("", "matches", count);
    result.check(
        "wanted", matches(first) ? Status::pass : Status::fail,
        message(matches(first) ? "check.fit_search.met" : "check.fit_search.missed",
                {count, exact(static_cast<double>(all.size())), span_text(first.operating_um)}),
        matches(first) ? 1 : 0);
    for (Check& check : fit_checks(graded, input, ranges))
        result.checks.push_back(std::move(check));
    result.note("fit_ranking");
    if (input.raceways.inner_estimated || input.raceways.outer_estimated)
        result.note("raceways_estimated");
    if (input.housing.fit.far_mm == 0) result.note("massive_housing");
    result.tables.push_back(table_of(best, input.driven));
    add_clearance_working(input, model, result);
    result.figures = {clearance_waterfall(model, model.middle(input.tolerances), ranges),
                      tolerance_zones(input)};
}

}  // namespace

Analysis fit_search_analysis() {
    Fields fields{bearing_field(), wanted_field().required()};
    for (Field& field : installation_fields()) fields.push_back(std::move(field));
    for (Field& seat : fields) {
        for (Field& member : seat.members) {
            if (member.name == "fit") member.labelled("field.searched_fit");
        }
    }
    fields.push_back(integer_field("limit", 1, 200).or_else(12).advanced());
    return {"fit_search", std::move(fields), run_fit_search};
}

}  // namespace raceway
