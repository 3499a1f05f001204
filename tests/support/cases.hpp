#pragma once

#include <string>
#include <string_view>

#include "base/node.hpp"
#include "support/expect.hpp"

namespace raceway {
class Catalogue;
}  // namespace raceway

namespace raceway::test {

/// A result as a program sees it.
struct Outcome {
    Node json;

    [[nodiscard]] bool ok() const { return json["ok"].number != 0; }
    [[nodiscard]] const std::string& verdict() const { return json["verdict"].text; }
    /// Fails the test unless that value is a number. `name` may be a path: "mounted_um[0]".
    [[nodiscard]] double operator[](std::string_view name) const;
    [[nodiscard]] const std::string& text(std::string_view name) const;
    [[nodiscard]] bool has(std::string_view name) const;
    /// "pass", "caution" or "fail"; empty if there is no such check.
    [[nodiscard]] std::string status(std::string_view check) const;
    /// The message of a check or a note; empty if there is none.
    [[nodiscard]] std::string says(std::string_view id) const;
    /// The message for a field; empty if it was not refused.
    [[nodiscard]] std::string error(std::string_view field) const;
    [[nodiscard]] const std::vector<Node>& table(std::string_view name) const;
};

/// Runs a case. Also fails the test on a missing message, on a NaN anywhere, or on a figure that
/// cannot be drawn at 300 and 600 px.
[[nodiscard]] Outcome calc(std::string_view case_json);
[[nodiscard]] Outcome calc(const Catalogue& catalogue, std::string_view case_json);
[[nodiscard]] Outcome calc(const Node& a_case);
/// `inputs` are the members of a JSON object, without the braces.
[[nodiscard]] Outcome analyse(std::string_view analysis, std::string_view inputs);
[[nodiscard]] Outcome rate(std::string_view bearing, std::string_view steps,
                           std::string_view more = "");
[[nodiscard]] Outcome look_up(std::string_view bearing);

}  // namespace raceway::test
