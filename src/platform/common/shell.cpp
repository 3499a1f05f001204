#include "platform/common/shell.hpp"

#include <imgui_impl_opengl3.h>
#include <imgui_internal.h>

#include <algorithm>

namespace raceway::platform {
namespace {

constexpr int most_frames_per_update = 16;
constexpr double shortest_step_s = 1e-4;
constexpr double longest_step_s = 0.1;

/// True while the pointer rests on an item whose tooltip is not yet due.
bool tooltip_pending(const ImGuiContext& context) {
    const float delay_s = context.Style.HoverStationaryDelay + context.Style.HoverDelayNormal;
    return context.HoverItemDelayId != 0 &&
           std::min(context.HoverItemDelayTimer, context.MouseStationaryTimer) < delay_s;
}

}  // namespace

Shell::Shell(ui::Workbench& workbench) : context_(ImGui::CreateContext()) {
    ImGuiIO& io = ImGui::GetIO();
    io.IniFilename = nullptr;
    io.ConfigFlags |= ImGuiConfigFlags_NavEnableKeyboard;
    io.ConfigInputTextCursorBlink = false;    // blinking would need frames while idle
    context_->ConfigNavWindowingKeyNext = 0;  // one window, so Ctrl+Tab has nothing to switch to
    context_->ConfigNavWindowingKeyPrev = 0;
    ImGui_ImplOpenGL3_Init();
    app_ = std::make_unique<ui::App>(workbench);
}

Shell::~Shell() {
    app_.reset();
    ImGui_ImplOpenGL3_Shutdown();
    ImGui::DestroyContext(context_);
}

void Shell::wake() { frames_owed_ = settling_frames; }

bool Shell::busy() const {
    return frames_owed_ > 0 || !context_->InputEventsQueue.empty() || app_->wants_frame();
}

void Shell::update(const Viewport& viewport) {
    for (int frame = 0; frame < most_frames_per_update; ++frame) {
        lay_out_frame(viewport);
        if (context_->InputEventsQueue.empty() && !app_->lacks_glyphs()) break;
    }
}

void Shell::paint() {
    ImGui_ImplOpenGL3_RenderDrawData(ImGui::GetDrawData());
    frames_owed_ = std::max(frames_owed_ - 1, 0);
}

void Shell::lay_out_frame(const Viewport& viewport) {
    ImGuiIO& io = context_->IO;
    io.DisplaySize = viewport.size_px;
    io.DisplayFramebufferScale = {1, 1};
    advance_clock();

    // The renderer uploads the first atlas by itself.
    if (app_->prepare(viewport.pixel_ratio) && context_->FrameCount > 0) {
        ImGui_ImplOpenGL3_DestroyFontsTexture();
        ImGui_ImplOpenGL3_CreateFontsTexture();
    }
    ImGui_ImplOpenGL3_NewFrame();

    pacer_.new_frame();
    // Unless it is claimed, a tap on Alt moves the focus in search of a menu bar.
    ImGui::SetKeyOwner(ImGuiMod_Alt, ImHashStr("shell"));
    app_->draw();
    ImGui::Render();

    const bool had_input = !context_->InputEventsTrail.empty() || ImGui::IsAnyMouseDown();
    if (had_input || tooltip_pending(*context_) || app_->wants_frame()) wake();
}

// Time spent at rest counts on ImGui's clock, which tells a double click from two clicks, but not
// in its time step, where it would end an animation in the frame that starts it.
void Shell::advance_clock() {
    const auto now = std::chrono::steady_clock::now();
    const double elapsed_s = std::chrono::duration<double>(now - last_frame_).count();
    const double step_s = std::clamp(elapsed_s, shortest_step_s, longest_step_s);
    last_frame_ = now;
    context_->IO.DeltaTime = static_cast<float>(step_s);
    context_->Time += std::max(elapsed_s - step_s, 0.0);
}

}  // namespace raceway::platform
