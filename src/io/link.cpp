#include "io/link.hpp"

#include "base/json.hpp"

namespace raceway {
namespace {

constexpr std::string_view prefix = "#case=";
constexpr std::string_view alphabet =
    "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_";

}  // namespace

std::string link_fragment(const Node& a_case) {
    std::string link(prefix);
    unsigned bits = 0;
    unsigned count = 0;
    for (const char byte : write_json(a_case)) {
        bits = (bits & 0xFFU) << 8U | static_cast<unsigned char>(byte);
        for (count += 8; count >= 6;) {
            count -= 6;
            link += alphabet[bits >> count & 63U];
        }
    }
    if (count > 0) link += alphabet[bits << (6 - count) & 63U];
    return link;
}

bool has_link(std::string_view text) { return text.find(prefix) != std::string_view::npos; }

std::optional<std::string> linked_json(std::string_view text) {
    text.remove_prefix(text.rfind(prefix) + prefix.size());
    text = text.substr(0, text.find_first_not_of(alphabet));
    std::string json;
    unsigned bits = 0;
    unsigned count = 0;
    for (const char digit : text) {
        bits = (bits & 0xFFU) << 6U | static_cast<unsigned>(alphabet.find(digit));
        count += 6;
        if (count < 8) continue;
        count -= 8;
        json += static_cast<char>(bits >> count & 0xFFU);
    }
    // A link that was cut short has lost its last brace.
    if (!json.starts_with('{') || !json.ends_with('}')) return std::nullopt;
    return json;
}

}  // namespace raceway
