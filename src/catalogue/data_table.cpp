#include "catalogue/data_table.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <stdexcept>
#include <utility>

#include "base/json.hpp"

namespace raceway {
namespace {

std::string row_name(const Node& first_cell) {
    return first_cell.is(Node::Kind::string) ? first_cell.text : write_json(first_cell);
}

}  // namespace

Unit unit_of_column(std::string_view name) {
    static constexpr std::array<std::pair<std::string_view, Unit>, 10> endings{
        {{"_mm", Unit::mm},
         {"_um", Unit::um},
         {"_kN", Unit::kN},
         {"_N", Unit::kN},
         {"_Nm", Unit::Nm},
         {"_kg", Unit::kg},
         {"_deg", Unit::deg},
         {"_rpm", Unit::rpm},
         {"_cc", Unit::cc},
         {"_MPa", Unit::MPa}}};
    for (const auto& [ending, unit] : endings) {
        if (name.ends_with(ending)) return unit;
    }
    return Unit::none;
}

const Node& Row::cell(std::string_view column) const {
    static const Node none;
    if (!cells_) return none;
    const auto index = table_->column(column);
    return index ? cells_->children[*index] : table_->common(column);
}

std::optional<double> Row::figure(std::string_view column) const {
    const Node& found = cell(column);
    if (!found.is(Node::Kind::number) && !found.is(Node::Kind::flag)) return std::nullopt;
    return found.number;
}

double Row::number(std::string_view column) const {
    if (const auto found = figure(column)) return *found;
    throw std::logic_error("the catalogue lacks a figure for " + std::string(column));
}

std::optional<double> Row::newtons(std::string_view column_kN) const {
    const auto kN = figure(column_kN);
    return kN ? std::optional(std::round(*kN * 1e6) / 1e3) : std::nullopt;
}

const std::string& Row::text(std::string_view column) const { return cell(column).text; }

std::vector<Remark> Row::remarks() const {
    if (!cells_) return {};
    std::vector<Remark> own = table_->remarks();
    const std::string name = row_name(cells_->children.front());
    std::erase_if(own, [&](const Remark& remark) { return remark.row != name; });
    return own;
}

DataTable::DataTable(Node definition)
    : definition_(std::make_shared<const Node>(std::move(definition))),
      columns_(&(*definition_)["columns"].children),
      common_(&(*definition_)["common"]) {
    for (const Node& cells : (*definition_)["rows"].children) {
        if (cells.children.size() != columns().size()) {
            throw std::logic_error(id() + ": a row does not fit the columns: " + write_json(cells));
        }
    }
    for (const Remark& remark : remarks()) {
        if (!row(remark.row) || !(column(remark.column) || common(remark.column).exists())) {
            throw std::logic_error(id() + ": no cell " + remark.row + " " + remark.column);
        }
    }
}

std::optional<std::size_t> DataTable::column(std::string_view name) const {
    const std::vector<Node>& columns = *columns_;
    for (std::size_t i = 0; i < columns.size(); ++i) {
        if (columns[i].text == name) return i;
    }
    return std::nullopt;
}

std::vector<Row> DataTable::rows() const {
    std::vector<Row> all;
    for (const Node& cells : (*definition_)["rows"].children) all.emplace_back(*this, cells);
    return all;
}

Row DataTable::row(std::string_view name) const {
    for (const Node& cells : (*definition_)["rows"].children) {
        const Node& first = cells.children.front();
        if (first.is(Node::Kind::string) ? first.text == name : write_json(first) == name)
            return {*this, cells};
    }
    return {};
}

Row DataTable::row(double first_cell) const {
    for (const Node& cells : (*definition_)["rows"].children) {
        if (cells.children.front().number == first_cell) return {*this, cells};
    }
    return {};
}

Row DataTable::band(double size_mm) const {
    for (const Node& cells : (*definition_)["rows"].children) {
        const Row candidate(*this, cells);
        const bool within = size_mm > candidate.number("over_mm") &&
                            size_mm <= candidate.figure("up_to_mm").value_or(size_mm);
        if (within) return candidate;
    }
    return {};
}

std::vector<Remark> DataTable::remarks() const {
    std::vector<Remark> all;
    for (const auto& [member, kind] :
         {std::pair{"corrections", Remark::Kind::corrected},
          std::pair{"flags", Remark::Kind::flagged}, std::pair{"derived", Remark::Kind::derived}}) {
        for (const Node& entry : (*definition_)[member].children) {
            const std::string name = row_name(entry["row"]);
            const std::string& column = entry["column"].text;
            all.push_back(
                {kind, name, column, entry["printed"], row(name).cell(column), entry["why"].text});
        }
    }
    return all;
}

}  // namespace raceway
