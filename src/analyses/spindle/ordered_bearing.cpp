#include "analyses/spindle/ordered_bearing.hpp"

#include "catalogue/designation.hpp"

namespace raceway {

OrderedBearing order_bearing(const Catalogue& catalogue, const Bearing& bearing) {
    std::string code = compose(catalogue, bearing);
    DecodedBearing decoded = decode_bearing(catalogue, Node::of_string(code));
    return {std::move(decoded), std::move(code)};
}

}  // namespace raceway
