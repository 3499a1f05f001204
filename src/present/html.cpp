#include "present/html.hpp"

#include <algorithm>
#include <cmath>

#include "base/spelling.hpp"

namespace raceway {

std::string escaped(std::string_view text) {
    std::string safe;
    while (!text.empty()) {
        const char32_t c = take_character(text);
        if (c == '&' || c == '<' || c == '>' || c == '"' || c == '\'') {
            safe.append("&#").append(std::to_string(static_cast<int>(c))) += ';';
        } else if (c >= ' ' && (c < 0x7F || c >= 0xA0) && c != 0xFFFE && c != 0xFFFF) {
            append_character(safe, c);
        }
    }
    return safe;
}

std::string rich_html(std::string_view rich) {
    std::string html;
    std::string open;  // the marks that are not closed yet
    while (!rich.empty() || !open.empty()) {
        const char next = rich.empty() ? mark::end : rich[0];
        std::size_t size = 1;
        if (next == mark::subscript || next == mark::superscript) {
            html += next == mark::subscript ? "<sub>" : "<sup>";
            open += next;
        } else if (next != mark::end) {
            size = rich.find_first_of("\x01\x02\x03");
            html += escaped(rich.substr(0, size));
        } else if (!open.empty()) {
            html += open.back() == mark::subscript ? "</sub>" : "</sup>";
            open.pop_back();
        }
        rich.remove_prefix(std::min(size, rich.size()));
    }
    return html;
}

void Markup::operator()(std::string_view pattern, std::initializer_list<Piece> pieces) {
    const Piece* piece = pieces.begin();
    for (std::size_t i = 0; i < pattern.size(); ++i) {
        const char c = pattern[i];
        if (c == '{') {
            std::string key;
            while (pattern[++i] != '}')
                key += pattern[i] == '*' ? (piece++)->string : pattern.substr(i, 1);
            out += rich_html(locale(key));
        } else if (c == '$') {
            out += piece->text ? rich_html(locale.rich(*piece->text)) : rich_html(piece->string);
            ++piece;
        } else if (c == '@') {
            out += piece->text ? escaped(locale.plain(*piece->text)) : escaped(piece->string);
            ++piece;
        } else if (c == '#') {
            out += editable_number(std::round((piece++)->number * 100) / 100);
        } else if (c == '^') {
            out += (piece++)->string;
        } else {
            out += c;
        }
    }
}

}  // namespace raceway
