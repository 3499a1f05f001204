#include "catalogue/index.hpp"

#include <algorithm>

#include "base/json.hpp"
#include "base/spelling.hpp"

namespace raceway {
namespace {

/// The pieces that each end in the mark.
std::vector<std::string_view> pieces_ending_in(char mark, std::string_view text) {
    std::vector<std::string_view> pieces;
    for (std::size_t end = text.find(mark); end != std::string_view::npos; end = text.find(mark)) {
        pieces.push_back(text.substr(0, end));
        text.remove_prefix(end + 1);
    }
    return pieces;
}

bool starts_with_a_key(std::string_view typed, const std::vector<std::string_view>& sorted_keys) {
    for (std::size_t size = 1; size <= typed.size(); ++size) {
        if (std::binary_search(sorted_keys.begin(), sorted_keys.end(), typed.substr(0, size)))
            return true;
    }
    return false;
}

}  // namespace

std::unique_ptr<const CatalogueIndex> CatalogueIndex::read(std::string text) {
    auto index = std::make_unique<CatalogueIndex>();
    index->text_ = std::move(text);
    const std::vector<std::string_view> lines = pieces_ending_in('\n', index->text_);
    if (lines.empty()) return nullptr;
    const ParsedJson head = parse_json(lines.front());
    const std::vector<Node>& entries = head.root["makers"].children;
    if (entries.empty() || lines.size() != 1 + 2 * entries.size()) return nullptr;

    Packs placeholders;
    for (std::size_t i = 0; i < entries.size(); ++i) {
        const Node& entry = entries[i];
        Maker maker{.name = entry["head"]["maker"].text,
                    .file = entry["file"].text,
                    .bytes = static_cast<std::size_t>(entry["bytes"].number),
                    .placeholder = std::make_shared<const Pack>(entry["head"]),
                    .keys = pieces_ending_in(' ', lines[1 + 2 * i]),
                    .tables = lines[2 + 2 * i]};
        for (const Node& rival : entry["rivals"].children) maker.rivals.push_back(rival.text);
        placeholders.push_back(maker.placeholder);
        index->makers_.push_back(std::move(maker));
    }
    index->words_ = Catalogue(std::move(placeholders)).words();
    return index;
}

std::vector<std::string> CatalogueIndex::makers_of(std::string_view designation) const {
    const TypedCode typed = read_typed_code(designation, words_);
    std::vector<std::string> names;
    for (const Maker& maker : makers_) {
        if (upper_case(maker.name) == typed.brand || starts_with_a_key(typed.key, maker.keys))
            names.insert(names.end(), maker.rivals.begin(), maker.rivals.end());
    }
    std::sort(names.begin(), names.end());
    names.erase(std::unique(names.begin(), names.end()), names.end());
    return names;
}

const Catalogue& CatalogueIndex::listing() const {
    if (listing_) return *listing_;
    Packs outlines;
    for (const Maker& maker : makers_) {
        Node definition = maker.placeholder->head();
        definition.set("tables", parse_json(maker.tables).root);
        outlines.push_back(std::make_shared<const Pack>(std::move(definition)));
    }
    const Catalogue outlined(std::move(outlines));
    // Which part hides which depends on ways to write them that only the packs know.
    std::vector<Part> parts = outlined.parts();
    for (Part& part : parts) part.shadowed = part.row.figure("shadowed").has_value();
    listing_ = std::make_unique<const Catalogue>(outlined, std::move(parts));
    return *listing_;
}

}  // namespace raceway
