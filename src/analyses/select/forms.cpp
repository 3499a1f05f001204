#include "analyses/select/forms.hpp"

#include <algorithm>

#include "catalogue/orderable_sets.hpp"

namespace raceway {
namespace {

bool is_wanted(const std::vector<std::string>& wanted, std::string_view name) {
    return wanted.empty() || std::find(wanted.begin(), wanted.end(), name) != wanted.end();
}

bool is_wanted(const Scope& scope, const Arrangement& set) {
    return is_wanted(scope.arrangements, set.code.empty() ? "single" : set.code);
}

/// Spindle bearings go back to back, with at most two rows a side. Ball screw supports go face to
/// face, and not in tandem.
bool is_usual_set(const Arrangement& set, const Kind& kind) {
    if (kind.usually_face_to_face) return set.face_to_face || set.rows.all() == 1;
    return !set.face_to_face && set.rows.loaded <= 2;
}

}  // namespace

void FormList::turn_to_table_of(const Part& part) {
    // A user's own parts differ only by their kind.
    const DataTable* table = part.pack ? &part.row.table() : nullptr;
    if (kind_ && kind_->family == part.family && table_ == table) return;
    const Kind& kind = kind_of(part);
    table_ = table;
    kind_ = &kind;
    family_wanted_ = is_wanted(scope_.families, family_name(part.family));
    orderable_.clear();
    if (kind.sets != Sets::none) orderable_ = orderable_sets(part);
    sets_to_try_.clear();
    if (kind.sets != Sets::matched) return;
    for (const Arrangement* set : orderable_) {
        if (scope_.arrangements.empty() ? is_usual_set(*set, kind) : is_wanted(scope_, *set))
            sets_to_try_.push_back(set);
    }
}

void FormList::add_classes(const Arrangement* set) {
    const std::vector<std::string>& wanted = scope_.preload_classes;
    Variant form = standard_;
    form.arrangement = set;
    if (form.preload) {  // as built
        if (is_wanted(wanted, form.preload->code)) forms_.push_back(form);
    } else if (!set->rows.opposed() || form.part->preloads.empty()) {
        if (wanted.empty()) forms_.push_back(form);
    } else {
        for (const PreloadClass& preload : form.part->preloads) {
            form.preload = &preload;
            if (wanted.empty() || is_wanted(wanted, preload.code)) forms_.push_back(form);
        }
    }
}

std::span<const Arrangement* const> FormList::wanted_sets() const {
    if (kind_->sets == Sets::matched && !standard_.part->traits.housed) return sets_to_try_;
    if (!is_wanted(scope_, *standard_.arrangement)) return {};
    return {&standard_.arrangement, 1};
}

std::span<const Arrangement* const> FormList::sets_of(const Part& part) {
    turn_to_table_of(part);
    if (!family_wanted_) return {};
    standard_ = standard_variant(part);
    const std::span<const Arrangement* const> sets = wanted_sets();
    // Only a choice of preload classes can leave a set without a form.
    if (scope_.preload_classes.empty()) return sets;
    const auto has_form = [&](const Arrangement* set) { return !in_set(set).empty(); };
    if (std::none_of(sets.begin(), sets.end(), has_form)) return {};
    return sets;
}

std::span<const Variant> FormList::in_set(const Arrangement* set) {
    forms_.clear();
    add_classes(set);
    return forms_;
}

std::span<const Variant> FormList::of(const Part& part) {
    const std::span<const Arrangement* const> sets = sets_of(part);
    forms_.clear();
    for (const Arrangement* set : sets) add_classes(set);
    return forms_;
}

std::string FormList::designation(const Variant& form) {
    const Part& part = *form.part;
    std::string text = unique_designation(part);
    // A housed unit's number says its arrangement and stands for its preload.
    if (form.arrangement->code.empty() || part.traits.housed) return text;
    turn_to_table_of(part);
    const bool named =
        std::find(orderable_.begin(), orderable_.end(), form.arrangement) != orderable_.end();
    if (named && !form.is_one_piece()) text += form.arrangement->code;
    if (form.preload) text += form.preload->code;
    return text;
}

}  // namespace raceway
