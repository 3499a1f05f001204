#pragma once

#include "methods/rating/findings.hpp"

/// The checks, values, notes and working that the rating methods share.
namespace raceway {

/// The part's maker; for a part that a user entered, the method's author, by its message's key.
[[nodiscard]] Text maker_or_author(const Part& part, std::string_view author_key);

/// A check for each margin. With advice, that of the static safety is a caution.
void present_margins(const Margins& margins, const std::optional<SafetyAdvice>& advice,
                     Result& result);
void present_heavy_load(const std::optional<HeavyLoad>& heavy, Result& result);

/// The key figures of a bearing that turns, and the loads of its heaviest step.
void present_life_values(const RatedBearing& rated, const std::optional<Life>& life,
                         const StaticSafety& safety, Result& result);
void add_step_loads(const Conditions& conditions, const StaticSafety& safety, Result& result);
/// Notes on the temperature, on a duty at rest and on results without a bound.
void present_caveats(const Conditions& conditions, const Caveats& caveats, Result& result);
void present_duty_rows(const Conditions& conditions, const std::vector<DutyRow>& rows,
                       Result& result);

/// Calls `add`, and names the step in the working that it adds if the duty has several.
void present_step_working(const Conditions& conditions, std::size_t step, Result& result,
                          const std::function<void(const DutyStep&)>& add);
void add_swing_working(const Motion& motion, const Text& source, Result& result);
void add_mean_working(const Life& life, double exponent, Result& result);

/// L10 of C under P.
struct LifeWorking {
    double C_N = 0;
    double P_N = 0;
    double exponent = 0;
    double L10_rev = 0;
};

void present_life_working(const char* title, const LifeFactors& factors, const LifeWorking& life,
                          const Text& source, Result& result);
void add_hours_working(const Life& life, const Text& source, Result& result);

}  // namespace raceway
