// Opening and saving on the desktop.
#include "base/json.hpp"
#include "files/files.hpp"
#include "platform/desktop/desktop.hpp"
#include "platform/desktop/recent_files.hpp"

namespace raceway::platform {

std::string Desktop::open_path(const std::filesystem::path& path) {
    FileBytes file = read_file(path, max_file_bytes);
    if (!file.error.empty()) {
        workbench_.change().notice = {file.error, Status::fail};
    } else if (workbench_.open_file({path.filename().string(), std::move(file.bytes)})) {
        remember(path);
        return {};
    }
    return workbench_.model().locale().plain(workbench_.model().notice.text);
}

void Desktop::resume() {
    const std::vector<std::filesystem::path> saved = autosave_.others();
    if (saved.empty()) return;
    workbench_.resume(read_file(saved.front(), max_file_bytes).bytes);
    unsaved_ = false;
    // The others are not lost either: another window may have been open.
    recent_.insert(recent_.end(), saved.begin() + 1,
                   saved.begin() + std::min<std::ptrdiff_t>(4, std::ssize(saved)));
}

void Desktop::autosave() {
    const Text problem = autosave_.write(workbench_.project_json());
    unsaved_ = false;
    if (!problem.empty() && !autosave_failed_)
        workbench_.change().notice = {formula("{0} {1}", {message("ui.no_autosave"), problem}),
                                      Status::caution};
    autosave_failed_ = !problem.empty();
}

void Desktop::remember(const std::filesystem::path& path) {
    add_recent_file(path);
    recent_ = read_recent_files();
}

std::vector<std::string> Desktop::recent_files() const {
    std::vector<std::string> names;
    names.reserve(recent_.size());
    for (const std::filesystem::path& path : recent_)
        names.push_back((path.parent_path().filename() / path.filename()).string());
    return names;
}

void Desktop::open_recent(std::size_t index) {
    open_path(std::filesystem::path(recent_.at(index)));
}

void Desktop::choose_file() { show_dialog({}); }

void Desktop::save_file(ui::NamedBytes file) { show_dialog(std::move(file)); }

void Desktop::show_dialog(std::optional<ui::NamedBytes> to_save) {
    if (dialog_.is_open()) return;
    to_save_ = std::move(to_save);
    std::error_code ignored;
    const std::filesystem::path folder =
        recent_.empty() ? std::filesystem::current_path(ignored) : recent_.front().parent_path();
    const std::string title = workbench_.model().locale()(to_save_ ? "ui.save" : "ui.open");
    if (!dialog_.show(to_save_.has_value(), title, folder / (to_save_ ? to_save_->name : ""))) {
        workbench_.change().notice = {message("ui.no_dialog"), Status::fail};
    }
}

void Desktop::finish_dialog() {
    const auto path = dialog_.take_answer();
    if (path && !to_save_) open_path(*path);
    if (!path || !to_save_) return;
    const Text problem = write_file(*path, to_save_->bytes);
    if (problem.empty() && to_save_->name.ends_with(".json")) remember(*path);
    workbench_.change().notice = problem.empty()
                                     ? ui::Notice{message("ui.saved", {literal(path->string())})}
                                     : ui::Notice{problem, Status::fail};
}

}  // namespace raceway::platform
