#include "ui/widgets/icons.hpp"

#include "base/spelling.hpp"

namespace raceway::ui {
namespace {

struct Icon {
    std::string_view name;
    /// Strokes on a grid of 24, separated by "|": "L x y x y ..." is a line through the points,
    /// "O x y r" a circle and "D x y r" a disc.
    std::string_view strokes;
};

// NOLINTNEXTLINE(modernize-avoid-c-arrays): sized by its rows
constexpr Icon icons[] = {
    {"logo",
     "O 12 12 11|O 12 12 4|D 12 4.5 2|D 18.5 8.25 2|D 18.5 15.75 2|D 12 19.5 2|"
     "D 5.5 15.75 2|D 5.5 8.25 2"},
    {"select", "L 3 5 21 5 14 13 14 20 10 18 10 13 3 5"},
    {"check", "O 12 12 9|L 8 12 11 15 16 9"},
    {"preload",
     "O 12 12 3.5|L 1.5 12 7 12|L 4.5 9 7.5 12 4.5 15|L 22.5 12 17 12|L 19.5 9 16.5 12 19.5 15|L "
     "12 3 12 6|L 12 18 12 21"},
    {"clearance", "L 4 4 4 20|L 20 4 20 20|L 7 12 17 12|L 10 9 7 12 10 15|L 14 9 17 12 14 15"},
    {"mounting", "L 12 2.5 20.2 7.2 20.2 16.8 12 21.5 3.8 16.8 3.8 7.2 12 2.5|O 12 12 3.5"},
    {"diagnose", "L 2 13 7 13 10 4 14 20 17 13 22 13"},
    {"spindle",
     "L 2 7.5 6 7.5 6 10 22 10 22 14 6 14 6 16.5 2 16.5 2 7.5|O 10 6 2|O 10 18 2|O 18 6 2|O 18 18 "
     "2"},
    {"catalogue", "L 4 4 20 4 20 20 4 20 4 4|L 4 9.5 20 9.5|L 4 15 20 15|L 10 4 10 20"},
    {"search", "O 10.5 10.5 6.5|L 15.5 15.5 21 21"},
    {"file", "L 3 5.5 9.5 5.5 12 8.5 21 8.5 21 19.5 3 19.5 3 5.5"},
    {"undo", "L 8 4.5 3.5 9 8 13.5|L 3.5 9 15 9 18.5 10.5 20 14 18.5 17.5 15 19 10 19"},
    {"redo", "L 16 4.5 20.5 9 16 13.5|L 20.5 9 9 9 5.5 10.5 4 14 5.5 17.5 9 19 14 19"},
    {"cases", "L 4 8 16 8 16 20 4 20 4 8|L 8 4 20 4 20 16"},
    {"export", "L 12 4 12 15|L 7.5 10.5 12 15 16.5 10.5|L 4.5 16 4.5 20 19.5 20 19.5 16"},
    {"settings", "L 3 7 12.5 7|L 17.5 7 21 7|O 15 7 2.3|L 3 17 6.5 17|L 11.5 17 21 17|O 9 17 2.3"},
    {"pass", "O 12 12 10|L 7.5 12 10.7 15.2 16.5 9"},
    {"caution", "L 12 3 22 20.5 2 20.5 12 3|L 12 9.5 12 14.5|D 12 17.4 1.2"},
    {"fail", "O 12 12 10|L 8.3 8.3 15.7 15.7|L 15.7 8.3 8.3 15.7"},
    {"info", "O 12 12 9|L 12 11 12 17|D 12 7.7 1.3"},
    {"tick", "L 5 12.5 10 17.5 19 7"},
    {"plus", "L 12 5 12 19|L 5 12 19 12"},
    {"close", "L 6 6 18 18|L 18 6 6 18"},
    {"down", "L 6 9 12 15 18 9"},
    {"up", "L 6 15 12 9 18 15"},
    {"left", "L 15 6 9 12 15 18"},
    {"right", "L 9 6 15 12 9 18"},
};

}  // namespace

void paint_icon(const Ui& ui, std::string_view name, ImVec2 centre, float css_size, ImU32 colour) {
    ImDrawList* list = ImGui::GetWindowDrawList();
    const float unit = css_size * ui.scale / 24;
    const float thickness = std::max(1.4F * ui.scale, 1.7F * unit);
    for (const Icon& icon : icons) {
        if (icon.name != name) continue;
        for (const std::string& stroke : split(icon.strokes, '|')) {
            const std::vector<std::string> words = split(stroke);
            const auto point = [&](std::size_t i) {
                return centre +
                       ImVec2(std::stof(words[i]) - 12, std::stof(words[i + 1]) - 12) * unit;
            };
            if (stroke[0] == 'D') {
                list->AddCircleFilled(point(1), std::stof(words[3]) * unit, colour, 16);
            } else if (stroke[0] == 'O') {
                list->AddCircle(point(1), std::stof(words[3]) * unit + 0.5F, colour, 40, thickness);
            } else {
                const bool closed = words.size() > 5 && point(1) == point(words.size() - 2);
                for (std::size_t i = closed ? 3 : 1; i < words.size(); i += 2)
                    list->PathLineTo(point(i));
                list->PathStroke(colour, closed ? ImDrawFlags_Closed : 0, thickness);
            }
        }
    }
}

}  // namespace raceway::ui
