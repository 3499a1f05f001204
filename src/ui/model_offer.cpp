// What a page's host has chosen: the settings, and the families on offer.
#include <algorithm>

#include "cases/case.hpp"
#include "catalogue/designation.hpp"
#include "io/own_parts.hpp"
#include "ui/model.hpp"

namespace raceway::ui {
namespace {

bool names_only_parts_of(const Catalogue& catalogue, const Node& node) {
    if (node.key == "bearing" && node.is(Node::Kind::string))
        return decode(catalogue, node.text).ok();
    return std::all_of(node.children.begin(), node.children.end(),
                       [&](const Node& child) { return names_only_parts_of(catalogue, child); });
}

}  // namespace

bool Model::set_setting(std::string_view name, std::string_view value) {
    if (!settings_.set(name, value)) return false;
    // The present language stays until the messages of the chosen one are there.
    const Locale chosen(has_messages(settings_.language) ? settings_.language : locale_.language(),
                        settings_.units);
    stale_ = stale_ || chosen.language() != locale_.language() || chosen.units() != locale_.units();
    locale_ = chosen;
    return true;
}

bool Model::offers(std::string_view family) const {
    return families_.empty() || std::any_of(families_.begin(), families_.end(),
                                            [&](Family own) { return family_name(own) == family; });
}

bool Model::offers(const Page& page) const {
    return page.families.empty() ||
           std::any_of(page.families.begin(), page.families.end(),
                       [&](Family family) { return offers(family_name(family)); });
}

bool Model::offers(const Task& task) const {
    return std::any_of(task.pages.begin(), task.pages.end(),
                       [&](const Page& page) { return offers(page); });
}

bool Model::offers_example(std::string_view name) const { return !hidden_examples_.contains(name); }

std::shared_ptr<const Catalogue> Model::offer_of(const Catalogue& whole) const {
    if (families_.empty() && parts_.children.empty()) return nullptr;
    std::vector<Part> kept = whole.parts();
    std::erase_if(kept, [&](const Part& part) { return !offers(family_name(part.family)); });
    return with_parts(whole, std::move(kept), parts_);
}

const Catalogue& Model::listing() const {
    if (shelf_.is_whole()) return catalogue();
    if (!offered_listing_) offered_listing_ = offer_of(shelf_.listing());
    return offered_listing_ ? *offered_listing_ : shelf_.listing();
}

void Model::rebuild_catalogue() {
    // These point into the catalogue that is replaced.
    bearing_ = {};
    result_ = {};
    calculation_.reset();
    offered_listing_.reset();
    offered_ = offer_of(shelf_.catalogue());
    stale_ = true;
}

void Model::set_parts(Node parts) {
    if (parts == parts_) return;
    parts_ = std::move(parts);
    rebuild_catalogue();
}

void Model::offer(std::vector<Family> families) {
    if (families == families_) return;
    families_ = std::move(families);
    rebuild_catalogue();
    hidden_examples_.clear();
    for (const Task& task : tasks()) {
        for (const Page& page : task.pages) {
            for (const std::string_view name : page.examples) {
                if (!names_only_parts_of(listing(), example_case(name)))
                    hidden_examples_.insert(name);
            }
        }
    }
    if (!offers(*state_.page)) show("check");
    if (state_.touched || decode(listing(), state_.draft["bearing"].text).ok()) return;
    const std::vector<Part>& offered = listing().parts();
    set_bearing(unique_designation(offered[offered.size() / 8]));
}

}  // namespace raceway::ui
