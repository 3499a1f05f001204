#include "compat/analysis/inputs.hpp"

#include "service/bearing_input.hpp"

namespace raceway {

std::optional<double> optional_number(const Node& node) {
    if (!node.is(Node::Kind::number)) return std::nullopt;
    return node.number;
}

void require_entered(const Bearing& bearing, std::string_view names, Result& result) {
    Context context{builtin_catalogue(), result.errors};
    require_entered(bearing, names, context);
}

}  // namespace raceway
