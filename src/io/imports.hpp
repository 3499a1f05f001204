#pragma once

#include <functional>

#include "engine/analysis.hpp"

/// Duties and lists of ratings from spreadsheets. The text is UTF-8.
namespace raceway {

struct Imported {
    Node items = Node::array();
    std::vector<FieldError> errors;  ///< with any of these, there are no items
};

/// A duty step for each row.
[[nodiscard]] Imported import_duty(std::string_view text);

struct BatchRow {
    std::size_t row = 0;
    std::string bearing;  ///< as it was written
    Result result;
};

/// Rates each row, whatever is wrong with the others. Returns what is wrong with the headings.
[[nodiscard]] std::vector<FieldError> run_batch(const Catalogue& catalogue, std::string_view text,
                                                const std::function<void(BatchRow)>& take);

}  // namespace raceway
