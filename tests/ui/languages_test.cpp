#include <imgui.h>

#include <map>
#include <set>

#include "base/asset.hpp"
#include "base/json.hpp"
#include "base/locale.hpp"
#include "base/spelling.hpp"
#include "catalogue/catalogue.hpp"
#include "support/expect.hpp"
#include "ui/fonts.hpp"

namespace raceway::test {
namespace {

std::map<std::string, std::string> messages_in(const std::string& language) {
    std::map<std::string, std::string> messages;
    for (const Asset& file : analysis_assets()) {
        if (!file.name.starts_with("messages/" + language + "/")) continue;
        for (const Node& entry : parse_embedded_json(file.name, file.bytes).children)
            messages[entry.key] = entry.text;
    }
    return messages;
}

std::set<std::string> placeholders(const std::string& text) {
    std::set<std::string> found;
    for (std::size_t at = text.find('{'); at != std::string::npos; at = text.find('{', at + 1)) {
        if (at == 0 || (text[at - 1] != '_' && text[at - 1] != '^'))
            found.insert(text.substr(at, text.find('}', at) - at));
    }
    return found;
}

TEST_CASE("every language has every message and catalogue remark, with the same placeholders") {
    std::map<std::string, std::string> wanted = messages_in("en");
    for (const DataTable& table : builtin_catalogue().tables()) {
        for (const Remark& remark : table.remarks()) wanted["remark:" + remark.why] = remark.why;
    }
    for (const std::string language : {"ko", "ja"}) {
        const auto messages = messages_in(language);
        for (const auto& entry : messages)
            CHECK_MESSAGE(wanted.contains(entry.first), language, " has a spare ", entry.first);
        for (const auto& entry : wanted) {
            const auto found = messages.find(entry.first);
            CHECK_MESSAGE((found != messages.end() &&
                           placeholders(found->second) == placeholders(entry.second)),
                          language, " ", entry.first);
        }
    }
}

TEST_CASE(
    "every character of every language has a glyph, and so have names that no message holds") {
    ImGuiContext* context = ImGui::CreateContext();
    for (const std::string language : {"en", "ko", "ja"}) {
        std::string text = "똠방각하 髙﨑鴎外ﾊﾟ";
        for (const auto& entry : messages_in(language)) text += entry.second;
        ui::Fonts fonts;
        fonts.want(ui::Face::small_strong, text);
        CHECK(fonts.build(1).empty());
        std::string missing;
        for (std::string_view rest = text; !rest.empty();) {
            const char32_t c = take_character(rest);
            if (!fonts[ui::Face::small_strong]->FindGlyphNoFallback(c))
                append_character(missing, c);
        }
        CHECK_MESSAGE(missing.empty(), language, " lacks ", missing);
    }
    ImGui::DestroyContext(context);
}

TEST_CASE("a remark is translated, and stays English if it is unknown") {
    const Remark known = builtin_catalogue().table("angular.BNR10XE").remarks().at(0);
    CHECK(english().plain(remark_text(known.why)) == known.why);
    CHECK(Locale("ja").plain(remark_text(known.why)) != known.why);
    CHECK(Locale("ko").plain(remark_text("no {0} such")) == "no {0} such");
}

}  // namespace
}  // namespace raceway::test
