#include "catalogue/orderable_sets.hpp"

#include <algorithm>

#include "catalogue/facts.hpp"
#include "catalogue/pack.hpp"

namespace raceway {
namespace {

/// Of the first order code that applies; null if that has no such field.
const Node* arrangement_rules(const Bearing& bearing) {
    for (const Node& order_code : bearing.part->pack->head()["order_codes"].children) {
        if (!rule_applies(order_code, bearing)) continue;
        for (const Node& field : order_code["fields"].children) {
            if (field["name"].text == "arrangement" && rule_applies(field, bearing)) return &field;
        }
        break;
    }
    return nullptr;
}

bool lists_set(const Node& codes, const Arrangement& set) {
    return std::any_of(codes.children.begin(), codes.children.end(), [&](const Node& entry) {
        return (entry.is(Node::Kind::string) ? entry : entry["code"]).text == set.code;
    });
}

}  // namespace

std::vector<const Arrangement*> orderable_sets(const Part& part) {
    const Node* rules = part.pack ? arrangement_rules({&part}) : nullptr;
    std::vector<const Arrangement*> sets;
    for (const Arrangement& set : arrangements()) {
        if (set.code.empty() || !part.pack || (rules && lists_set((*rules)["codes"], set)))
            sets.push_back(&set);
    }
    return sets;
}

}  // namespace raceway
