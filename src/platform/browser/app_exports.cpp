// The life of the interface and its frames, as web/lib/app.js calls them.

#include <imgui.h>
#include <imgui_internal.h>

#include <utility>

#include "cases/case.hpp"
#include "platform/browser/page.hpp"
#include "platform/common/exported.hpp"

namespace raceway::platform {

Page& page() {
    // Never destroyed: the instance's whole memory goes at once, with its element.
    static Page* const instance = new Page;
    return *instance;
}

/// Starts the drawn interface. Call with the WebGL context current.
RACEWAY_EXPORT void start(bool mac_shortcuts) {
    Mailbox& mailbox = page().mailbox;
    page().shell.emplace(page().workbench);
    ImGuiIO& io = ImGui::GetIO();
    io.ConfigMacOSXBehaviors = mac_shortcuts;
    io.BackendFlags |= ImGuiBackendFlags_HasMouseCursors;
    io.ClipboardUserData = &mailbox;
    io.GetClipboardTextFn = [](void* box) { return static_cast<Mailbox*>(box)->pasted.c_str(); };
    io.SetClipboardTextFn = [](void* box, const char* text) {
        static_cast<Mailbox*>(box)->copied = text;
    };
    stop_tab_at_the_ends();
}

/// Ends the drawn interface, and keeps the work. Its WebGL context may have been lost.
RACEWAY_EXPORT void stop() { page().shell.reset(); }

/// Brings the result up to date, as each frame does. False if that needs further calls.
RACEWAY_EXPORT bool calculate() {
    page().workbench.update();
    return !page().workbench.has_changes();
}

RACEWAY_EXPORT void update(float width_px, float height_px, float pixel_ratio) {
    page().shell->update({.size_px = {width_px, height_px}, .pixel_ratio = pixel_ratio});
}

RACEWAY_EXPORT void paint() { page().shell->paint(); }

RACEWAY_EXPORT void wake() { page().shell->wake(); }

RACEWAY_EXPORT bool busy() { return page().shell->busy(); }

RACEWAY_EXPORT void set_dark(bool dark) { page().mailbox.dark = dark; }

RACEWAY_EXPORT bool set_option(const char* name, const char* value) {
    return page().workbench.set_option(name, value);
}

RACEWAY_EXPORT const char* open_case(const char* case_json) {
    return hand_over(page().workbench.open_case(case_json));
}

RACEWAY_EXPORT const char* case_json() { return hand_over(page().workbench.case_json()); }

RACEWAY_EXPORT const char* probe_json() { return hand_over(page().shell->app().probe_json()); }

RACEWAY_EXPORT const char* take_result() {
    return hand_over(std::exchange(page().mailbox.result_json, {}));
}

RACEWAY_EXPORT const char* take_copied() {
    return hand_over(std::exchange(page().mailbox.copied, {}));
}

/// The value for the CSS property.
RACEWAY_EXPORT const char* cursor() {
    switch (ImGui::GetMouseCursor()) {
        case ImGuiMouseCursor_None: return "none";
        case ImGuiMouseCursor_TextInput: return "text";
        case ImGuiMouseCursor_ResizeAll: return "move";
        case ImGuiMouseCursor_ResizeNS: return "ns-resize";
        case ImGuiMouseCursor_ResizeEW: return "ew-resize";
        case ImGuiMouseCursor_ResizeNESW: return "nesw-resize";
        case ImGuiMouseCursor_ResizeNWSE: return "nwse-resize";
        case ImGuiMouseCursor_Hand: return "pointer";
        case ImGuiMouseCursor_NotAllowed: return "not-allowed";
        default: return "default";
    }
}

/// True while a text field has the focus.
RACEWAY_EXPORT bool editing() { return ImGui::GetCurrentContext()->WantTextInputNextFrame == 1; }

RACEWAY_EXPORT float caret_x_px() { return ImGui::GetCurrentContext()->PlatformImeData.InputPos.x; }

}  // namespace raceway::platform
