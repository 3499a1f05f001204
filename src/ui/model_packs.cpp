// Which makers' packs a case needs, and what happens when one arrives. A case is calculated only
// once the packs at hand give the result that the whole catalogue would.
#include <algorithm>

#include "base/spelling.hpp"
#include "catalogue/designation.hpp"
#include "ui/model.hpp"

namespace raceway::ui {
namespace {

/// These use no maker's data but that of the bearings or the template that their inputs name. Any
/// other analysis may look across makers, as a search and a look-up do, and is given them all.
constexpr std::string_view analyses_of_named_parts =
    "rating contact system preload running_preload preload_check clearance fit_search "
    "taper_spacer fit mounting grease running_in frequencies symptoms spindle";

bool looks_across_makers(const Analysis& analysis) {
    const std::vector<std::string> names = split(analyses_of_named_parts);
    return std::count(names.begin(), names.end(), analysis.name) == 0;
}

/// `given` is an object of those fields, or a list of such objects.
void collect_bearings(const Fields& fields, const Node& given, std::vector<const Node*>& found) {
    for (const Node& member : given.children) {
        if (given.is(Node::Kind::array)) {
            collect_bearings(fields, member, found);
        } else if (const Field* field = find_field(fields, member.key)) {
            if (field->kind == Field::Kind::bearing) found.push_back(&member);
            if (!field->members.empty()) collect_bearings(field->members, member, found);
        }
    }
}

/// An unknown number has near matches from every maker, and a user's own part may be given any
/// maker's advice, as on a mounting sheet.
MakerNames missing_for_bearing(const PackShelf& shelf, const Catalogue& offered,
                               const Node& given) {
    if (given.is(Node::Kind::object)) return shelf.missing();
    MakerNames missing = shelf.missing_for(given.text);
    if (!missing.empty() || given.text.empty()) return missing;
    const Part* part = decode(offered, given.text).bearing.part;
    return part && part->pack ? missing : shelf.missing();
}

MakerNames missing_for_template(const PackShelf& shelf, const Node& given) {
    const Row layout = reference_table("spindle_templates").row(given["arrangement"].text);
    return layout ? shelf.missing_for_maker(layout.text("maker")) : shelf.missing();
}

}  // namespace

void Model::use_index(std::unique_ptr<const CatalogueIndex> index) {
    shelf_ = PackShelf(std::move(index));
    rebuild_catalogue();
}

MakerNames Model::missing_for_case(const Node& inputs) const {
    if (is_held()) return held_for_;
    if (shelf_.is_whole() || looks_across_makers(analysis())) return shelf_.missing();
    MakerNames missing;
    if (state_.is_unfinished()) missing = shelf_.missing_for(state_.draft["bearing"].text);
    if (const Node* given = inputs.find("template"))
        missing.merge(missing_for_template(shelf_, *given));
    std::vector<const Node*> bearings;
    collect_bearings(analysis().fields, inputs, bearings);
    for (const Node* given : bearings)
        missing.merge(missing_for_bearing(shelf_, catalogue(), *given));
    return missing;
}

bool Model::can_read_bearing() const {
    return held_for_.empty() && shelf_.missing_for(state_.draft["bearing"].text).empty();
}

bool Model::hold_for_names_of(const Node& parts) {
    for (const Node& part : parts.children)
        held_for_.merge(shelf_.missing_for(part["designation"].text));
    stale_ = stale_ || is_held();
    return is_held();
}

bool Model::receive_pack(std::string_view file, std::string_view bytes) {
    if (!shelf_.receive(file, bytes)) return false;
    const MakerNames missing = shelf_.missing();
    std::erase_if(held_for_, [&](const std::string& name) { return !missing.contains(name); });
    rebuild_catalogue();
    return true;
}

void Model::finish_case() {
    if (!state_.is_unfinished() || !can_read_bearing()) return;
    if (std::exchange(state_.awaits_duty, false)) suit_duty_to_bearing();
    if (std::exchange(state_.awaits_furnishing, false)) furnish_page(true);
    stale_ = true;
}

}  // namespace raceway::ui
