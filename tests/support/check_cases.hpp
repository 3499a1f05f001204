#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "engine/result.hpp"

/// Cases that between them raise every check, and say every "check.*" message.
namespace raceway::test {

struct ExpectedCheck {
    std::string_view id;
    Status status = Status::pass;
    std::string_view says;  ///< a message's key, after "check."; empty if it has none there
    std::string_view why;   ///< the engineering reason for that status
};

struct CheckCase {
    std::string_view analysis;
    std::string_view inputs;  ///< the members of a JSON object, without the braces
    std::vector<ExpectedCheck> checks;
    bool of_made_up_maker = false;

    [[nodiscard]] std::string json() const {
        return R"({"analysis": ")" + std::string(analysis) + "\", " + std::string(inputs) + "}";
    }
};

[[nodiscard]] std::vector<CheckCase> rating_check_cases();
[[nodiscard]] std::vector<CheckCase> stiffness_check_cases();
[[nodiscard]] std::vector<CheckCase> workshop_check_cases();

}  // namespace raceway::test
