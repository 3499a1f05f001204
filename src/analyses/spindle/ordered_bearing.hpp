#pragma once

#include <string>

#include "service/bearing_input.hpp"

namespace raceway {

/// A bearing with its order code. Reading and writing one costs much beside solving a spindle, so
/// each is done once, however many alternatives share the bearing.
struct OrderedBearing {
    DecodedBearing decoded;
    std::string order_code;  ///< empty for an entered part, and for one with problems
};

/// As a case that states its order code would have it, so with the maker's refusals and cautions.
[[nodiscard]] OrderedBearing order_bearing(const Catalogue& catalogue, const Bearing& bearing);

template <>
struct Reader<OrderedBearing> {
    static bool takes(Field::Kind kind) { return kind == Field::Kind::bearing; }
    static OrderedBearing read(const Field& field, const Node& value, const Job& job);
};

}  // namespace raceway
