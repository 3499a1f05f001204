#pragma once

#include <string_view>
#include <vector>

#include "io/csv.hpp"
#include "io/headings.hpp"

namespace raceway {

/// A table of inputs as people save it from a spreadsheet: with commas, semicolons or tabs, either
/// decimal mark, a title above the headings and empty rows.
class Sheet {
public:
    /// Both arguments must outlive it.
    Sheet(std::string_view text, const std::vector<Slot>& slots);

    /// What is wrong with the headings. With any of these, there are no rows.
    [[nodiscard]] const std::vector<FieldError>& errors() const { return errors_; }
    [[nodiscard]] bool has_column(std::string_view name) const;

    /// Reads the next row into an object, each cell at its slot's path, with numbers in the units
    /// they are held in. Adds what cannot be read to `errors`. False at the end.
    bool next(Node& inputs, std::vector<FieldError>& errors);
    [[nodiscard]] std::size_t row() const { return reader_.row(); }
    /// Puts the present row, and the column of the error's field, before its message.
    [[nodiscard]] FieldError located(const FieldError& error) const;

private:
    void find_headings(std::string_view text, const std::vector<Slot>& slots);
    void find_decimal_mark();
    [[nodiscard]] Text read_number(const Heading& heading, std::string cell, Node& into) const;

    CsvReader reader_;
    char delimiter_ = ',';
    char decimal_mark_ = 0;  ///< 0 while no cell settles it
    bool marks_conflict_ = false;
    std::vector<Heading> headings_;
    std::vector<FieldError> errors_;
    std::vector<std::string> cells_;
};

}  // namespace raceway
