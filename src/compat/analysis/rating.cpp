#include "compat/analysis/rating.hpp"

#include "analyses/rating/reference_life.hpp"
#include "methods/rating/methods.hpp"
#include "methods/rating/modified_life_outcome.hpp"

namespace raceway {
namespace {

RatedBearing as_rated_bearing(const RatedJob& rated, const Conditions& conditions) {
    return {rated.job.bearing, rated.variant, conditions, rated.assessment};
}

/// The release read these from the job, so conditions that a program made itself lack them.
Conditions completed_from_job(const RatedJob& rated) {
    const Node& inputs = rated.job.inputs;
    Conditions conditions = rated.conditions;
    conditions.rod_load_given = inputs.find("load_kind") != nullptr;
    conditions.temperature_factor_given = inputs.find("temperature_factor") != nullptr;
    conditions.creep_risks.clear();
    for (const Node& risk : inputs["creep_risks"].children)
        conditions.creep_risks.push_back(risk.text);
    return conditions;
}

void report_by_method(const RatingMethod& method, const RatedJob& job, Result& result) {
    const Conditions conditions = completed_from_job(job);
    const RatedBearing rated = as_rated_bearing(job, conditions);
    const auto outcome = method.compute(rated);
    outcome->present_checks(rated, result);
    outcome->present_details(rated, result);
}

}  // namespace

void report_ring_rating(const RatedJob& rated, Result& result) {
    report_by_method(*ring_method(), rated, result);
}

void report_rolling_rating(const RatedJob& rated, Result& result) {
    report_by_method(*rolling_method(), rated, result);
}

void report_table_rating(const RatedJob& rated, Result& result) {
    report_by_method(*table_method(), rated, result);
}

void report_rod_end_rating(const RatedJob& rated, Result& result) {
    report_by_method(*rod_end_method(), rated, result);
}

void add_checks(const Margins& margins, Result& result, double advised_fs,
                const std::string& advice) {
    present_margins(margins, safety_advice(margins, advised_fs, advice), result);
}

void add_life_values(const RatedJob& rated, const std::optional<Life>& life,
                     const StaticSafety& safety, Result& result) {
    present_life_values(as_rated_bearing(rated, rated.conditions), life, safety, result);
}

void add_steps_working(const Conditions& conditions, std::size_t heaviest, Result& result,
                       const std::function<void(const DutyStep&)>& add) {
    for (const std::size_t step : worked_steps(conditions, heaviest))
        present_step_working(conditions, step, result, add);
}

void add_life_working(const char* title, const Conditions& conditions, double C_N, double P_N,
                      double exponent, const Text& source, Result& result) {
    const double L10_rev = life_rev(conditions.factors.alpha() * C_N, P_N, exponent);
    present_life_working(title, conditions.factors, {C_N, P_N, exponent, L10_rev}, source, result);
}

void add_duty_table(const Conditions& conditions, const std::optional<Life>& life, double exponent,
                    Result& result, const std::function<StepFigures(const Load&)>& figures_of) {
    present_duty_rows(conditions, duty_rows(conditions, life, exponent, figures_of), result);
}

void add_heavy_load_caution(const Conditions& conditions, double peak_P_N, double limit_N,
                            Result& result) {
    present_heavy_load(heavy_load(conditions, peak_P_N, limit_N), result);
}

void add_condition_notes(const RatedJob& rated, Result& result) {
    const Conditions conditions = completed_from_job(rated);
    present_caveats(conditions, caveats_of(as_rated_bearing(rated, conditions)), result);
}

void report_modified_life(const RatedJob& rated, const FatigueModel& model, const Life& life,
                          const std::optional<ModifiedLife>& modified, Result& result) {
    const ModifiedLifeOutcome outcome =
        modified_life_outcome(as_rated_bearing(rated, rated.conditions), model, life, modified);
    present_oil_film_check(outcome, result);
    present_modified_life(rated.conditions, outcome, result);
}

void report_reference_life(const RatedJob& rated, const Requirements& requirements,
                           Result& result) {
    if (!result.find("L10_h")) return;
    const ReferenceComparison reference = compare_with_reference(
        as_rated_bearing(rated, rated.conditions), requirements, rated.job.catalogue);
    present_reference_check(reference, result);
    present_reference_life(reference, result);
}

}  // namespace raceway
