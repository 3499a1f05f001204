#include "ui/fonts.hpp"

#include <algorithm>
#include <cmath>
#include <deque>

#include "base/asset.hpp"
#include "base/spelling.hpp"

namespace raceway::ui {
namespace {

struct FaceSpec {
    const char* asset;
    float height;  ///< of a line without leading, which for Inter is 1.21 em
};

constexpr std::array<FaceSpec, static_cast<std::size_t>(Face::count)> faces{{
    {"fonts/regular", 17},
    {"fonts/semibold", 17},
    {"fonts/regular", 15},
    {"fonts/semibold", 15},
    {"fonts/semibold", 21},
    {"fonts/semibold", 28},
    {"fonts/regular", 12},
}};

constexpr std::array<ImWchar, 3> latin_and_symbols{0x20, 0x27FF, 0};

constexpr char32_t first_cjk = 0x2E80;
constexpr std::size_t most_cjk_glyphs = 2500;  // in one face
/// Noto's line is 1.448 em and Inter's 1.21, and its letters look larger.
constexpr float cjk_height = 0.97F * 1.448F / 1.21F;
constexpr std::array<std::array<std::string_view, 2>, 2> cjk_files{
    {{"ko.otf", "hangul.otf"}, {"ja.otf", "kanji.otf"}}};

std::deque<std::pair<std::string, std::string>>& fetched_fonts() {
    static std::deque<std::pair<std::string, std::string>> fonts;
    return fonts;
}

std::string_view font_file(std::string_view name) {
    for (const std::span<const Asset> assets : {font_assets(), language_font_assets()}) {
        for (const Asset& asset : assets) {
            if (asset.name == name) return asset.bytes;
        }
    }
    for (const auto& [known, bytes] : fetched_fonts()) {
        if (known == name) return bytes;
    }
    return {};
}

bool is_hangul(char32_t c) { return (c >= 0xAC00 && c <= 0xD7A3) || (c >= 0x3130 && c <= 0x318F); }

ImFont* add_font(std::string_view name, float height, const ImFontConfig& config,
                 const ImWchar* ranges) {
    const std::string_view bytes = font_file(name);
    // ImGui only reads bytes that it does not own.
    return ImGui::GetIO().Fonts->AddFontFromMemoryTTF(
        const_cast<char*>(bytes.data()), static_cast<int>(bytes.size()), height, &config, ranges);
}

}  // namespace

void install_font(std::string name, std::string bytes) {
    // Anything but OpenType, such as a host's page of apology, would stop ImGui.
    if (font_file(name).empty() && bytes.starts_with("OTTO"))
        fetched_fonts().emplace_back(std::move(name), std::move(bytes));
}

bool Fonts::is_stale() const { return stale_ || known_files_ != fetched_fonts().size(); }

void Fonts::want(Face face, std::string_view text) const {
    std::vector<ImWchar>& wanted = wanted_.at(static_cast<std::size_t>(face));
    if (std::none_of(text.begin(), text.end(),
                     [](char byte) { return static_cast<unsigned char>(byte) > 0xE2; }))
        return;
    while (!text.empty() && wanted.size() < 2 * most_cjk_glyphs) {
        const char32_t c = take_character(text);
        const auto place = std::lower_bound(wanted.begin(), wanted.end(), c);
        if (c < first_cjk || c > 0xFFEF || (place != wanted.end() && *place == c)) continue;
        wanted.insert(place, 2, c);
        stale_ = true;
    }
}

std::vector<std::string> Fonts::build(float scale) {
    stale_ = false;
    known_files_ = fetched_fonts().size();
    for (;;) {
        rasterise(scale);
        std::array<bool, 2> lacking{};
        for (std::size_t i = 0; i < count; ++i) {
            for (const ImWchar c : wanted_.at(i))
                lacking.at(is_hangul(c) ? 0 : 1) |= !fonts_.at(i)->FindGlyphNoFallback(c);
        }
        std::vector<std::string> to_fetch;
        bool deeper = false;
        for (std::size_t script = 0; script < 2; ++script) {
            if (!lacking.at(script) || depth_.at(script) == 2) continue;
            const std::string_view next = cjk_files.at(script).at(depth_.at(script));
            if (font_file(next).empty()) {
                to_fetch.emplace_back(next);
            } else {
                ++depth_.at(script);
                deeper = true;
            }
        }
        if (!deeper) return to_fetch;
    }
}

void Fonts::rasterise(float scale) {
    auto ranges = wanted_;
    ImFontAtlas& atlas = *ImGui::GetIO().Fonts;
    atlas.Clear();
    atlas.Flags |= ImFontAtlasFlags_NoMouseCursors | ImFontAtlasFlags_NoPowerOfTwoHeight;
    for (std::size_t i = 0; i < faces.size(); ++i) {
        ImFontConfig config;
        config.FontDataOwnedByAtlas = false;
        config.OversampleH = scale < 1.75F ? 2 : 1;
        config.PixelSnapH = config.OversampleH == 1;
        config.RasterizerMultiply = scale < 1.75F ? 1.15F : 1;  // unhinted stems come out pale
        const float height = std::round(faces.at(i).height * scale);
        fonts_.at(i) = add_font(faces.at(i).asset, height, config, latin_and_symbols.data());
        config.MergeMode = true;
        // To save on the download, rarer letters come in one weight, darkened beside the semibold.
        if (std::string_view(faces.at(i).asset).ends_with("bold")) {
            config.RasterizerMultiply = 1.8F;
            add_font("fonts/regular", height, config, latin_and_symbols.data());
        }
        if (ranges.at(i).empty()) continue;
        ranges.at(i).push_back(0);
        for (std::size_t script = 0; script < 2; ++script) {
            if (depth_.at(script) > 0)
                add_font(cjk_files.at(script).at(depth_.at(script) - 1), height * cjk_height,
                         config, ranges.at(i).data());
        }
    }
    atlas.Build();
}

Face Fonts::script_of(Face face) {
    if (face == Face::figure) return Face::strong;
    return face == Face::title ? Face::small_strong : Face::script;
}

}  // namespace raceway::ui
