#pragma once

#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "catalogue/catalogue.hpp"

namespace raceway {

/// What a program knows of the makers before it has their packs: enough to list and complete their
/// parts, and to tell whose pack a designation needs. Nothing is ever calculated from it.
///
/// Its first line is JSON: "makers", and "first", the files that the first screen needs. Two lines
/// follow for each maker: the keys that its order codes start with, sorted, and its dimension
/// tables cut down to a few columns. The tables are read only when a list is asked for.
class CatalogueIndex {
public:
    struct Maker {
        std::string name;
        std::string file;       ///< of its pack
        std::size_t bytes = 0;  ///< of that file
        /// Itself, and the makers whose numbers could be taken for its own, or for theirs in turn.
        /// Its parts are read and named rightly only together with these.
        std::vector<std::string> rivals;
        /// Has no parts, and keeps the maker's name known to a catalogue that lacks its pack.
        std::shared_ptr<const Pack> placeholder;
        std::vector<std::string_view> keys;
        std::string_view tables;
    };

    /// Null if the text is damaged or cut short.
    [[nodiscard]] static std::unique_ptr<const CatalogueIndex> read(std::string text);

    CatalogueIndex() = default;
    CatalogueIndex(const CatalogueIndex&) = delete;
    CatalogueIndex& operator=(const CatalogueIndex&) = delete;

    /// By their rank.
    [[nodiscard]] const std::vector<Maker>& makers() const { return makers_; }
    /// The makers that the designation names or starts with a number of, and their rivals. With
    /// their packs it reads as in the whole catalogue, but for the near matches of an unknown part.
    [[nodiscard]] std::vector<std::string> makers_of(std::string_view designation) const;
    /// Every part, with its listed figures alone and without order codes. Made on first use.
    [[nodiscard]] const Catalogue& listing() const;

private:
    std::string text_;  ///< which the makers point into
    std::vector<Maker> makers_;
    CodeWords words_;
    mutable std::unique_ptr<const Catalogue> listing_;
};

struct PackFile {
    std::string name;
    std::size_t bytes = 0;
    std::shared_ptr<const Pack> pack;
};

/// `listed_columns` names those that a list of one family's parts shows. The first screen is that
/// of `first_designation`.
[[nodiscard]] std::string write_index(const std::vector<PackFile>& files,
                                      std::string_view (*listed_columns)(Family),
                                      std::string_view first_designation);

}  // namespace raceway
