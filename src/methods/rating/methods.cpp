#include "methods/rating/methods.hpp"

namespace raceway {

const RatingMethod* rolling_method() { return nullptr; }
const RatingMethod* ring_method() { return nullptr; }
const RatingMethod* table_method() { return nullptr; }
const RatingMethod* rod_end_method() { return nullptr; }

}  // namespace raceway
