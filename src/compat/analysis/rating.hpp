#pragma once

#include <functional>

#include "engine/analysis.hpp"
#include "methods/rating/report.hpp"

/// The parts of a rating that work out and present in one, as release 0.1 had them.
namespace raceway {

struct RatedJob {
    const Job& job;
    const Conditions& conditions;
    Variant variant;
    Assessment assessment;

    [[nodiscard]] const Part& part() const { return *variant.part; }
};

void report_ring_rating(const RatedJob& rated, Result& result);
void report_rolling_rating(const RatedJob& rated, Result& result);
void report_table_rating(const RatedJob& rated, Result& result);
void report_rod_end_rating(const RatedJob& rated, Result& result);

/// A check for each margin. Static safety is a caution below `advised_fs`, in the words of
/// "check.static_safety.ADVICE".
void add_checks(const Margins& margins, Result& result, double advised_fs = 0,
                const std::string& advice = {});
/// The key figures of a bearing that turns, and the loads of its heaviest step.
void add_life_values(const RatedJob& rated, const std::optional<Life>& life,
                     const StaticSafety& safety, Result& result);
/// Calls `add` for each step of a short duty, or for the heaviest of a long one, and names the
/// step.
void add_steps_working(const Conditions& conditions, std::size_t heaviest, Result& result,
                       const std::function<void(const DutyStep&)>& add);
/// L10 of C under P, in revolutions.
void add_life_working(const char* title, const Conditions& conditions, double C_N, double P_N,
                      double exponent, const Text& source, Result& result);

/// `life` has the mean load, and the mean rate in the unit of the steps' speed or travel.
void add_duty_table(const Conditions& conditions, const std::optional<Life>& life, double exponent,
                    Result& result, const std::function<StepFigures(const Load&)>& figures_of);
/// A caution where a moving load, with its factor, is above `limit_N`.
void add_heavy_load_caution(const Conditions& conditions, double peak_P_N, double limit_N,
                            Result& result);
/// Notes on the temperature, on a duty at rest and on results without a bound.
void add_condition_notes(const RatedJob& rated, Result& result);

/// a1, kappa, a_ISO and Lnm, with their working. `model` is that of one side of a preloaded set.
void report_modified_life(const RatedJob& rated, const FatigueModel& model, const Life& life,
                          const std::optional<ModifiedLife>& modified, Result& result);

/// Puts the reference life beside the catalogue's, and explains a large difference.
void report_reference_life(const RatedJob& rated, const Requirements& requirements, Result& result);

}  // namespace raceway
