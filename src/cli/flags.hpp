#pragma once

#include <string>
#include <vector>

#include "engine/analysis.hpp"

namespace raceway::cli {

/// One input of an analysis as a flag. Objects and the first duty step are flattened, so
/// "duty[0].Fr_N" is --Fr_N; a name that would stand twice keeps its parent: --shaft.fit.
struct Flag {
    const Field* field = nullptr;
    std::string path;
    std::string name;
    std::vector<std::string> given;

    /// "--load_factor,--load-factor"
    [[nodiscard]] std::string spellings() const;
    [[nodiscard]] std::string value_name() const;
    [[nodiscard]] std::string help() const;
};

[[nodiscard]] std::vector<Flag> flags_of(const Analysis& analysis);

/// The inputs that the flags were given, as typed text. What cannot be put there goes to `errors`.
[[nodiscard]] Node inputs_of(const std::vector<Flag>& flags, std::vector<FieldError>& errors);

}  // namespace raceway::cli
