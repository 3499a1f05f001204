#include "analyses/select/forms.hpp"

#include <algorithm>

#include "bearing/kind.hpp"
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
    // The one table of a user's own parts may mix kinds.
    if (part.pack && table_ == &part.row.table()) return;
    table_ = part.pack ? &part.row.table() : nullptr;
    const Kind& kind = kind_of(part);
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

void FormList::add_classes(Variant form) {
    if (form.preload) {  // as built
        if (is_wanted(scope_.preload_classes, form.preload->code)) forms_.push_back(form);
    } else if (!form.arrangement->rows.opposed() || form.part->preloads.empty()) {
        if (scope_.preload_classes.empty()) forms_.push_back(form);
    } else {
        for (const PreloadClass& preload : form.part->preloads) {
            form.preload = &preload;
            if (is_wanted(scope_.preload_classes, preload.code)) forms_.push_back(form);
        }
    }
}

std::span<const Variant> FormList::of(const Part& part) {
    forms_.clear();
    turn_to_table_of(part);
    if (!family_wanted_) return {};
    Variant form = standard_variant(part);
    if (kind_of(part).sets != Sets::matched || part.traits.housed) {
        if (is_wanted(scope_, *form.arrangement)) add_classes(form);
        return forms_;
    }
    for (const Arrangement* set : sets_to_try_) {
        form.arrangement = set;
        add_classes(form);
    }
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
