#include "analyses/select/search.hpp"

#include <algorithm>

#include "catalogue/designation.hpp"

namespace raceway {
namespace {

constexpr std::size_t near_misses_kept = 5;

bool allows(const std::vector<std::string>& wanted, std::string_view name) {
    return wanted.empty() || std::find(wanted.begin(), wanted.end(), name) != wanted.end();
}

bool allows(const Scope& scope, const Arrangement& set) {
    return allows(scope.arrangements, set.code.empty() ? "single" : set.code);
}

/// Unless others are asked for: spindle bearings back to back, and ball screw supports face to
/// face.
std::vector<const Arrangement*> sets_to_try(const Scope& scope, bool face_to_face) {
    std::vector<const Arrangement*> sets;
    for (const Arrangement& set : arrangements()) {
        const bool usual = set.rows.opposed() ? set.face_to_face == face_to_face &&
                                                    (face_to_face || set.rows.loaded < 3)
                                              : set.rows.loaded <= (face_to_face ? 1 : 2);
        if (scope.arrangements.empty() ? usual : allows(scope, set)) sets.push_back(&set);
    }
    return sets;
}

// A shortfall adds up the logarithms of the missed ratios. Life counts by the load it stands for,
// a size counts more than a load, and what is simply lacking counts like a factor of three.
constexpr double lacking = 1.1;
constexpr double slightest = 1e-9;

double margin_shortfall(const Margins& margins, std::vector<Text>* reasons) {
    double sum = 0;
    for (const Margin& margin : margins) {
        if (margin.met) continue;
        const bool life =
            margin.criterion == Criterion::life || margin.criterion == Criterion::modified_life;
        sum +=
            slightest + (margin.has_ratio ? -(life ? 0.3 : 1) * std::log(margin.ratio) : lacking);
        if (margin.criterion == Criterion::load_kind) sum += 1000;
        if (reasons) reasons->push_back(describe(margin));
    }
    return sum;
}

struct Nearest {
    Variant variant;
    double shortfall;
};

struct SoFar {
    std::size_t parts = 0;
    Found found;
    std::vector<Nearest> nearest;
};

class Searcher {
public:
    Searcher(const Catalogue& catalogue, const Conditions& conditions,
             const Requirements& requirements, const Scope& scope, SoFar& so_far)
        : catalogue_(catalogue),
          conditions_(conditions),
          requirements_(requirements),
          scope_(scope),
          spindle_sets_(sets_to_try(scope, false)),
          support_sets_(sets_to_try(scope, true)),
          nearest_(so_far.nearest),
          found_(so_far.found) {
        found_.matches.reserve(catalogue.parts().size());
    }

    void consider(const Part& part) {
        list_variants(part);
        if (variants_.empty()) return;
        ++found_.searched;
        accuracy_ =
            scope_.accuracy_class > 0 ? accuracy_code(catalogue_, part, scope_.accuracy_class) : "";
        Nearest nearest{variants_.front(), unbounded};
        bool matched = false;
        int matched_flaw = 0;
        for (const Variant& variant : variants_) {
            const double outside = scope_shortfall(variant, nullptr);
            if (outside > 0 && (matched || outside >= worst_kept())) continue;
            const Assessment assessment = assess(variant, conditions_, requirements_);
            if (outside == 0 && assessment.margins.all_met()) {
                // One that needs a partner or lifts off stands only until a better one is found.
                const int flaw = assessment.needs_partner ? 2 : (assessment.lifts_off ? 1 : 0);
                if (matched && flaw >= matched_flaw) continue;
                if (matched) found_.matches.pop_back();
                found_.matches.push_back(make_candidate(variant, designation(variant), assessment));
                if (flaw == 0) return;
                matched = true;
                matched_flaw = flaw;
            } else if (found_.matches.empty()) {
                const double shortfall = outside + margin_shortfall(assessment.margins, nullptr);
                if (shortfall < nearest.shortfall) nearest = {variant, shortfall};
            }
        }
        if (nearest.shortfall < worst_kept()) keep(nearest);
    }

    Found finish() {
        std::vector<std::pair<double, std::size_t>> order;
        for (const Candidate& match : found_.matches)
            order.emplace_back(match.mass_kg, order.size());
        std::sort(order.begin(), order.end());
        Found sorted{found_.searched};
        sorted.matches.reserve(order.size());
        for (const auto& [mass_kg, index] : order)
            sorted.matches.push_back(std::move(found_.matches[index]));
        if (!sorted.matches.empty()) return sorted;
        for (const Nearest& nearest : nearest_) {
            const Variant& variant = nearest.variant;
            accuracy_ = scope_.accuracy_class > 0
                            ? accuracy_code(catalogue_, *variant.part, scope_.accuracy_class)
                            : "";
            const Assessment assessment = assess(variant, conditions_, requirements_);
            Miss& miss = sorted.misses.emplace_back(
                Miss{make_candidate(variant, designation(variant), assessment)});
            margin_shortfall(assessment.margins, &miss.reasons);
            scope_shortfall(variant, &miss.reasons);
        }
        return sorted;
    }

private:
    void add_classes(Variant variant) {
        const bool fixed = variant.preload != nullptr;
        if (fixed || !variant.arrangement->rows.opposed() || variant.part->preloads.empty()) {
            if (fixed ? allows(scope_.preload_classes, variant.preload->code)
                      : scope_.preload_classes.empty())
                variants_.push_back(variant);
            return;
        }
        for (const PreloadClass& preload : variant.part->preloads) {
            variant.preload = &preload;
            if (allows(scope_.preload_classes, preload.code)) variants_.push_back(variant);
        }
    }

