#include "catalogue/packed_tables.hpp"

#include <algorithm>
#include <map>

#include "base/decimal.hpp"
#include "base/json.hpp"

namespace raceway {
namespace {

constexpr std::string_view packed_heading = "raceway-pack 1\n";

/// Absent if the end mark never comes.
std::optional<std::string_view> take_until(std::string_view& text, char end_mark) {
    const std::size_t end = text.find(end_mark);
    if (end == std::string_view::npos) return std::nullopt;
    const std::string_view taken = text.substr(0, end);
    text.remove_prefix(end + 1);
    return taken;
}

std::optional<Node> whole_json(std::string_view text) {
    ParsedJson parsed = parse_json(text);
    if (!parsed.error.empty()) return std::nullopt;
    return std::move(parsed.root);
}

std::optional<Node> packed_cell(std::string_view text) {
    if (text == "~") return Node{};
    if (text.starts_with('=')) return whole_json(text.substr(1));
    if (text.starts_with('"')) return Node::of_string(text.substr(1));
    const auto number = read_decimal(text);
    return number ? std::optional(Node::of_number(*number)) : std::nullopt;
}

/// Gives each row its next cell.
bool read_packed_column(std::string_view& line, std::vector<Node>& rows) {
    std::optional<Node> cell;
    for (Node& row : rows) {
        const auto text = take_until(line, '\t');
        if (text && !text->empty()) cell = packed_cell(*text);
        if (!text || !cell) return false;
        row.children.push_back(*cell);
    }
    return true;
}

}  // namespace

std::optional<Node> unpack(std::string_view text) {
    if (!text.starts_with(packed_heading)) return whole_json(text);
    text.remove_prefix(packed_heading.size());
    const auto most_rows = static_cast<double>(text.size());
    std::optional<Node> pack = whole_json(take_until(text, '\n').value_or(""));
    if (!pack || !pack->find("tables")) return std::nullopt;

    std::map<std::string, std::string_view> unread;
    for (Node& table : pack->find("tables")->children) {
        const double count = table["rows"].number;
        if (count < 0 || count > most_rows) return std::nullopt;
        Node rows = Node::array();
        rows.children.resize(static_cast<std::size_t>(count), Node::array());
        for (Node& row : rows.children) row.children.reserve(table["columns"].children.size());
        for (const Node& column : table["columns"].children) {
            const auto [line, is_new] = unread.try_emplace(column.text);
            if (is_new) line->second = take_until(text, '\n').value_or("");
            if (!read_packed_column(line->second, rows.children)) return std::nullopt;
        }
        table.set("rows", std::move(rows));
    }
    const bool all_read = std::all_of(unread.begin(), unread.end(),
                                      [](const auto& line) { return line.second.empty(); });
    if (!all_read || !text.empty()) return std::nullopt;
    return pack;
}

}  // namespace raceway
