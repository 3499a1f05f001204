#include <algorithm>
#include <map>

#include "base/spelling.hpp"
#include "catalogue/arrangement.hpp"
#include "catalogue/pack_check.hpp"
#include "catalogue/pack_schema.hpp"

namespace raceway {
namespace {

bool is_one_word(std::string_view capitals) {
    return std::all_of(capitals.begin(), capitals.end(),
                       [](char c) { return (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9'); });
}

/// A field that the analyses know would have no effect under a name with a slip in it.
void check_field_name(const std::string& name, Problems& problems) {
    for (const std::string known : {"arrangement", "preload", "clearance", "accuracy", "seal"}) {
        const std::size_t slips = edit_distance(upper_case(name), upper_case(known));
        if (name != known && slips <= known.size() / 4)
            problems.push_back("order_codes: " + unknown_name("field", name, {known}));
    }
}

/// An unknown set would be rated as one bearing, and DB with a preload B would read as DBB.
void check_set_codes(const Node& definition, Problems& problems) {
    std::vector<std::string> known{"SU", "DU"};
    for (const Arrangement& set : arrangements()) known.emplace_back(set.code);
    const std::vector<std::string> preloads = known_codes(definition, "preload");
    std::map<std::string, std::string> readings;
    for (const std::string& set : known_codes(definition, "arrangement")) {
        if (std::count(known.begin(), known.end(), set) == 0)
            problems.push_back("order_codes: " + unknown_name("arrangement", set, known));
        for (const std::string& preload : preloads) {
            const auto [first, is_new] = readings.try_emplace(set + preload, set + " " + preload);
            if (!is_new)
                problems.push_back("order_codes: " + first->second + " and " + set + " " + preload +
                                   " are written alike");
        }
    }
}

}  // namespace

Problems code_problems(const Node& definition) {
    Problems problems;
    if (!is_one_word(upper_case(definition["maker"].text)))
        problems.emplace_back(
            "maker: must be one word of letters and digits, to be typed beside a number");
    for (const Node& order_code : definition["order_codes"].children) {
        for (const Node& field : order_code["fields"].children)
            check_field_name(field["name"].text, problems);
        for (const Node& field : order_code["fields"].children) {
            for (const Node& entry : field["codes"].children) {
                const std::string& code = code_in(entry);
                if (code != upper_case(code))
                    problems.push_back("order_codes: " + code + " must be in capitals");
            }
        }
    }
    check_set_codes(definition, problems);
    return problems;
}

}  // namespace raceway
