#include "base/spelling.hpp"

#include <algorithm>
#include <limits>
#include <numeric>

namespace raceway {

char32_t take_character(std::string_view& text) {
    constexpr char32_t replacement = 0xFFFD;
    const auto lead = static_cast<unsigned char>(text.front());
    text.remove_prefix(1);
    if (lead < 0x80) return lead;
    if (lead < 0xC2 || lead > 0xF4) return replacement;
    const unsigned following = lead < 0xE0 ? 1 : (lead < 0xF0 ? 2 : 3);
    char32_t character = lead & (0x3FU >> following);
    for (unsigned i = 0; i < following; ++i) {
        const auto byte = static_cast<unsigned char>(text.empty() ? 0 : text.front());
        if ((byte & 0xC0U) != 0x80) return replacement;
        character = character << 6U | (byte & 0x3FU);
        text.remove_prefix(1);
    }
    const char32_t shortest = following == 1 ? 0x80 : (following == 2 ? 0x800 : 0x10000);
    const bool surrogate = character >= 0xD800 && character <= 0xDFFF;
    return character < shortest || character > 0x10FFFF || surrogate ? replacement : character;
}

void append_character(std::string& text, char32_t character) {
    if (character < 0x80) {
        text += static_cast<char>(character);
        return;
    }
    unsigned following = character < 0x800 ? 1 : (character < 0x10000 ? 2 : 3);
    text += static_cast<char>((0xFF80U >> following) | character >> (6 * following));
    while (following-- > 0)
        text += static_cast<char>(0x80U | (character >> (6 * following) & 0x3FU));
}

std::string fold_width(std::string_view text) {
    std::string folded;
    while (!text.empty()) {
        char32_t c = take_character(text);
        if (c == 0x200B || c == 0xFEFF) continue;  // invisible, and often pasted along
        if (c >= 0xFF01 && c <= 0xFF5E) c -= 0xFEE0;
        if (c == 0xA0 || c == 0x3000 || c == 0x202F || (c >= 0x2000 && c <= 0x200A)) c = ' ';
        if (c == 0x2212 || c == 0x30FC || (c >= 0x2010 && c <= 0x2015)) c = '-';
        append_character(folded, c);
    }
    return folded;
}

std::string upper_case(std::string_view text) {
    std::string upper(text);
    for (char& c : upper) {
        if (c >= 'a' && c <= 'z') c = static_cast<char>(c - 'a' + 'A');
    }
    return upper;
}

std::string_view trimmed(std::string_view text) {
    constexpr std::string_view blank = " \t\r\n";
    const std::size_t first = text.find_first_not_of(blank);
    if (first == std::string_view::npos) return {};
    return text.substr(first, text.find_last_not_of(blank) - first + 1);
}

std::vector<std::string> split(std::string_view text, char separator) {
    std::vector<std::string> pieces;
    while (!text.empty()) {
        const std::string_view piece = text.substr(0, text.find(separator));
        if (!piece.empty()) pieces.emplace_back(piece);
        text.remove_prefix(std::min(text.size(), piece.size() + 1));
    }
    return pieces;
}

std::string excerpt(std::string_view text, std::size_t limit) {
    std::string kept;
    for (; !text.empty() && limit > 0; --limit) append_character(kept, take_character(text));
    return text.empty() ? kept : kept + "…";
}

std::size_t edit_distance(std::string_view a, std::string_view b) {
    std::vector<std::size_t> before(b.size() + 1);
    std::vector<std::size_t> last(b.size() + 1);
    std::vector<std::size_t> row(b.size() + 1);
    std::iota(row.begin(), row.end(), 0);
    for (std::size_t i = 1; i <= a.size(); ++i) {
        before.swap(last);
        last.swap(row);
        row[0] = i;
        for (std::size_t j = 1; j <= b.size(); ++j) {
            const std::size_t change = a[i - 1] == b[j - 1] ? 0 : 1;
            row[j] = std::min({last[j] + 1, row[j - 1] + 1, last[j - 1] + change});
            if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1]) {
                row[j] = std::min(row[j], before[j - 2] + 1);
            }
        }
    }
    return row.back();
}

std::string nearest(std::string_view word, const std::vector<std::string>& names) {
    const std::string wanted = upper_case(word.substr(0, 64));
    std::string best;
    std::size_t best_distance = std::numeric_limits<std::size_t>::max();
    for (const std::string& name : names) {
        const std::string upper = upper_case(name);
        // A name whose unit was left off or changed ("Fr", "Fr_kN") is as near as a single slip.
        const bool same_stem =
            upper.substr(0, upper.rfind('_')) == wanted.substr(0, wanted.rfind('_'));
        const std::size_t distance =
            std::min<std::size_t>(2 * edit_distance(wanted, upper), same_stem ? 1 : best_distance);
        if (distance < best_distance) {
            best = name;
            best_distance = distance;
        }
    }
    return best;
}

}  // namespace raceway
