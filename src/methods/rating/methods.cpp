#include "methods/rating/methods.hpp"

#include "methods/rating/assessment.hpp"
#include "methods/rating/ring_outcome.hpp"
#include "methods/rating/rod_end_outcome.hpp"
#include "methods/rating/rolling_outcome.hpp"
#include "methods/rating/table_outcome.hpp"

namespace raceway {

const RatingMethod* rolling_method() {
    static const RatingMethod method{assess_rolling, compute_rolling};
    return &method;
}

const RatingMethod* ring_method() {
    static const RatingMethod method{assess_ring, compute_ring};
    return &method;
}

const RatingMethod* table_method() {
    static const RatingMethod method{assess_table, compute_table};
    return &method;
}

const RatingMethod* rod_end_method() {
    static const RatingMethod method{assess_rod_end, compute_rod_end};
    return &method;
}

}  // namespace raceway
