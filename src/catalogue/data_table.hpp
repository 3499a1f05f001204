#pragma once

#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "base/node.hpp"
#include "base/text.hpp"

namespace raceway {

/// Where a figure departs from the printed page, or deserves doubt.
struct Remark {
    enum class Kind : std::uint8_t { corrected, flagged, derived };

    Kind kind = Kind::flagged;
    std::string row;
    std::string column;
    Node printed;  ///< of a correction
    Node used;
    std::string why;
};

/// The unit that a column's name ends in.
[[nodiscard]] Unit unit_of_column(std::string_view name);

class DataTable;

/// One row of a catalogue table, or none. A missing row or column has no figures.
class Row {
public:
    Row() = default;
    Row(const DataTable& table, const Node& cells) : table_(&table), cells_(&cells) {}

    explicit operator bool() const { return cells_ != nullptr; }
    [[nodiscard]] const DataTable& table() const { return *table_; }
    [[nodiscard]] const Node& cell(std::string_view column) const;
    [[nodiscard]] std::optional<double> figure(std::string_view column) const;
    /// For a figure that every such row has. Throws std::logic_error if this one does not.
    [[nodiscard]] double number(std::string_view column) const;
    /// A figure printed in kN, rounded so that 8.35 is 8350 N and not one bit less.
    [[nodiscard]] std::optional<double> newtons(std::string_view column_kN) const;
    [[nodiscard]] const std::string& text(std::string_view column) const;
    [[nodiscard]] std::vector<Remark> remarks() const;

private:
    const DataTable* table_ = nullptr;
    const Node* cells_ = nullptr;
};

/// A table of a pack, in the format that docs/catalogue.md describes.
class DataTable {
public:
    /// Throws std::logic_error if a row or a remark does not fit the columns.
    explicit DataTable(Node definition);

    [[nodiscard]] const std::string& id() const { return (*definition_)["id"].text; }
    [[nodiscard]] const std::string& source() const { return (*definition_)["source"].text; }
    [[nodiscard]] const std::string& title() const { return (*definition_)["table"].text; }
    /// Its name in assets/schema/tables.json, which says what columns it has.
    [[nodiscard]] const std::string& form() const { return (*definition_)["form"].text; }
    /// The figure of a part that its bands go by.
    [[nodiscard]] const std::string& banded_by() const { return (*definition_)["by"].text; }
    /// Empty unless the rows are parts.
    [[nodiscard]] const std::string& family() const { return (*definition_)["family"].text; }
    [[nodiscard]] const std::vector<Node>& columns() const { return *columns_; }
    /// A figure that the page gives once, for every row.
    [[nodiscard]] const Node& common(std::string_view name) const { return (*common_)[name]; }
    [[nodiscard]] std::optional<std::size_t> column(std::string_view name) const;
    [[nodiscard]] std::vector<Row> rows() const;
    /// The row whose first cell is `name`.
    [[nodiscard]] Row row(std::string_view name) const;
    [[nodiscard]] Row row(double first_cell) const;
    /// The row with over_mm < size <= up_to_mm.
    [[nodiscard]] Row band(double size_mm) const;
    [[nodiscard]] std::vector<Remark> remarks() const;

private:
    std::shared_ptr<const Node> definition_;  ///< shared by copies
    const std::vector<Node>* columns_;
    const Node* common_;
};

}  // namespace raceway
