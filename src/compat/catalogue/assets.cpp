#include "compat/catalogue/assets.hpp"

#include <algorithm>
#include <stdexcept>

#include "catalogue/catalogue.hpp"
#include "catalogue/packed_tables.hpp"

namespace raceway {
namespace {

/// Release 0.1 had a bare list of tables on the first line, and tabs only between cells.
std::string as_packed_today(std::string_view released) {
    const std::size_t end = std::min(released.find('\n'), released.size());
    std::string text =
        "raceway-pack 1\n{\"tables\":" + std::string(released.substr(0, end)) + "}\n";
    if (end == released.size()) return text;
    for (const char c : released.substr(end + 1)) text += c == '\n' ? "\t\n" : std::string(1, c);
    return text + "\t\n";
}

/// Each built-in pack, with those of the tables that cite one of its sources as its only ones.
Packs packs_with_tables(std::span<const Asset> files) {
    std::vector<Node> tables;
    for (const Asset& file : files) {
        for (Node& table : unpack_tables(file)) tables.push_back(std::move(table));
    }
    Packs packs;
    for (const auto& builtin : builtin_packs()) {
        Node definition = builtin->head();
        const std::vector<Node>& sources = builtin->head()["sources"].children;
        for (const Node& table : tables) {
            const bool cites = std::any_of(sources.begin(), sources.end(), [&](const Node& source) {
                return source["id"].text == table["source"].text;
            });
            if (!cites || reference_pack()->table(table["id"].text)) continue;
            Node& own = definition.make("tables").push(table);
            if (const DataTable* known = builtin->table(table["id"].text); known && !own.find("by"))
                own.set("by", Node::of_string(known->banded_by()));
        }
        packs.push_back(std::make_shared<const Pack>(std::move(definition)));
    }
    return packs;
}

}  // namespace

std::vector<Node> unpack_tables(const Asset& packed) {
    const bool released = packed.bytes.starts_with('[');
    auto pack = released ? unpack(as_packed_today(packed.bytes)) : unpack(packed.bytes);
    if (!pack) throw std::logic_error(std::string(packed.name) + " is damaged");
    return std::move(pack->make("tables").children);
}

Catalogue::Catalogue(std::span<const Asset> files) : Catalogue(packs_with_tables(files)) {}

}  // namespace raceway
