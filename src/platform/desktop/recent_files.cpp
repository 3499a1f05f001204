#include "platform/desktop/recent_files.hpp"

#include <cstdlib>

#include "base/spelling.hpp"
#include "files/files.hpp"

namespace raceway::platform {
namespace {

constexpr std::size_t most_recent = 8;

}  // namespace

std::filesystem::path state_folder() {
    const char* state = std::getenv("XDG_STATE_HOME");
    const char* home = std::getenv("HOME");
    if (state && *state == '/') return std::filesystem::path(state) / "raceway";
    return std::filesystem::path(home ? home : ".") / ".local/state/raceway";
}

std::vector<std::filesystem::path> read_recent_files() {
    std::vector<std::filesystem::path> paths;
    for (const std::string& line :
         split(read_file(state_folder() / "recent", 1 << 16).bytes, '\n')) {
        std::error_code ignored;
        if (paths.size() < most_recent && std::filesystem::exists(line, ignored))
            paths.emplace_back(line);
    }
    return paths;
}

void add_recent_file(const std::filesystem::path& path) {
    std::error_code ignored;
    const std::filesystem::path whole = std::filesystem::weakly_canonical(path, ignored);
    std::string lines = whole.string() + "\n";
    for (const std::filesystem::path& older : read_recent_files()) {
        if (older != whole) lines += older.string() + "\n";
    }
    std::filesystem::create_directories(state_folder(), ignored);
    (void)write_file(state_folder() / "recent", lines);  // the list is only a convenience
}

}  // namespace raceway::platform
