// The index of some packs, as the build writes it.
#include <algorithm>
#include <map>
#include <set>

#include "base/json.hpp"
#include "base/spelling.hpp"
#include "catalogue/index.hpp"

namespace raceway {
namespace {

using CodeKeys = std::set<std::string>;

/// What a completion, a filter and a list of several families show of any part that has them.
constexpr std::string_view indexed_columns =
    "designation series bore_mm outside_mm width_mm height_mm length_mm thread C_kN C_N C0_kN "
    "mass_kg";

bool extends_a_key(const CodeKeys& longer, const CodeKeys& shorter) {
    return std::any_of(shorter.begin(), shorter.end(), [&](const std::string& key) {
        const auto next = longer.lower_bound(key);
        return next != longer.end() && next->starts_with(key);
    });
}

/// See CatalogueIndex::Maker::rivals.
Node rivals_of(const std::string& maker, const std::map<std::string, CodeKeys>& keys) {
    std::vector<std::string> found{maker};
    for (std::size_t i = 0; i < found.size(); ++i) {
        const CodeKeys& own = keys.at(found[i]);
        for (const auto& [other, theirs] : keys) {
            if (std::count(found.begin(), found.end(), other) == 0 &&
                (extends_a_key(own, theirs) || extends_a_key(theirs, own)))
                found.push_back(other);
        }
    }
    Node names = Node::array();
    for (const std::string& name : found) names.push(Node::of_string(name));
    return names;
}

/// What can be used without the pack's tables and facts.
Node placeholder_head(const Pack& pack) {
    Node head;
    for (const char* name : {"maker", "rank", "sources"}) {
        if (const Node* given = pack.head().find(name)) head.set(name, *given);
    }
    for (const char* name : {"letters_before_x", "printed_codes", "successions"}) {
        if (const Node* given = pack.head()["numbers"].find(name))
            head.make("numbers").set(name, *given);
    }
    return head;
}

/// The parts are those of one dimension table.
Node outline_table(const std::vector<const Part*>& parts, std::string_view listed_columns) {
    const DataTable& whole = parts.front()->row.table();
    std::vector<std::string> columns;
    for (const std::string& name :
         split(std::string(indexed_columns).append(" ").append(listed_columns))) {
        if ((whole.column(name) || whole.common(name).exists()) &&
            std::count(columns.begin(), columns.end(), name) == 0)
            columns.push_back(name);
    }
    Node table;
    table.set("id", Node::of_string(whole.id()));
    table.set("family", Node::of_string(whole.family()));
    for (const std::string& name : columns) table.make("columns").push(Node::of_string(name));
    table.make("columns").push(Node::of_string("shadowed"));
    for (const Part* part : parts) {
        Node& row = table.make("rows").push(Node::array());
        for (const std::string& name : columns) row.push(part->row.cell(name));
        row.push(part->shadowed ? Node::of_number(1) : Node{});
    }
    // A list says only that a part has remarks.
    std::set<std::string> remarked;
    for (const Remark& remark : whole.remarks()) remarked.insert(remark.row);
    for (const std::string& designation : remarked) {
        Node& flag = table.make("flags").push({});
        flag.set("row", Node::of_string(designation));
        flag.set("column", Node::of_string("designation"));
    }
    return table;
}

Node outline_tables(const Catalogue& catalogue, const Pack& pack,
                    std::string_view (*listed_columns)(Family)) {
    std::map<const DataTable*, std::vector<const Part*>> parts;
    for (const Part& part : catalogue.parts()) parts[&part.row.table()].push_back(&part);
    Node tables = Node::array();
    for (const DataTable& table : pack.tables()) {
        const std::vector<const Part*>& own = parts[&table];
        if (!own.empty()) tables.push(outline_table(own, listed_columns(own.front()->family)));
    }
    return tables;
}

}  // namespace

std::string write_index(const std::vector<PackFile>& files,
                        std::string_view (*listed_columns)(Family),
                        std::string_view first_designation) {
    Packs packs;
    std::map<std::string, const PackFile*> file_of;
    std::map<std::string, CodeKeys> keys;
    for (const PackFile& file : files) {
        packs.push_back(file.pack);
        file_of[file.pack->maker()] = &file;
        keys[file.pack->maker()] = {};
    }
    const Catalogue catalogue(std::move(packs));
    for (const Spelling& spelling : catalogue.spellings())
        keys[spelling.part->maker].insert(spelling.key);

    Node head;
    std::string lines;
    for (const auto& pack : catalogue.packs()) {
        const PackFile& file = *file_of[pack->maker()];
        Node& entry = head.make("makers").push({});
        entry.set("file", Node::of_string(file.name));
        entry.set("bytes", Node::of_number(static_cast<double>(file.bytes)));
        entry.set("rivals", rivals_of(pack->maker(), keys));
        entry.set("head", placeholder_head(*pack));
        for (const std::string& key : keys[pack->maker()]) lines.append(key).append(" ");
        lines += "\n" + write_json(outline_tables(catalogue, *pack, listed_columns)) + "\n";
    }
    Node& first = head.set("first", Node::array());
    if (const Part* part = catalogue.find(first_designation)) {
        const Node rivals = rivals_of(part->maker, keys);
        for (const Node& rival : rivals.children)
            first.push(Node::of_string(file_of[rival.text]->name));
    }
    return write_json(head) + "\n" + lines;
}

}  // namespace raceway
