#include "catalogue/packed_tables.hpp"

#include <algorithm>

#include "base/json.hpp"

namespace raceway {
namespace {

std::string_view take_until(std::string_view& text, char separator) {
    const std::string_view taken = text.substr(0, text.find(separator));
    text.remove_prefix(std::min(text.size(), taken.size() + 1));
    return taken;
}

/// Both terms of the division are exact, so it rounds as strtod does.
double short_decimal(std::string_view text) {
    double digits = 0;
    double scale = text.front() == '-' ? -1 : 1;
    bool in_fraction = false;
    for (const char c : text) {
        if (c == '.') in_fraction = true;
        if (c < '0') continue;
        digits = digits * 10 + (c - '0');
        if (in_fraction) scale *= 10;
    }
    return digits / scale;
}

void read_cell(std::string_view text, Node& cell) {
    if (text.front() == '=') {
        cell = parse_embedded_json("a cell", text.substr(1));
    } else if (text.front() == '"') {
        cell.kind = Node::Kind::string;
        cell.text = text.substr(1);
    } else if (text.front() != '~') {
        cell.kind = Node::Kind::number;
        cell.number = short_decimal(text);
    }
}

void read_column(std::string_view& line, std::size_t column, std::vector<Node>& rows) {
    std::string_view text;
    for (Node& row : rows) {
        if (const std::string_view next = take_until(line, '\t'); !next.empty()) text = next;
        read_cell(text, row.children[column]);
    }
}

}  // namespace

std::vector<Node> unpack_tables(const Asset& packed) {
    struct Line {
        std::string_view column;
        std::string_view unread;
    };
    std::string_view text = packed.bytes;
    std::vector<Node> tables = parse_embedded_json(packed.name, take_until(text, '\n')).children;
    std::vector<Line> lines;
    for (Node& table : tables) {
        Node& rows = table.make("rows");
        const auto count = static_cast<std::size_t>(rows.number);
        const std::vector<Node>& columns = table["columns"].children;
        rows.assign(Node::array());
        rows.children.resize(count, Node::array());
        for (Node& row : rows.children) row.children.resize(columns.size());
        for (std::size_t i = 0; i < columns.size(); ++i) {
            const std::string_view name = columns[i].text;
            std::size_t at = 0;
            while (at < lines.size() && lines[at].column != name) ++at;
            if (at == lines.size()) lines.push_back({name, take_until(text, '\n')});
            read_column(lines[at].unread, i, rows.children);
        }
    }
    return tables;
}

}  // namespace raceway
