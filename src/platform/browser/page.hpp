#pragma once

#include <string>
#include <string_view>

#include "platform/browser/scroller.hpp"
#include "platform/common/shell.hpp"
#include "ui/app.hpp"

namespace raceway::platform {

/// What the interface and the page tell each other. JavaScript writes and collects it between
/// frames, so no listener on the page can run, and call back, in the middle of one.
struct Mailbox final : ui::Platform {
    bool dark = false;
    std::string result_json;  ///< the newest that the page has not collected
    std::string pasted;
    std::string copied;
    std::string page_address;
    std::vector<std::string> recent;
    /// What the page is asked to do, oldest first; see Request in web/lib/app.js.
    Node requests = Node::array();

    Node& request(std::string_view what) {
        Node& made = requests.push({});
        made.set("do", Node::of_string(what));
        return made;
    }

    void publish_result(std::string_view json) override { result_json = json; }
    [[nodiscard]] bool prefers_dark() const override { return dark; }
    void choose_file() override { request("choose_file"); }
    void save_file(ui::NamedBytes file) override {
        Node& saving = request("save_file");
        saving.set("name", Node::of_string(file.name));
        saving.set("text", Node::of_string(file.bytes));
    }
    [[nodiscard]] std::vector<std::string> recent_files() const override { return recent; }
    void open_recent(std::size_t index) override {
        request("open_recent").set("index", Node::of_number(static_cast<double>(index)));
    }
    void fetch_language_file(const std::string& name) override {
        request("fetch_language").set("name", Node::of_string(name));
    }
    void fetch_pack(const std::string& file) override {
        request("fetch_pack").set("name", Node::of_string(file));
    }
    void report_problem(std::string_view text) override {
        request("report_problem").set("text", Node::of_string(text));
    }
    void work_changed() override { request("work_changed"); }
    void keep_setting(std::string_view name, std::string_view value) override {
        Node& keeping = request("keep_setting");
        keeping.set("name", Node::of_string(name));
        keeping.set("value", Node::of_string(value));
    }
    void copy_text(std::string text) override {
        request("copy_text").set("text", Node::of_string(text));
    }
    [[nodiscard]] std::string address() const override { return page_address; }
    [[nodiscard]] bool has_plain_view() const override { return true; }
    void show_plain_view() override { request("plain_view"); }
};

/// Everything behind one element. Each element has a WebAssembly instance to itself.
struct Page {
    Mailbox mailbox;
    ui::Workbench workbench{mailbox};
    std::optional<Shell> shell;  ///< only while there is a canvas to draw on
    Scroller scroller;
    bool tabbed_out = false;
};

[[nodiscard]] Page& page();

/// Keeps Tab from going round the current context's controls, and sets Page::tabbed_out instead.
void stop_tab_at_the_ends();

}  // namespace raceway::platform