    void list_variants(const Part& part) {
        variants_.clear();
        if (!allows(scope_.families, family_name(part.family))) return;
        Variant variant = standard_variant(part);
        const bool support = part.family == Family::ball_screw_support;
        if (variant.is_unit() || (!support && part.family != Family::angular_contact)) {
            if (allows(scope_, *variant.arrangement)) add_classes(variant);
            return;
        }
        for (const Arrangement* set : support ? support_sets_ : spindle_sets_) {
            variant.arrangement = set;
            add_classes(variant);
        }
    }

    [[nodiscard]] std::string designation(const Variant& variant) const {
        const Part& part = *variant.part;
        std::string text = part.designation;
        // A double-direction bearing and a support unit have their arrangement built in.
        const bool built_in = variant.is_unit() && part.contact_angle_deg > 45;
        if (!built_in) text += variant.arrangement->code;
        if (variant.preload && !standard_variant(part).preload) text += variant.preload->code;
        return text.append(accuracy_.value_or(""));
    }

    double scope_shortfall(const Variant& variant, std::vector<Text>* reasons) const {
        const Part& part = *variant.part;
        double sum = 0;
        const auto lacks = [&](Text why) {
            sum += lacking;
            if (reasons) reasons->push_back(std::move(why));
        };
        const std::array sizes_mm{part.bore_mm, part.outside_mm, variant.width_mm()};
        for (std::size_t i = 0; i < sizes_mm.size(); ++i) {
            const double size_mm = sizes_mm[i];
            const SizeBound& bound = scope_.sizes[i];
            if (size_mm > 0 ? size_mm >= bound.min_mm && size_mm <= bound.max_mm
                            : bound.min_mm == 0 && std::isinf(bound.max_mm))
                continue;
            const double limit_mm = std::clamp(size_mm, bound.min_mm, bound.max_mm);
            sum += slightest +
                   (size_mm > 0 ? 2 * std::abs(std::log(size_mm / std::max(limit_mm, slightest)))
                                : lacking);
            if (!reasons) continue;
            const char* key = size_mm < limit_mm ? "miss.too_small" : "miss.too_large";
            reasons->push_back(message(size_mm > 0 ? key : "miss.no_size",
                                       {message(std::string("value.") + size_names.at(i)),
                                        exact(size_mm, Unit::mm), exact(limit_mm, Unit::mm)}));
        }
        if (scope_.mounting_holes && !has_mounting_holes(part))
            lacks(reasons ? message("miss.no_holes") : Text{});
        if (!accuracy_)
            lacks(reasons ? message("miss.accuracy", {exact(scope_.accuracy_class)}) : Text{});
        return sum;
    }

    [[nodiscard]] static bool has_mounting_holes(const Part& part) {
        return part.family == Family::crossed_roller_table || part.series == "RU" ||
               part.series == "WBK";
    }

    /// The shortfall to beat for a place among the near misses.
    [[nodiscard]] double worst_kept() const {
        if (!found_.matches.empty()) return 0;
        return nearest_.size() < near_misses_kept ? unbounded : nearest_.back().shortfall;
    }

    void keep(const Nearest& miss) {
        nearest_.insert(
            std::find_if(nearest_.begin(), nearest_.end(),
                         [&](const Nearest& kept) { return miss.shortfall < kept.shortfall; }),
            miss);
        if (nearest_.size() > near_misses_kept) nearest_.pop_back();
    }

    const Catalogue& catalogue_;
    const Conditions& conditions_;
    const Requirements& requirements_;
    const Scope& scope_;
    std::vector<const Arrangement*> spindle_sets_;
    std::vector<const Arrangement*> support_sets_;
    std::vector<Variant> variants_;        ///< of the part in hand
    std::optional<std::string> accuracy_;  ///< its code for the class required
    std::vector<Nearest>& nearest_;
    Found& found_;
};

}  // namespace

Text Candidate::mass() const {
    const Part& part = *variant.part;
    if (part.mass_kg > 0 && !part.mass_derived) return exact(mass_kg, Unit::kg);
    Text estimate = quantity(mass_kg, Unit::kg, 2);
    estimate.estimated = true;
    return estimate;
}

Candidate make_candidate(const Variant& variant, std::string designation,
                         const Assessment& assessment) {
    Candidate candidate{variant,          std::move(designation), variant.mass_kg(),
                        assessment.L10_h, assessment.Lnm_h,       assessment.fs};
    if (const Margin* speed = assessment.margins.find(Criterion::speed))
        candidate.speed_margin = speed->ratio;
    if (const Margin* least = assessment.margins.governing()) candidate.governing = *least;
    candidate.needs_partner = assessment.needs_partner;
    return candidate;
}

Found search(const Catalogue& catalogue, const Conditions& conditions,
             const Requirements& requirements, const Scope& scope, Pause* pause) {
    const std::vector<Part>& parts = catalogue.parts();
    const auto paused =
        std::static_pointer_cast<SoFar>(pause ? std::exchange(pause->state, {}) : nullptr);
    SoFar so_far = paused ? std::move(*paused) : SoFar{};
    Searcher searcher(catalogue, conditions, requirements, scope, so_far);
    // Looking at the clock costs as much as a few steps.
    const std::size_t stride = 1 + 100 / conditions.duty.size();
    while (so_far.parts < parts.size()) {
        searcher.consider(parts[so_far.parts++]);
        if (!pause || so_far.parts % stride != 0 || so_far.parts == parts.size() ||
            !pause->is_due())
            continue;
        pause->progress = static_cast<double>(so_far.parts) / static_cast<double>(parts.size());
        pause->state = std::make_shared<SoFar>(std::move(so_far));
        return {};
    }
    return searcher.finish();
}

}  // namespace raceway
