#include "methods/rating/methods.hpp"

#include "methods/rating/assessment.hpp"

namespace raceway {

const RatingMethod* rolling_method() {
    static const RatingMethod method{assess_rolling};
    return &method;
}

const RatingMethod* ring_method() {
    static const RatingMethod method{assess_ring};
    return &method;
}

const RatingMethod* table_method() {
    static const RatingMethod method{assess_table};
    return &method;
}

const RatingMethod* rod_end_method() {
    static const RatingMethod method{assess_rod_end};
    return &method;
}

}  // namespace raceway
