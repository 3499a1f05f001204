#include "io/encoding.hpp"

#include <array>
#include <optional>

#include "base/json.hpp"
#include "base/spelling.hpp"

#ifdef __EMSCRIPTEN__
#include <emscripten.h>

// clang-format off
EM_JS(int, decode_with_host, (const char* label, const char* bytes, int size, char* out, int room), {
    try {
        const name = new TextDecoder().decode(HEAPU8.subarray(label, HEAPU8.indexOf(0, label)));
        const text = new TextDecoder(name, {fatal: true}).decode(HEAPU8.subarray(bytes, bytes + size));
        return new TextEncoder().encodeInto(text, HEAPU8.subarray(out, out + room)).written;
    } catch (error) {
        return -1;
    }
});
// clang-format on
#else
#include <iconv.h>
#endif

namespace raceway {
namespace {

struct Encoding {
    const char* web_label;
    const char* iconv_name;
};

/// Nothing if the bytes are not valid in that encoding.
std::optional<std::string> convert(const Encoding& encoding, std::string_view bytes) {
    std::string text(3 * bytes.size(), '\0');
#ifdef __EMSCRIPTEN__
    const int size =
        decode_with_host(encoding.web_label, bytes.data(), static_cast<int>(bytes.size()),
                         text.data(), static_cast<int>(text.size()));
    if (size < 0) return std::nullopt;
    text.resize(static_cast<std::size_t>(size));
#else
    iconv_t converter = iconv_open("UTF-8", encoding.iconv_name);
    if (reinterpret_cast<std::intptr_t>(converter) == -1) return std::nullopt;
    char* in = const_cast<char*>(bytes.data());  // only read
    char* out = text.data();
    std::size_t unread = bytes.size();
    std::size_t room = text.size();
    iconv(converter, &in, &unread, &out, &room);
    iconv_close(converter);
    if (unread > 0) return std::nullopt;
    text.resize(text.size() - room);
#endif
    return text;
}

bool is_utf8(std::string_view text) {
    while (!text.empty()) {
        const std::size_t before = text.size();
        if (take_character(text) == 0xFFFD && before - text.size() != 3) return false;
    }
    return true;
}

/// How much text looks like what its encoding is used for. A wrong guess gives rare characters,
/// ideographs that swallow a Latin letter, or runs of accents.
int plausibility(std::string_view text, bool korean) {
    const auto is_letter = [](char32_t c) { return (c | 0x20U) >= 'a' && (c | 0x20U) <= 'z'; };
    int score = 0;
    char32_t before = ' ';
    while (!text.empty()) {
        const char32_t c = take_character(text);
        const bool ideograph = c >= 0x4E00 && c <= 0x9FFF;
        if (c >= 0x3041 && c <= 0x30FF) {
            score += 4;
        } else if ((c >= 0xAC00 && c <= 0xD7A3) || (c >= 0xFF01 && c <= 0xFF5E)) {
            score += 3;  // Hangul, or full-width digits and letters
        } else if (ideograph) {
            score += korean || is_letter(before) ? -2 : 3;
        } else if (c >= 0xA0 && c <= 0xFF) {
            score += before < 0x80 ? 2 : -2;
        } else if (c >= 0xE000 || (c >= 0x80 && c < 0x2000)) {
            score -= 2;
        }
        before = c;
    }
    return score;
}

/// Korean text keeps to the syllables of EUC-KR, both of whose bytes are from 0xA1 up. CP949's
/// further syllables are rare, and are what Shift-JIS and accented Latin turn into.
int rare_syllables(std::string_view bytes) {
    int count = 0;
    for (std::size_t i = 0; i + 1 < bytes.size(); ++i) {
        if (static_cast<unsigned char>(bytes[i]) < 0x80) continue;
        count += static_cast<unsigned char>(bytes[i]) < 0xA1 ||
                         static_cast<unsigned char>(bytes[i + 1]) < 0xA1
                     ? 1
                     : 0;
        ++i;
    }
    return count;
}

std::optional<std::string> from_code_page(std::string_view bytes) {
    constexpr std::array<Encoding, 3> pages{
        {{"euc-kr", "CP949"}, {"shift_jis", "CP932"}, {"windows-1252", "CP1252"}}};
    std::optional<std::string> best;
    int best_score = 0;
    for (const Encoding& page : pages) {
        std::optional<std::string> text = convert(page, bytes);
        if (!text) continue;
        const bool korean = &page == pages.data();
        const int score = plausibility(*text, korean) - (korean ? 4 * rare_syllables(bytes) : 0);
        if (best && score <= best_score) continue;
        best = std::move(text);
        best_score = score;
    }
    return best;
}

}  // namespace

DecodedText decode_text(std::string_view bytes) {
    if (bytes.size() > max_file_bytes)
        return {.error = message("file.too_large", {exact(max_file_bytes >> 20U)})};
    // Without a mark, UTF-16 shows by the zero bytes of its Latin characters.
    const std::size_t zero = bytes.substr(0, 4096).find('\0');
    const bool big_end = bytes.starts_with("\xFE\xFF");
    const bool little_end = bytes.starts_with("\xFF\xFE");
    std::optional<std::string> text;
    if (big_end || little_end || zero != std::string_view::npos) {
        const bool big = big_end || (!little_end && zero % 2 == 0);
        text = convert(big ? Encoding{"utf-16be", "UTF-16BE"} : Encoding{"utf-16le", "UTF-16LE"},
                       bytes);
    } else {
        text = is_utf8(bytes) ? std::optional(std::string(bytes)) : from_code_page(bytes);
    }
    if (bytes.starts_with("PK\x03\x04") || !text || text->find('\0') != std::string::npos)
        return {.error = message("file.not_text")};
    while (text->starts_with("\uFEFF")) text->erase(0, 3);
    return {std::move(*text)};
}

}  // namespace raceway
