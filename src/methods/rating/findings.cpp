#include "methods/rating/findings.hpp"

#include <algorithm>
#include <numeric>

#include "bearing/duty_working.hpp"

namespace raceway {
namespace {

/// More rows than anyone reads, which would only make a report slow.
constexpr std::size_t max_tabled_steps = 1000;

}  // namespace

std::optional<SafetyAdvice> safety_advice(const Margins& margins, double advised_fs,
                                          const std::string& wording) {
    const Margin* safety = margins.find(Criterion::static_safety);
    if (!safety || !safety->met || safety->actual >= advised_fs) return std::nullopt;
    return SafetyAdvice{advised_fs, wording};
}

std::optional<HeavyLoad> heavy_load(const Conditions& conditions, double peak_P_N, double limit_N) {
    const double P_N = peak_P_N * conditions.factors.load_factor;
    if (P_N <= limit_N) return std::nullopt;
    return HeavyLoad{P_N, limit_N};
}

Caveats caveats_of(const RatedBearing& rated) {
    const Assessment& assessment = rated.assessment;
    const Margin* temperature = assessment.margins.find(Criterion::temperature);
    return {.freezing = rated.conditions.temperature_C.value_or(0) < 0,
            .not_derated = !rated.conditions.temperature_factor_given && temperature &&
                           !temperature->met && assessment.L10_h,
            .without_bound = assessment.fs == unbounded || assessment.L10_h == unbounded};
}

std::vector<std::size_t> worked_steps(const Conditions& conditions, std::size_t heaviest) {
    if (conditions.duty.size() > max_worked_steps) return {heaviest};
    std::vector<std::size_t> all(conditions.duty.size());
    std::iota(all.begin(), all.end(), 0);
    return all;
}

std::vector<DutyRow> duty_rows(const Conditions& conditions, const std::optional<Life>& life,
                               double exponent,
                               const std::function<StepFigures(const Load&)>& figures_of) {
    std::vector<DutyRow> rows;
    if (conditions.duty.size() < 2) return rows;
    for (std::size_t i = 0; i < std::min(conditions.duty.size(), max_tabled_steps); ++i) {
        const DutyStep& step = conditions.duty[i];
        const StepFigures figures = figures_of(step.load);
        const double rate = step.motion.equivalent_rpm() + step.motion.travel_mm_min();
        rows.push_back({step.share, rate, figures,
                        life ? damage_share(figures.P_N, rate * step.share, *life, exponent) : 0});
    }
    return rows;
}

}  // namespace raceway
