#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "engine/result.hpp"

namespace raceway {

/// Splits delimited text into rows, by RFC 4180 but with any kind of line end.
class CsvReader {
public:
    CsvReader(std::string_view text, char delimiter) : rest_(text), delimiter_(delimiter) {}

    /// Reads the next row that is not empty, with its cells trimmed. False at the end.
    bool next(std::vector<std::string>& cells);
    /// The number that a spreadsheet gives the row last read.
    [[nodiscard]] std::size_t row() const { return row_; }
    /// Whether that row ran to the end of the text, for a quote that is never closed.
    [[nodiscard]] bool unclosed() const { return unclosed_; }

private:
    std::string read_cell();

    std::string_view rest_;
    char delimiter_;
    std::size_t row_ = 0;
    bool unclosed_ = false;
};

/// Quoted where need be, and behind an apostrophe if a spreadsheet would take it for a formula.
[[nodiscard]] std::string csv_text(std::string_view text, char delimiter);

/// The columns that are shown, with unrounded numbers in the locale's units. A tab as the
/// delimiter suits the clipboard.
[[nodiscard]] std::string table_csv(const Table& table, const Locale& locale, char delimiter = ',');

}  // namespace raceway
