#include <algorithm>
#include <array>

#include "present/html.hpp"

namespace raceway {
namespace {

struct Shade {
    const char* name;
    const char* light;
};

/// In the order of Ink.
constexpr std::array<Shade, 11> shades{{{"text", "#17202c"},
                                        {"muted", "#556172"},
                                        {"grid", "#dfe4ea"},
                                        {"paper", "#ffffff"},
                                        {"accent", "#1b5cc0"},
                                        {"pass", "#17753f"},
                                        {"caution", "#955c00"},
                                        {"fail", "#be2b22"},
                                        {"steel", "#dde3eb"},
                                        {"element", "#a9c6f0"},
                                        {"second", "#7b3fb8"}}};

/// Scripts are moved by `dy`, since not every renderer knows `baseline-shift`.
void put_label(Markup& put, std::string_view rich) {
    double drop = 0;
    double drawn_drop = 0;
    while (!rich.empty()) {
        const std::size_t size = std::min(rich.find_first_of("\x01\x02\x03"), rich.size());
        if (size == 0) {
            drop = rich[0] == mark::subscript ? 3 : (rich[0] == mark::superscript ? -4 : 0);
        } else if (drop == 0 && drawn_drop == 0) {
            put("@", {rich.substr(0, size)});
        } else {
            put(R"(<tspan dy="#" font-size="#">@</tspan>)",
                {drop - drawn_drop, label_size * (drop == 0 ? 1 : 0.75), rich.substr(0, size)});
            drawn_drop = drop;
        }
        rich.remove_prefix(std::max<std::size_t>(size, 1));
    }
}

void put_shape(Markup& put, const Shape& shape) {
    constexpr std::array anchors{"start", "middle", "end"};
    const bool line = shape.kind == Shape::Kind::line;
    const bool label = shape.kind == Shape::Kind::label;
    const Point at = shape.points.front();
    if (label) {
        put(R"(<text x="#" y="#" text-anchor="^)",
            {at.x, at.y + label_size / 3, anchors.at(static_cast<std::size_t>(shape.align))});
    } else if (shape.kind == Shape::Kind::dot) {
        put(R"(<circle cx="#" cy="#" r="#)", {at.x, at.y, shape.stroke.width / 2});
    } else {
        put(R"(<path d="M)");
        for (const Point point : shape.points) put(" # #", {point.x, point.y});
    }
    const Shade& shade = shades.at(static_cast<std::size_t>(shape.stroke.ink));
    const char* paint = line ? "stroke" : "fill";
    put(R"(" class="^-^" ^="^")", {paint, shade.name, paint, shade.light});
    if (line && shape.stroke.width != 1) put(R"( stroke-width="#")", {shape.stroke.width});
    if (line && shape.stroke.dashed) put(R"( stroke-dasharray="5 3")");
    if (shape.opacity != 1) put(R"( opacity="#")", {shape.opacity});
    put(label ? ">" : "/>");
    if (!label) return;
    put_label(put, shape.text);
    put("</text>");
}

}  // namespace

std::string figure_svg(const Figure& figure, double width, const Locale& locale,
                       std::string_view title) {
    const Scene scene = figure.draw(width, locale);
    Markup put(locale);
    put(R"(<svg xmlns="http://www.w3.org/2000/svg" role="img" width="#" height="#" )"
        R"(viewBox="0 0 # #" fill="none" stroke-linejoin="round" font-size="#" )"
        R"(font-family="Inter, system-ui, sans-serif"><title>@</title>)",
        {width, scene.height, width, scene.height, label_size,
         without_marks(title.empty() ? locale("figure." + figure.name) : std::string(title))});
    for (const Shape& shape : scene.shapes) {
        if (!shape.points.empty()) put_shape(put, shape);
    }
    for (const Spot& spot : scene.spots) {
        put(R"(<circle cx="#" cy="#" r="6" pointer-events="all")", {spot.at.x, spot.at.y});
        if (!spot.designation.empty()) put(R"( data-bearing="@")", {spot.designation});
        put("><title>@</title></circle>", {without_marks(spot.tip)});
    }
    put("</svg>");
    return std::move(put.out);
}

}  // namespace raceway
