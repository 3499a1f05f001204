#include "ui/pack_shelf.hpp"

#include <algorithm>
#include <cmath>

namespace raceway::ui {

PackShelf::PackShelf(std::unique_ptr<const CatalogueIndex> index) : index_(std::move(index)) {
    for (const CatalogueIndex::Maker& maker : index_->makers()) places_[maker.name] = {&maker};
    rebuild();
}

const Catalogue& PackShelf::catalogue() const { return index_ ? *catalogue_ : builtin_catalogue(); }

const Catalogue& PackShelf::listing() const { return is_whole() ? catalogue() : index_->listing(); }

void PackShelf::rebuild() {
    const auto is_here = [&](const std::string& name) { return places_.at(name).pack != nullptr; };
    Packs packs;
    for (const CatalogueIndex::Maker& maker : index_->makers()) {
        const bool usable = std::all_of(maker.rivals.begin(), maker.rivals.end(), is_here);
        packs.push_back(usable ? places_.at(maker.name).pack : maker.placeholder);
    }
    catalogue_ = std::make_unique<const Catalogue>(std::move(packs));
}

MakerNames PackShelf::missing() const {
    MakerNames names;
    for (const auto& [name, place] : places_) {
        if (!place.pack) names.insert(name);
    }
    return names;
}

MakerNames PackShelf::missing_among(const std::vector<std::string>& makers) const {
    MakerNames names;
    for (const std::string& name : makers) {
        if (!places_.at(name).pack) names.insert(name);
    }
    return names;
}

MakerNames PackShelf::missing_for(std::string_view designation) const {
    return is_whole() ? MakerNames{} : missing_among(index_->makers_of(designation));
}

MakerNames PackShelf::missing_for_maker(const std::string& maker) const {
    const auto found = places_.find(maker);
    return found == places_.end() ? MakerNames{} : missing_among(found->second.maker->rivals);
}

PackStatus PackShelf::status(const MakerNames& wanted) const {
    std::vector<std::string> lost;
    std::vector<std::string> damaged;
    double bytes = 0;
    double received_bytes = 0;
    for (const std::string& name : wanted) {
        const Place& place = places_.at(name);
        if (place.delivery == Delivery::lost) lost.push_back(name);
        if (place.delivery == Delivery::damaged) damaged.push_back(name);
        bytes += static_cast<double>(place.maker->bytes);
        received_bytes += static_cast<double>(std::min(place.received_bytes, place.maker->bytes));
    }
    if (!lost.empty()) return {true, message("browser.pack_lost", {literal_list(lost)})};
    if (!damaged.empty()) return {true, message("browser.pack_damaged", {literal_list(damaged)})};
    const double progress = received_bytes / std::max(bytes, 1.0);
    const std::vector<std::string> names(wanted.begin(), wanted.end());
    return {false,
            message("browser.pack_on_its_way",
                    {literal_list(names), exact(std::floor(100 * progress), Unit::percent)}),
            progress};
}

std::vector<std::string> PackShelf::order(const MakerNames& wanted) {
    std::vector<std::string> files;
    for (const std::string& name : wanted) {
        Place& place = places_.at(name);
        if (place.delivery != Delivery::not_ordered) continue;
        place.delivery = Delivery::on_its_way;
        files.push_back(place.maker->file);
    }
    return files;
}

PackShelf::Place* PackShelf::place_of(std::string_view file) {
    for (auto& [name, place] : places_) {
        if (place.maker->file == file) return &place;
    }
    return nullptr;
}

void PackShelf::set_received(std::string_view file, std::size_t bytes) {
    if (Place* place = place_of(file)) place->received_bytes = bytes;
}

bool PackShelf::receive(std::string_view file, std::string_view bytes) {
    Place* place = place_of(file);
    if (!place) return false;
    const LoadedPack loaded = bytes.size() == place->maker->bytes ? load_pack(bytes) : LoadedPack{};
    if (!loaded.pack || loaded.pack->maker() != place->maker->name) {
        place->delivery = bytes.empty() ? Delivery::lost : Delivery::damaged;
        return false;
    }
    place->delivery = Delivery::arrived;
    place->pack = loaded.pack;
    rebuild();
    return true;
}

void PackShelf::forget_failures() {
    for (auto& [name, place] : places_) {
        if (place.delivery != Delivery::lost && place.delivery != Delivery::damaged) continue;
        place.delivery = Delivery::not_ordered;
        place.received_bytes = 0;
    }
}

}  // namespace raceway::ui
