#pragma once

#include <filesystem>
#include <string>
#include <string_view>

#include "base/text.hpp"

/// Whole files, for the command line and the desktop app.
namespace raceway {

struct FileBytes {
    std::string bytes;
    Text error;  ///< empty on success
};

/// "-" is not special. Reads no more than `limit` bytes and one, so that too large a file, or an
/// endless one, is found out quickly.
[[nodiscard]] FileBytes read_file(const std::filesystem::path& path, std::size_t limit);

/// Replaces the file in one step, so that a crash or a full disk leaves the old one whole.
/// Returns why it could not, or nothing.
[[nodiscard]] Text write_file(const std::filesystem::path& path, std::string_view bytes);

/// The user's language tag, such as "ko_KR.UTF-8", from the environment.
[[nodiscard]] std::string system_language();

}  // namespace raceway
