#pragma once

#include <cstdint>
#include <map>
#include <set>

#include "catalogue/index.hpp"

namespace raceway::ui {

using MakerNames = std::set<std::string>;

/// How the packs that a case waits for are getting on.
struct PackStatus {
    bool failed = false;
    Text text;            ///< names the makers
    double progress = 0;  ///< from 0 to 1
};

/// The makers' packs that are at hand, and those that are still to be fetched.
class PackShelf {
public:
    /// Has the packs that are compiled in, and lacks none.
    PackShelf() = default;
    /// Lacks every pack of the index.
    explicit PackShelf(std::unique_ptr<const CatalogueIndex> index);

    /// Of the packs at hand. It is replaced when one arrives.
    [[nodiscard]] const Catalogue& catalogue() const;
    /// Every part, to list or complete but never to calculate with.
    [[nodiscard]] const Catalogue& listing() const;

    [[nodiscard]] bool is_whole() const { return missing().empty(); }
    [[nodiscard]] MakerNames missing() const;
    /// Those of CatalogueIndex::makers_of that are missing.
    [[nodiscard]] MakerNames missing_for(std::string_view designation) const;
    /// The maker and its rivals, as far as they are missing.
    [[nodiscard]] MakerNames missing_for_maker(const std::string& maker) const;
    /// `wanted` must not be empty.
    [[nodiscard]] PackStatus status(const MakerNames& wanted) const;

    /// The files to fetch for these makers, which from now on count as on their way.
    [[nodiscard]] std::vector<std::string> order(const MakerNames& wanted);
    void set_received(std::string_view file, std::size_t bytes);
    /// Takes a file, or no bytes if it could not be fetched. False unless it was the sound pack.
    bool receive(std::string_view file, std::string_view bytes);
    /// Lets the packs that failed be ordered again.
    void forget_failures();

private:
    enum class Delivery : std::uint8_t { not_ordered, on_its_way, lost, damaged, arrived };

    struct Place {
        const CatalogueIndex::Maker* maker = nullptr;
        Delivery delivery = Delivery::not_ordered;
        std::size_t received_bytes = 0;
        std::shared_ptr<const Pack> pack;
    };

    [[nodiscard]] MakerNames missing_among(const std::vector<std::string>& makers) const;
    [[nodiscard]] Place* place_of(std::string_view file);
    void rebuild();

    std::unique_ptr<const CatalogueIndex> index_;
    std::map<std::string, Place> places_;  ///< by maker
    std::unique_ptr<const Catalogue> catalogue_;
};

}  // namespace raceway::ui
