#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace raceway::ui {

struct NamedBytes {
    std::string name;  ///< of a file, without its folder
    std::string bytes;
};

/// What the interface needs from the browser or the desktop. It is handed contents, never paths,
/// and no call blocks: what comes of one arrives later, through the Workbench.
struct Platform {
    virtual ~Platform() = default;
    /// Called after each calculation, the first included, with the result as JSON text.
    virtual void publish_result(std::string_view result_json) = 0;
    [[nodiscard]] virtual bool prefers_dark() const = 0;

    /// Lets the user pick a file, for Workbench::open_file.
    virtual void choose_file() = 0;
    /// Lets the user save a file, under its name unless they choose another.
    virtual void save_file(NamedBytes file) = 0;
    /// Names to show, newest first.
    [[nodiscard]] virtual std::vector<std::string> recent_files() const { return {}; }
    virtual void open_recent(std::size_t /*index*/) {}

    /// The work has changed, and Workbench::project_json is worth keeping soon.
    virtual void work_changed() {}
    /// The user chose a setting, which should outlast the run.
    virtual void keep_setting(std::string_view /*name*/, std::string_view /*value*/) {}
    virtual void copy_text(std::string text) = 0;
    /// The address that a share link starts with; empty if there is none.
    [[nodiscard]] virtual std::string address() const { return {}; }

    /// Asks for messages or a font that are not compiled in, such as "ko.json" or "kanji.otf".
    virtual void fetch_language_file(const std::string& /*name*/) {}
    /// Asks for a maker's pack, for Workbench::receive_pack. Only after Workbench::use_index.
    virtual void fetch_pack(const std::string& /*file*/) {}
    /// Tells the host why a pack is missing, or why something that waited for one was refused.
    virtual void report_problem(std::string_view /*text*/) {}

    /// Whether the same work can be shown as plain HTML.
    [[nodiscard]] virtual bool has_plain_view() const { return false; }
    virtual void show_plain_view() {}
};

}  // namespace raceway::ui
