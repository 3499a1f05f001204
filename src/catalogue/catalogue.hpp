#pragma once

#include <deque>
#include <memory>
#include <span>
#include <string_view>
#include <vector>

#include "base/asset.hpp"
#include "catalogue/pack.hpp"
#include "catalogue/part_number.hpp"

namespace raceway {

/// The parts of some makers, and the ways in which they are written. Bearings point into it, so it
/// never moves.
class Catalogue {
public:
    explicit Catalogue(Packs makers);
    /// The same makers with other parts, whose rows must outlive it.
    Catalogue(const Catalogue& base, std::vector<Part> parts);
    /// The built-in makers with other tables, as `catalogue_assets()` of release 0.1 gives them.
    explicit Catalogue(std::span<const Asset> files);
    Catalogue(const Catalogue&) = delete;
    Catalogue& operator=(const Catalogue&) = delete;

    /// By their rank.
    [[nodiscard]] const Packs& packs() const { return packs_; }
    /// By family, and within one by the rank of their makers.
    [[nodiscard]] const std::vector<Part>& parts() const { return parts_; }
    /// Those of the reference and of every maker, and "sources", which lists what they cite.
    [[nodiscard]] const std::deque<DataTable>& tables() const { return *tables_; }
    /// In the order of the parts.
    [[nodiscard]] const std::vector<Spelling>& spellings() const { return spellings_; }
    [[nodiscard]] const CodeWords& words() const { return words_; }

    /// Throws std::logic_error for an unknown id.
    [[nodiscard]] const DataTable& table(std::string_view id) const;
    /// Of several makers' parts, the first.
    [[nodiscard]] const Part* find(std::string_view designation) const;

private:
    void mark_shadowed_parts();

    Packs packs_;
    std::shared_ptr<std::deque<DataTable>> tables_ = std::make_shared<std::deque<DataTable>>();
    CodeWords words_;
    std::vector<Part> parts_;
    std::vector<Spelling> spellings_;
};

/// Of the makers that are compiled in, read on first use.
[[nodiscard]] const Catalogue& builtin_catalogue();

}  // namespace raceway
