#pragma once

#include <deque>
#include <map>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "catalogue/part.hpp"

namespace raceway {

/// All that Raceway knows of one maker: tables, parts, facts and order codes. The reference pack
/// has no maker, and holds what belongs to none. Parts and rows point into a pack, so it never
/// moves. docs/adding-a-maker.md describes the format.
class Pack {
public:
    /// Takes the definition on trust. `load_pack` checks it first.
    explicit Pack(Node definition);
    Pack(const Pack&) = delete;
    Pack& operator=(const Pack&) = delete;

    [[nodiscard]] const std::string& maker() const { return head_["maker"].text; }
    /// Of several makers with one number, that of the lowest rank is meant unless one is named.
    [[nodiscard]] double rank() const;
    /// The definition without its tables.
    [[nodiscard]] const Node& head() const { return head_; }
    [[nodiscard]] const std::deque<DataTable>& tables() const { return tables_; }
    [[nodiscard]] const std::vector<Part>& parts() const { return parts_; }

    /// Its own table of that id, or else the reference pack's; null if neither has one.
    [[nodiscard]] const DataTable* table(std::string_view id) const;
    [[nodiscard]] const Part* find(std::string_view designation) const;
    /// The value or the rules that it gives for a fact; null if it gives none.
    [[nodiscard]] const Node* rules_of(std::string_view fact) const;

private:
    void add_parts(const DataTable& dimensions, Family family);
    [[nodiscard]] PartTraits traits_of(const Part& part);

    Node head_;
    std::deque<DataTable> tables_;
    std::map<std::string_view, const DataTable*> tables_by_id_;
    std::map<std::string_view, const Node*> facts_;
    std::map<const DataTable*, SetSpeedFactors> set_speed_factors_;
    std::vector<Part> parts_;
};

using Packs = std::vector<std::shared_ptr<const Pack>>;

struct LoadedPack {
    std::shared_ptr<const Pack> pack;   ///< null if there are problems
    std::vector<std::string> problems;  ///< in English, each naming its place in the pack
};

/// Reads a pack, as JSON or as packed, and checks it against assets/schema.
[[nodiscard]] LoadedPack load_pack(std::string_view text);
/// The same for the reference that is compiled in.
[[nodiscard]] LoadedPack load_reference_pack();

/// Standards, materials, greases and symptoms, which are always compiled in.
[[nodiscard]] const std::shared_ptr<const Pack>& reference_pack();
/// The reference pack's one table of that form. Throws std::logic_error if it has none.
[[nodiscard]] const DataTable& reference_table(std::string_view form);
/// The makers that are compiled into this program, read on first use.
[[nodiscard]] const Packs& builtin_packs();

/// From a table of the form "set_speed_factors".
[[nodiscard]] SetSpeedFactors read_set_speed_factors(const DataTable& table);

}  // namespace raceway
