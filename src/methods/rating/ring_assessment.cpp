// Whether a crossed roller ring does the job.
#include "core/least_safety.hpp"
#include "methods/rating/assessment.hpp"
#include "methods/rating/criteria.hpp"

namespace raceway {

Ring ring_of(const Part& part) { return {part.C_N, part.C0_N, part.pitch_mm}; }

void assess_ring(const Variant& variant, const Conditions& conditions, const Requirements& required,
                 Assessment& found) {
    const Part& part = *variant.part;
    const Ring ring = ring_of(part);
    const RingRating rating = rate_ring(ring, conditions.duty, conditions.factors.alpha());
    judge_life(rating.life ? std::optional(rating.life->L10_h) : std::nullopt, required, found);
    std::optional<double> Lm_h = found.L10_h;
    if (required.Lnm_h && conditions.factors.lubrication) {
        const double Cu_N = fatigue_limit_N(part, Contact::roller, ring.C0_N);
        Lm_h = ring_modified_life(ring, Cu_N, conditions.duty, conditions.factors).Lm_h;
    }
    judge_modified_life(Lm_h, conditions.a1, required, found);
    judge_static_safety(rating.safety.fs, ring_least_fs(conditions.shock), required, found);
    // Of a part that a user entered, it is not known which ring is split.
    if (required.rotating_ring && !part.series.empty())
        found.margins.judge(Criterion::rotating_ring,
                            ring_may_rotate(part, *required.rotating_ring));
}

}  // namespace raceway
