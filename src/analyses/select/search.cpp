#include "analyses/select/search.hpp"

#include <algorithm>
#include <utility>

#include "analyses/select/forms.hpp"
#include "analyses/select/shortfall.hpp"
#include "catalogue/options.hpp"
#include "methods/rating/assessment.hpp"
#include "methods/rating/first_cut.hpp"

namespace raceway {
namespace {

constexpr std::size_t near_misses_kept = 5;
/// Between two looks at the clock, each of which costs as much as a few steps of a duty.
constexpr std::size_t steps_between_looks = 100;

/// A form with a flaw stands for its part only until one with a lesser flaw is found.
enum class Flaw : std::uint8_t { none, lifts_off, needs_partner };

Flaw flaw_of(const Assessment& assessment) {
    if (assessment.needs_partner) return Flaw::needs_partner;
    return assessment.lifts_off ? Flaw::lifts_off : Flaw::none;
}

struct RankedForm {
    Variant form;
    double shortfall = unbounded;
};

/// What a pause keeps.
struct SearchProgress {
    std::size_t parts_done = 0;
    std::size_t searched = 0;
    std::vector<Candidate> matches;   ///< in the order of the catalogue
    std::vector<RankedForm> nearest;  ///< the least shortfall first
};

/// Equal masses keep their order. A candidate is large, so each is moved only once.
std::vector<Candidate> lightest_first(std::vector<Candidate> matches) {
    std::vector<std::pair<double, std::size_t>> order;
    order.reserve(matches.size());
    for (const Candidate& match : matches) order.emplace_back(match.mass_kg, order.size());
    std::sort(order.begin(), order.end());
    std::vector<Candidate> sorted;
    sorted.reserve(order.size());
    for (const auto& [mass_kg, index] : order) sorted.push_back(std::move(matches[index]));
    return sorted;
}

class Searcher {
public:
    Searcher(const Catalogue& catalogue, const Conditions& conditions,
             const Requirements& requirements, const Scope& scope, SearchProgress& progress)
        : catalogue_(catalogue),
          conditions_(conditions),
          requirements_(requirements),
          scope_(scope),
          limits_shape_(limits_shape(scope)),
          forms_(scope),
          first_cut_(conditions, requirements),
          progress_(progress) {
        progress_.matches.reserve(catalogue.parts().size());
    }

    /// Near misses are wanted only while nothing matches. Until then no form is cut, and so the
    /// first cut can never drop one.
    void consider(const Part& part) {
        const std::span<const Arrangement* const> sets = forms_.sets_of(part);
        if (sets.empty()) return;
        ++progress_.searched;
        if (progress_.matches.empty() && !rank_unless_matching(forms_.of(part))) return;
        add_best_match(part, sets);
    }

    Selection finish() {
        Selection found{progress_.searched, lightest_first(std::move(progress_.matches))};
        if (!found.matches.empty()) return found;
        for (const RankedForm& nearest : progress_.nearest) {
            const Variant& form = nearest.form;
            const std::optional<std::string> accuracy = accuracy_of(*form.part);
            const Assessment assessment = assess(form, conditions_, requirements_);
            found.misses.push_back(
                {make_candidate(form, forms_.designation(form) + accuracy.value_or(""), assessment),
                 assessment.margins, scope_misses(form, scope_, accuracy.has_value())});
        }
        return found;
    }

private:
    /// The code for the class that is asked for; absent if the part is not made in it.
    [[nodiscard]] std::optional<std::string> accuracy_of(const Part& part) const {
        if (scope_.accuracy_class == 0) return std::string();
        return accuracy_code(catalogue_, part, scope_.accuracy_class);
    }

