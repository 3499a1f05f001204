#include "io/csv.hpp"

#include <algorithm>
#include <cmath>

#include "base/spelling.hpp"

namespace raceway {

std::string CsvReader::read_cell() {
    while (rest_.starts_with(' ')) rest_.remove_prefix(1);
    std::string cell;
    for (bool quoted = rest_.starts_with('"'); quoted;) {
        const std::size_t close = rest_.find('"', 1);
        unclosed_ = close == std::string_view::npos;
        cell += rest_.substr(1, close - 1);
        rest_.remove_prefix(unclosed_ ? rest_.size() : close + 1);
        quoted = rest_.starts_with('"');
        if (quoted) cell += '"';
    }
    const std::array ends{delimiter_, '\r', '\n'};
    const std::size_t end = std::min(rest_.find_first_of({ends.data(), ends.size()}), rest_.size());
    cell += rest_.substr(0, end);
    rest_.remove_prefix(end);
    return std::string(trimmed(cell));
}

bool CsvReader::next(std::vector<std::string>& cells) {
    while (!rest_.empty()) {
        ++row_;
        cells.assign(1, read_cell());
        while (rest_.starts_with(delimiter_)) {
            rest_.remove_prefix(1);
            cells.push_back(read_cell());
        }
        rest_.remove_prefix(rest_.starts_with("\r\n") ? 2 : std::min<std::size_t>(1, rest_.size()));
        if (std::any_of(cells.begin(), cells.end(),
                        [](const std::string& cell) { return !cell.empty(); }))
            return true;
    }
    return false;
}

std::string csv_text(std::string_view text, char delimiter) {
    const std::string folded = fold_width(text);
    const std::string_view start = trimmed(folded).substr(0, 1);
    std::string cell = (start.find_first_of("=+-@") == 0 ? "'" : "") + std::string(text);
    if (cell.find_first_of(std::string("\"\r\n;\t") + delimiter) == std::string::npos) return cell;
    std::string quoted = "\"";
    for (const char c : cell) quoted.append(c == '"' ? 2 : 1, c);
    return quoted + '"';
}

std::string table_csv(const Table& table, const Locale& locale, char delimiter) {
    std::vector<std::string> lines(table.rows.size() + 1);
    bool first = true;
    for (std::size_t i = 0; i < table.columns.size(); ++i) {
        const Column& column = table.columns[i];
        if (column.label.empty()) continue;
        Unit unit = column.unit;
        for (const std::vector<Text>& row : table.rows) {
            if (unit == Unit::none && table.sideways) unit = row[i].unit;
        }
        const UnitForm form = locale.form(unit);
        for (std::string& line : lines) line.append(first ? 0 : 1, delimiter);
        first = false;
        lines[0] += csv_text(locale.plain(column.label) +
                                 (form.symbol.empty() ? "" : " (" + std::string(form.symbol) + ")"),
                             delimiter);
        for (std::size_t row = 0; row < table.rows.size(); ++row) {
            const Text& cell = table.rows[row][i];
            const bool plain_number = cell.kind == Text::Kind::quantity &&
                                      std::isfinite(cell.number) &&
                                      (unit != Unit::none || cell.unit == Unit::none);
            if (plain_number) {
                lines[row + 1] += editable_number(form.written(cell.number));
            } else {
                lines[row + 1] +=
                    csv_text(unit == Unit::none ? locale.plain(cell)
                                                : without_marks(locale.bare(cell, form)),
                             delimiter);
            }
        }
    }
    std::string text;
    for (const std::string& line : lines) text.append(line).append("\r\n");
    return text;
}

}  // namespace raceway
