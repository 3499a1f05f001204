#include "catalogue/catalogue.hpp"

#include <algorithm>
#include <set>
#include <stdexcept>

#include "base/spelling.hpp"

namespace raceway {
namespace {

DataTable sources_table(const Packs& packs) {
    Node table;
    table.set("id", Node::of_string("sources"));
    table.set("source", packs.front()->head().at("sources[0].id"));
    for (const char* column : {"id", "maker", "title"})
        table.make("columns").push(Node::of_string(column));
    std::set<std::string> listed;
    for (const auto& pack : packs) {
        for (const Node& source : pack->head()["sources"].children) {
            if (!listed.insert(source["id"].text).second) continue;
            Node& row = table.make("rows").push(Node::array());
            for (const char* column : {"id", "maker", "title"}) row.push(source[column]);
        }
    }
    return DataTable(std::move(table));
}

/// Whether one of the keys starts with this one, or this one with it. Options could then make an
/// order code of either read as the other's.
bool overlaps(const std::set<std::string_view>& keys, std::string_view key) {
    const auto next = keys.lower_bound(key);
    if (next != keys.end() && next->starts_with(key)) return true;
    for (std::size_t size = 1; size < key.size(); ++size) {
        if (keys.contains(key.substr(0, size))) return true;
    }
    return false;
}

}  // namespace

Catalogue::Catalogue(Packs makers) : packs_(std::move(makers)) {
    std::stable_sort(packs_.begin(), packs_.end(),
                     [](const auto& a, const auto& b) { return a->rank() < b->rank(); });
    Packs all = packs_;
    all.insert(all.begin(), reference_pack());
    for (const auto& pack : all)
        tables_->insert(tables_->end(), pack->tables().begin(), pack->tables().end());
    tables_->push_back(sources_table(all));

    std::size_t count = 0;
    for (const auto& pack : packs_) {
        count += pack->parts().size();
        words_.brands.push_back(upper_case(pack->maker()));
        for (const Node& letters : pack->head()["numbers"]["letters_before_x"].children)
            words_.letters_before_x.push_back(letters.text);
    }
    parts_.reserve(count);
    for (std::size_t family = 0; family < family_names().size(); ++family) {
        for (const auto& pack : packs_) {
            std::copy_if(
                pack->parts().begin(), pack->parts().end(), std::back_inserter(parts_),
                [&](const Part& part) { return part.family == static_cast<Family>(family); });
        }
    }
    for (const Part& part : parts_) add_spellings(part, words_, spellings_);
    mark_shadowed_parts();
}

Catalogue::Catalogue(const Catalogue& base, std::vector<Part> parts)
    : packs_(base.packs_), tables_(base.tables_), words_(base.words_), parts_(std::move(parts)) {
    for (const Part& part : parts_) add_spellings(part, words_, spellings_);
}

void Catalogue::mark_shadowed_parts() {
    std::set<std::string_view> taken;
    for (const auto& pack : packs_) {
        std::vector<std::string_view> own;
        for (const Spelling& spelling : spellings_) {
            if (spelling.part->pack != pack.get()) continue;
            own.push_back(spelling.key);
            if (overlaps(taken, spelling.key))
                parts_[static_cast<std::size_t>(spelling.part - parts_.data())].shadowed = true;
        }
        if (pack != packs_.back()) taken.insert(own.begin(), own.end());
    }
}

const DataTable& Catalogue::table(std::string_view id) const {
    // A pack's own, which is the one that the rows of its parts point to.
    for (const auto& pack : packs_) {
        if (const DataTable* found = pack->table(id)) return *found;
    }
    for (const DataTable& candidate : *tables_) {
        if (candidate.id() == id) return candidate;
    }
    throw std::logic_error("the catalogue lacks the table " + std::string(id));
}

const Part* Catalogue::find(std::string_view designation) const {
    for (const Part& part : parts_) {
        if (part.designation == designation) return &part;
    }
    return nullptr;
}

const Catalogue& builtin_catalogue() {
    static const Catalogue catalogue(builtin_packs());
    return catalogue;
}

}  // namespace raceway
