#include "ui/widgets/text.hpp"

#include <algorithm>

#include "base/spelling.hpp"

namespace raceway::ui {
namespace {

/// Walks along rich text a word at a time, drawing if it has a list to draw on.
class Typesetter {
public:
    Typesetter(const Ui& ui, Face face, float wrap)
        : fonts_(ui.fonts),
          face_(face),
          font_(ui.fonts[face]),
          script_(ui.fonts[Fonts::script_of(face)]),
          wrap_(wrap) {}

    ImVec2 set(std::string_view rich, ImDrawList* list, ImVec2 origin, ImU32 colour) {
        const float line_height = std::round(font_->FontSize * 1.17F);
        ImVec2 pen;
        float widest = 0;
        while (!rich.empty()) {
            std::string_view word = rich.substr(0, word_size(rich));
            float width = advance(word.substr(0, word.find(' ')));
            if (wrap_ > 0 && width > wrap_) {  // no line can hold it: break it anywhere
                std::string_view rest = word;
                while (!rest.empty() &&
                       (rest.size() == word.size() ||
                        advance(word.substr(0, word.size() - rest.size() + 1)) < wrap_)) {
                    take_character(rest);
                }
                word.remove_suffix(rest.size());
                width = advance(word);
            }
            if (wrap_ > 0 && pen.x > 0 && pen.x + width > wrap_ + 0.5F)
                pen = {0, pen.y + line_height};
            widest = std::max(widest, pen.x + width);
            pen.x += run(word, list, origin + pen, colour);
            rich.remove_prefix(word.size());
        }
        return {std::ceil(widest), pen.y + font_->FontSize};
    }

private:
    /// Up to and including a space, or up to where Chinese or Japanese may break.
    static std::size_t word_size(std::string_view rich) {
        const auto breaks_anywhere = [](char32_t c) {
            return c >= 0x3000 && (c < 0xAC00 || c > 0xD7A3);
        };
        std::string_view rest = rich;
        while (!rest.empty()) {
            const char32_t c = take_character(rest);
            if (c == ' ' || rest.empty()) break;
            std::string_view after = rest;
            const char32_t next = take_character(after);
            const bool closes =
                std::u32string_view(U"、。）」：ー ").find(next) != std::u32string_view::npos;
            if (breaks_anywhere(c) && !closes && c != U'（' && c != U'「') break;
        }
        return rich.size() - rest.size();
    }

    float advance(std::string_view word) {
        const char before = mode_;
        const float width = run(word, nullptr, {}, 0);
        mode_ = before;
        return width;
    }

    /// ImGui starts each call on a whole pixel, which would make the spaces between words uneven.
    static void draw(ImDrawList& list, const ImFont& font, ImVec2 at, ImU32 colour,
                     std::string_view piece) {
        const int first = list.VtxBuffer.Size;
        const float whole = std::round(at.x);
        list.AddText(&font, font.FontSize, {whole, at.y}, colour, piece.data(),
                     piece.data() + piece.size());
        if (font.ConfigData->PixelSnapH) return;
        for (int i = first; i < list.VtxBuffer.Size; ++i) list.VtxBuffer[i].pos.x += at.x - whole;
    }

    float run(std::string_view word, ImDrawList* list, ImVec2 at, ImU32 colour) {
        float x = 0;
        while (!word.empty()) {
            if (word[0] >= mark::subscript && word[0] <= mark::end) {
                mode_ = word[0];
                word.remove_prefix(1);
                continue;
            }
            const std::string_view piece = word.substr(0, word.find_first_of("\x01\x02\x03"));
            const ImFont* font = mode_ == mark::end ? font_ : script_;
            fonts_.want(mode_ == mark::end ? face_ : Fonts::script_of(face_), piece);
            float drop = 0;
            if (mode_ == mark::subscript) drop = font_->FontSize * 1.08F - font->FontSize;
            if (mode_ == mark::superscript) drop = -0.08F * font_->FontSize;
            const char* end = piece.data() + piece.size();
            if (list) draw(*list, *font, {at.x + x, std::round(at.y + drop)}, colour, piece);
            x += font->CalcTextSizeA(font->FontSize, FLT_MAX, 0, piece.data(), end).x;
            word.remove_prefix(piece.size());
        }
        return x;
    }

    const Fonts& fonts_;
    Face face_;
    const ImFont* font_;
    const ImFont* script_;
    float wrap_;
    char mode_ = mark::end;
};

}  // namespace

ImVec2 measure(const Ui& ui, std::string_view rich, Face face, float wrap) {
    return Typesetter(ui, face, wrap).set(rich, nullptr, {}, 0);
}

ImVec2 paint(const Ui& ui, ImVec2 at, std::string_view rich, Pen pen, float wrap) {
    return Typesetter(ui, pen.face, wrap)
        .set(rich, ImGui::GetWindowDrawList(), at, pen.colour != 0 ? pen.colour : ui.theme.text);
}

void paint_in(const Ui& ui, ImVec2 at, ImVec2 size, std::string_view rich, Pen pen, float align) {
    const ImVec2 room = size - measure(ui, rich, pen.face);
    paint(ui, at + ImVec2(std::max(0.0F, room.x * align), std::floor(room.y / 2)), rich, pen);
}

void paragraph(Ui& ui, std::string_view rich, Pen pen) {
    ImGui::Dummy({ui.width, paint(ui, ImGui::GetCursorScreenPos(), rich, pen, ui.width).y});
}

void tooltip(Ui& ui, std::string_view rich) {
    if (!rich.empty() && ImGui::IsItemHovered()) show_tooltip(ui, rich);
}

void show_tooltip(Ui& ui, std::string_view rich) {
    ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, {ui.px(10), ui.px(8)});
    ImGui::PushStyleVar(ImGuiStyleVar_WindowRounding, ui.px(6));
    ImGui::PushStyleVar(ImGuiStyleVar_WindowBorderSize, ui.hairline());
    if (ImGui::BeginTooltip()) {
        ImGui::Dummy(paint(ui, ImGui::GetCursorScreenPos(), rich, {Face::small}, ui.px(280)));
        ui.mark("tooltip", rich);
        ImGui::EndTooltip();
    }
    ImGui::PopStyleVar(3);
}

}  // namespace raceway::ui
