// Work coming in and going out: files, parts and autosaves, as web/lib/app.js calls for them.

#include "base/json.hpp"
#include "base/spelling.hpp"
#include "platform/browser/page.hpp"
#include "platform/common/exported.hpp"

namespace raceway::platform {

RACEWAY_EXPORT void open_file(const char* name, const char* bytes, std::size_t size) {
    page().workbench.open_file({name, std::string(bytes, size)});
}

RACEWAY_EXPORT void refuse_file(const char* name) {
    page().workbench.change().notice = {message("browser.unreadable_file", {literal(name)}),
                                        Status::fail};
}

RACEWAY_EXPORT const char* set_host_parts(const char* bytes, std::size_t size) {
    return hand_over(page().workbench.set_host_parts({bytes, size}));
}

RACEWAY_EXPORT const char* project_json() { return hand_over(page().workbench.project_json()); }

RACEWAY_EXPORT bool resume(const char* project_json) {
    return page().workbench.resume(project_json);
}

RACEWAY_EXPORT void set_address(const char* address) { page().mailbox.page_address = address; }

/// A name on each line.
RACEWAY_EXPORT void set_recent(const char* names) { page().mailbox.recent = split(names, '\n'); }

RACEWAY_EXPORT void storage_failed() {
    page().workbench.change().notice = {
        formula("{0} {1}", {message("ui.no_autosave"), message("ui.storage_full")}),
        Status::caution};
}

RACEWAY_EXPORT const char* take_requests() {
    return hand_over(write_json(std::exchange(page().mailbox.requests, Node::array())));
}

}  // namespace raceway::platform
