#include "cli/print.hpp"

#include <algorithm>
#include <ostream>

#include "base/spelling.hpp"

namespace raceway::cli {
namespace {

using Line = std::vector<std::string>;

std::size_t columns_taken(std::string_view text) {
    std::size_t count = 0;
    while (!text.empty()) count += take_character(text) >= 0x2E80 ? 2 : 1;
    return count;
}

void print_aligned(const std::vector<Line>& lines, const std::vector<bool>& right,
                   std::ostream& out) {
    std::vector<std::size_t> widths(right.size());
    for (const Line& line : lines) {
        for (std::size_t i = 0; i < line.size(); ++i) {
            widths[i] = std::max(widths[i], columns_taken(line[i]));
        }
    }
    for (const Line& line : lines) {
        std::string text;
        for (std::size_t i = 0; i < line.size(); ++i) {
            const std::string padding(widths[i] - columns_taken(line[i]), ' ');
            text += "  " + (right[i] ? padding + line[i] : line[i] + padding);
        }
        out << text.substr(0, text.find_last_not_of(' ') + 1) << '\n';
    }
}

void print_values(const Result& result, const Locale& locale, std::ostream& out) {
    for (const std::string& group : result.groups()) {
        std::vector<Line> lines;
        for (const Value& value : result.values) {
            if (value.group != group) continue;
            lines.push_back({locale.plain(value.label), locale.plain(value.value),
                             locale.plain(origin_label(value.origin))});
        }
        out << '\n';
        if (group != "key") out << locale.plain(message("group." + group)) << '\n';
        print_aligned(lines, {false, false, false}, out);
    }
}

void print_table(const Table& table, const Locale& locale, std::ostream& out) {
    if (table.rows.empty()) return;
    std::vector<Line> lines(table.rows.size() + 1);
    std::vector<bool> right;
    for (std::size_t i = 0; i < table.columns.size(); ++i) {
        const Column& column = table.columns[i];
        if (column.label.empty()) continue;
        const UnitForm form = locale.form(column.unit);
        const std::string unit = form.symbol.empty() ? "" : " (" + std::string(form.symbol) + ")";
        lines[0].push_back(locale.plain(column.label) + unit);
        right.push_back(table.is_numeric(i));
        for (std::size_t row = 0; row < table.rows.size(); ++row) {
            lines[row + 1].push_back(without_marks(table.cell_text(row, i, locale)));
        }
    }
    out << '\n' << locale.plain(message("table." + table.name)) << '\n';
    print_aligned(lines, right, out);
}

}  // namespace

void print_result(const Result& result, const Locale& locale, bool with_working,
                  std::ostream& out) {
    const auto verdict = [&](Status status) { return locale.plain(status_label(status)); };
    out << locale.plain(result.subject) << '\n';
    if (const Check* check = result.governing()) {
        out << verdict(check->status) << ": " << locale.plain(check->message) << '\n';
    }
    print_values(result, locale, out);
    for (const Table& table : result.tables)
        print_table(table.sideways ? table.turned() : table, locale, out);
    if (result.checks.size() > 1) {
        std::vector<Line> lines;
        for (const Check& check : result.checks) {
            lines.push_back({verdict(check.status), locale.plain(check.message)});
        }
        out << '\n' << locale("ui.checks") << '\n';
        print_aligned(lines, {false, false}, out);
    }
    if (!result.notes.empty()) out << '\n' << locale("ui.notes") << '\n';
    for (const Note& note : result.notes) out << "  " << locale.plain(note.message) << '\n';
    if (!with_working || result.steps.empty()) return;
    out << '\n' << locale("ui.working") << '\n';
    for (const Step& step : result.steps) {
        out << "  " << locale.plain(step.title) << " [" << locale.plain(step.source) << "]\n    "
            << locale.in_si().plain(step.equation()) << '\n';
    }
}

void print_errors(const Result& result, const Locale& locale, std::string_view prefix,
                  std::ostream& err) {
    for (const FieldError& error : result.errors) {
        err << "raceway: " << prefix << locale.plain(literal(error.field))
            << (error.field.empty() ? "" : ": ") << locale.plain(error.message) << '\n';
    }
}

}  // namespace raceway::cli
