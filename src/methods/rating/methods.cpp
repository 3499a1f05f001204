#include "methods/rating/methods.hpp"

#include "methods/rating/assessment.hpp"
#include "methods/rating/ring_outcome.hpp"
#include "methods/rating/rod_end_outcome.hpp"
#include "methods/rating/rolling_outcome.hpp"
#include "methods/rating/table_outcome.hpp"

namespace raceway {
namespace {

bool rolling_covers(const Kind& kind) {
    return kind.movement == Movement::turning && !kind.carries_moment &&
           (kind.elements == ElementKind::ball ||
            (kind.elements == ElementKind::roller && kind.thrust == Thrust::none));
}

bool ring_covers(const Kind& kind) { return kind.movement == Movement::turning; }

bool table_covers(const Kind& kind) { return kind.movement == Movement::sliding; }

bool rod_end_covers(const Kind& kind) {
    return kind.movement == Movement::pivoting && kind.thrust == Thrust::none &&
           !kind.carries_moment;
}

}  // namespace

const RatingMethod* rolling_method() {
    static const RatingMethod method{assess_rolling, compute_rolling, rolling_covers};
    return &method;
}

const RatingMethod* ring_method() {
    static const RatingMethod method{assess_ring, compute_ring, ring_covers};
    return &method;
}

const RatingMethod* table_method() {
    static const RatingMethod method{assess_table, compute_table, table_covers};
    return &method;
}

const RatingMethod* rod_end_method() {
    static const RatingMethod method{assess_rod_end, compute_rod_end, rod_end_covers};
    return &method;
}

}  // namespace raceway
