#pragma once

#include <string_view>
#include <vector>

#include "service/run_analysis.hpp"

/// A case names an analysis and holds its inputs.
namespace raceway {

inline constexpr int case_format = 1;

[[nodiscard]] const std::vector<Analysis>& analyses();
[[nodiscard]] const Analysis* find_analysis(std::string_view name);

/// Why a case or a project has a "format" that cannot be read; empty if it can.
[[nodiscard]] Text format_problem(const Node& document);

/// A case taken apart. Without an analysis, `errors` says why.
struct OpenedCase {
    const Analysis* analysis = nullptr;
    Node inputs;
    std::vector<FieldError> errors;
    Node extras;  ///< "name", "sweep", "parts" and "form", which any case may have
};

[[nodiscard]] OpenedCase open_case(Node a_case);

/// Puts "format" and "analysis" before the inputs.
[[nodiscard]] Node make_case(const Analysis& analysis, const Node& inputs);

/// A case of assets/examples, by its name without ".json".
[[nodiscard]] Node example_case(std::string_view name);

}  // namespace raceway
