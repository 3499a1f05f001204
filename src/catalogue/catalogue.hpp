#pragma once

#include <deque>
#include <span>
#include <string_view>
#include <vector>

#include "base/asset.hpp"
#include "catalogue/data_table.hpp"
#include "catalogue/part_number.hpp"

namespace raceway {

/// The makers' tables, and the parts in them. Parts and rows point into it, so it never moves.
class Catalogue {
public:
    explicit Catalogue(std::span<const Asset> files);
    /// The same tables with other parts, whose rows must outlive it.
    Catalogue(const Catalogue& base, std::vector<Part> parts);
    Catalogue(const Catalogue&) = delete;
    Catalogue& operator=(const Catalogue&) = delete;

    [[nodiscard]] const std::vector<Part>& parts() const { return parts_; }
    [[nodiscard]] const std::deque<DataTable>& tables() const { return *tables_; }
    /// In the order of the parts.
    [[nodiscard]] const std::vector<Spelling>& spellings() const { return spellings_; }
    /// Throws std::logic_error for an unknown id.
    [[nodiscard]] const DataTable& table(std::string_view id) const;
    [[nodiscard]] const Part* find(std::string_view designation) const;

private:
    void add_parts(const DataTable& dimensions, Family family);

    std::shared_ptr<std::deque<DataTable>> tables_ = std::make_shared<std::deque<DataTable>>();
    std::vector<Part> parts_;
    std::vector<Spelling> spellings_;
};

/// The embedded catalogue, read on first use.
[[nodiscard]] const Catalogue& builtin_catalogue();

}  // namespace raceway
