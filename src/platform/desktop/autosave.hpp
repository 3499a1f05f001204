#pragma once

#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

#include "base/text.hpp"

namespace raceway::platform {

/// Keeps the work in the state folder. Each run writes to a file of its own, so two windows never
/// overwrite each other, and neither does a run overwrite a file that it could not read.
class Autosave {
public:
    Autosave();

    /// Those of other runs, newest first.
    [[nodiscard]] std::vector<std::filesystem::path> others() const;
    /// Returns why it could not, or nothing.
    [[nodiscard]] Text write(std::string_view project_json) const;

private:
    std::filesystem::path own_;
};

/// Empty for a setting that was never kept.
[[nodiscard]] std::string kept_setting(std::string_view name);
void keep_setting(std::string_view name, std::string_view value);

}  // namespace raceway::platform