    /// True as soon as a form matches. Otherwise the part may take a place among the near misses.
    bool rank_unless_matching(std::span<const Variant> forms) {
        std::vector<RankedForm>& kept = progress_.nearest;
        const double to_beat = kept.size() < near_misses_kept ? unbounded : kept.back().shortfall;
        const bool accurate = accuracy_of(*forms.front().part).has_value();
        RankedForm nearest;
        for (const Variant& form : forms) {
            const double outside = shortfall(scope_misses(form, scope_, accurate));
            if (outside >= to_beat) continue;
            const Assessment assessment = assess(form, conditions_, requirements_);
            if (outside == 0 && assessment.margins.all_met()) return true;
            const double in_all = outside + shortfall(assessment.margins);
            if (in_all < nearest.shortfall) nearest = {form, in_all};
        }
        if (nearest.shortfall >= to_beat) return false;
        const auto is_further = [&](const RankedForm& other) {
            return nearest.shortfall < other.shortfall;
        };
        kept.insert(std::find_if(kept.begin(), kept.end(), is_further), nearest);
        if (kept.size() > near_misses_kept) kept.pop_back();
        return false;
    }

    void add_best_match(const Part& part, std::span<const Arrangement* const> sets) {
        first_cut_.turn_to({&part, sets.front()});
        // The last sets have the most rows, and so are the likeliest to be admitted.
        const auto is_admitted = [&](const Arrangement* set) {
            return first_cut_.admits(set->rows);
        };
        if (std::none_of(sets.rbegin(), sets.rend(), is_admitted)) return;
        const std::optional<std::string> accuracy = accuracy_of(part);
        if (!accuracy) return;
        // A form that needs a partner loses to any opposed set, so it waits until those have
        // failed.
        const bool one_way_waits = first_cut_.one_way_needs_partner();
        std::optional<Flaw> best;
        for (const Arrangement* set : sets) {
            if (set->rows.opposed() || !one_way_waits) try_set({&part, set}, *accuracy, best);
            if (best == Flaw::none) return;
        }
        if (!one_way_waits) return;
        for (const Arrangement* set : sets) {
            if (!best && !set->rows.opposed()) try_set({&part, set}, *accuracy, best);
        }
    }

    /// A form of the set that matches with less than the `best` flaw so far takes the part's place.
    void try_set(const Variant& set, const std::string& accuracy, std::optional<Flaw>& best) {
        if (!first_cut_.admits(set.arrangement->rows)) return;
        if (limits_shape_ && scope_misses(set, scope_, true).any()) return;
        for (const Variant& form : forms_.in_set(set.arrangement)) {
            if (first_cut_.rules_out(form)) continue;
            const Assessment assessment = assess(form, conditions_, requirements_);
            if (!assessment.margins.all_met() || (best && flaw_of(assessment) >= *best)) continue;
            if (best) progress_.matches.pop_back();
            progress_.matches.push_back(
                make_candidate(form, forms_.designation(form) + accuracy, assessment));
            best = flaw_of(assessment);
            if (best == Flaw::none) return;
        }
    }

    const Catalogue& catalogue_;
    const Conditions& conditions_;
    const Requirements& requirements_;
    const Scope& scope_;
    bool limits_shape_;
    FormList forms_;
    FirstCut first_cut_;
    SearchProgress& progress_;
};

}  // namespace

std::optional<Selection> search_catalogue(const Catalogue& catalogue, const Conditions& conditions,
                                          const Requirements& requirements, const Scope& scope,
                                          Pause* pause) {
    const std::vector<Part>& parts = catalogue.parts();
    const auto paused =
        std::static_pointer_cast<SearchProgress>(pause ? std::exchange(pause->state, {}) : nullptr);
    SearchProgress progress = paused ? std::move(*paused) : SearchProgress{};
    Searcher searcher(catalogue, conditions, requirements, scope, progress);
    const std::size_t stride = 1 + steps_between_looks / conditions.duty.size();
    for (std::size_t& done = progress.parts_done; done < parts.size();) {
        searcher.consider(parts[done++]);
        if (!pause || done % stride != 0 || done == parts.size() || !pause->is_due()) continue;
        pause->progress = static_cast<double>(done) / static_cast<double>(parts.size());
        pause->state = std::make_shared<SearchProgress>(std::move(progress));
        return std::nullopt;
    }
    return searcher.finish();
}

}  // namespace raceway
