// The search's short cuts, against the plain assessment of every form of every part.
#include "methods/rating/first_cut.hpp"

#include <algorithm>

#include "analyses/select/forms.hpp"
#include "analyses/select/search.hpp"
#include "analyses/select/shortfall.hpp"
#include "catalogue/options.hpp"
#include "methods/rating/assessment.hpp"
#include "support/expect.hpp"

namespace raceway::test {
namespace {

Conditions random_conditions(Random& random) {
    Conditions conditions;
    const double size_N = random.magnitude(20, 50000);
    const std::size_t steps = 1 + random.below(3);
    for (std::size_t i = 0; i < steps; ++i) {
        DutyStep& step = conditions.duty.emplace_back();
        if (random.chance(0.85)) step.load.Fr_N = size_N * random.between(0.2, 1);
        if (random.chance(0.75)) step.load.Fa_N = size_N * random.magnitude(0.05, 2);
        if (i == 0 || random.chance(0.6)) {
            step.motion.speed_rpm = random.magnitude(10, 20000);
        } else if (random.chance(0.5)) {
            step.motion = {.swing_deg = 60, .cycles_per_min = random.magnitude(1, 500)};
        }
        step.share = 1 / static_cast<double>(steps);
    }
    conditions.most = demands_of(conditions.duty);
    conditions.factors = {random.between(1, 1.5), random.between(0.8, 1)};
    conditions.reversing_thrust = random.chance(0.25);
    conditions.oil = random.chance(0.3);
    return conditions;
}

Scope every_set() {
    Scope scope;
    for (const Arrangement& set : arrangements())
        scope.arrangements.emplace_back(set.code.empty() ? "single" : set.code);
    return scope;
}

Scope random_scope(Random& random) {
    Scope scope = random.chance(0.3) ? every_set() : Scope{};
    for (SizeBound& bound : scope.sizes) {
        if (random.chance(0.15)) bound.min_mm = random.magnitude(5, 150);
        if (random.chance(0.15)) bound.max_mm = bound.min_mm + random.magnitude(5, 150);
    }
    if (random.chance(0.3)) scope.families = {"angular_contact", "ball_screw_support"};
    if (random.chance(0.15)) scope.preload_classes = {"L", "H", "C10"};
    if (random.chance(0.1)) scope.accuracy_class = 2;
    scope.mounting_holes = random.chance(0.05);
    return scope;
}

struct Placed {
    std::string designation;
    double key = 0;  ///< a match's mass, or a miss's shortfall
};

struct PlainSearch {
    std::vector<Placed> matches;
    std::vector<Placed> misses;
};

/// Assesses everything, and then picks by the rules of docs/selection.md.
PlainSearch plain_search(const Conditions& conditions, const Requirements& required,
                         const Scope& scope) {
    const Catalogue& catalogue = builtin_catalogue();
    FormList forms(scope);
    PlainSearch found;
    for (const Part& part : catalogue.parts()) {
        std::optional<std::string> accuracy = "";
        if (scope.accuracy_class > 0)
            accuracy = accuracy_code(catalogue, part, scope.accuracy_class);
        std::optional<Variant> best;
        std::pair<double, int> least{unbounded, 0};  // the shortfall, and then a match's flaw
        for (const Variant& form : forms.of(part)) {
            const Assessment own = assess(form, conditions, required);
            const double missed =
                shortfall(scope_misses(form, scope, accuracy.has_value())) + shortfall(own.margins);
            const int flaw = own.needs_partner ? 2 : static_cast<int>(own.lifts_off);
            const std::pair rank{missed, missed == 0 ? flaw : 0};
            if (rank >= least) continue;
            least = rank;
            best = form;
        }
        if (!best) continue;
        const std::string designation = forms.designation(*best) + accuracy.value_or("");
        if (least.first == 0) found.matches.push_back({designation, best->mass_kg()});
        if (least.first > 0) found.misses.push_back({designation, least.first});
    }
    for (std::vector<Placed>* placed : {&found.matches, &found.misses}) {
        std::stable_sort(placed->begin(), placed->end(),
                         [](const Placed& a, const Placed& b) { return a.key < b.key; });
    }
    found.misses.resize(found.matches.empty() ? std::min<std::size_t>(found.misses.size(), 5) : 0);
    return found;
}

TEST_CASE("a search finds the matches and near misses that assessing every form finds") {
    Random random(11);
    int with_matches = 0;
    int with_misses = 0;
    for (int round = 0; round < 60; ++round) {
        CAPTURE(round);
        const Conditions conditions = random_conditions(random);
        Requirements required{.L10_h = random.magnitude(100, 1e7)};
        if (random.chance(0.2)) required.fs = random.magnitude(1, 50);
        if (random.chance(0.2)) required.axial_stiffness_N_um = random.magnitude(20, 2000);
        const Scope scope = random_scope(random);

        const PlainSearch plain = plain_search(conditions, required, scope);
        const Selection found =
            search_catalogue(builtin_catalogue(), conditions, required, scope, nullptr).value();
        REQUIRE(found.matches.size() == plain.matches.size());
        for (std::size_t i = 0; i < plain.matches.size(); ++i)
            REQUIRE(found.matches[i].designation == plain.matches[i].designation);
        REQUIRE(found.misses.size() == plain.misses.size());
        for (std::size_t i = 0; i < plain.misses.size(); ++i)
            REQUIRE(found.misses[i].candidate.designation == plain.misses[i].designation);
        ++(plain.matches.empty() ? with_misses : with_matches);
    }
    CHECK(with_matches >= 10);
    CHECK(with_misses >= 10);
}

bool is_cut(const Variant& form, const Conditions& conditions, double L10_h) {
    FirstCut cut(conditions, {.L10_h = L10_h});
    cut.turn_to({form.part, form.arrangement});
    return !cut.admits(form.arrangement->rows) || cut.rules_out(form);
}

bool misses(const Assessment& assessment, Criterion criterion) {
    const Margin* margin = assessment.margins.find(criterion);
    return margin && !margin->met;
}

TEST_CASE("with no life required, the first cut drops only for loads, lubricant or speed") {
    Random random(13);
    const Scope scope = every_set();
    FormList forms(scope);
    int by_loads = 0;
    int by_lubricant = 0;
    int by_speed = 0;
    for (int round = 0; round < 12; ++round) {
        CAPTURE(round);
        Conditions conditions = random_conditions(random);
        if (round % 4 == 0) conditions.duty.front().load.M_Nm = 10;
        conditions.most = demands_of(conditions.duty);
        conditions.reversing_thrust = round % 3 == 0;
        conditions.oil = round % 2 == 0;
        FirstCut cut(conditions, {});  // one for all parts, as in a search
        for (const Part& part : builtin_catalogue().parts()) {
            for (const Variant& form : forms.of(part)) {
                const Assessment own = assess(form, conditions, {});
                const bool loads = misses(own, Criterion::load_kind);
                const bool lubricant = misses(own, Criterion::lubrication);
                cut.turn_to({form.part, form.arrangement});
                const bool kept = cut.admits(form.arrangement->rows) && !cut.rules_out(form);
                if (!loads && !lubricant && misses(own, Criterion::speed)) {
                    by_speed += static_cast<int>(!kept);  // it may leave these to the assessment
                    continue;
                }
                REQUIRE_MESSAGE(kept == !(loads || lubricant), forms.designation(form));
                by_loads += static_cast<int>(loads);
                by_lubricant += static_cast<int>(lubricant);
            }
        }
    }
    CHECK(by_loads > 0);
    CHECK(by_lubricant > 0);
    CHECK(by_speed > 0);
}

TEST_CASE("the first cut never drops a form at exactly its limiting speed") {
    const Scope scope = every_set();
    FormList forms(scope);
    int limited = 0;
    int cut_above = 0;
    for (const Part& part : builtin_catalogue().parts()) {
        for (const Variant& form : forms.of(part)) {
            const std::optional<SpeedLimit> limit = speed_limit(form, false);
            if (!limit) continue;
            const auto is_cut_at = [&](double rpm) {
                Conditions conditions;
                conditions.duty = {{.motion = {.speed_rpm = rpm}}};
                conditions.most = demands_of(conditions.duty);
                return is_cut(form, conditions, 0);
            };
            REQUIRE_MESSAGE(!is_cut_at(limit->rpm()), forms.designation(form));
            ++limited;
            cut_above += static_cast<int>(is_cut_at(1.001 * limit->rpm()));
        }
    }
    CHECK(cut_above > limited / 2);  // or it would pass by cutting nothing
}

TEST_CASE("the first cut never drops a form that has exactly the life required") {
    Random random(12);
    const Scope scope = every_set();
    FormList forms(scope);
    int rated = 0;
    int cut_at_tenfold = 0;
    for (const Part& part : builtin_catalogue().parts()) {
        for (int round = 0; round < 4; ++round) {
            const Conditions conditions = random_conditions(random);
            for (const Variant& form : forms.of(part)) {
                const Assessment own = assess(form, conditions, {});
                const std::optional<double> L10_h = own.L10_h;
                if (!L10_h || std::isinf(*L10_h) || misses(own, Criterion::lubrication) ||
                    misses(own, Criterion::speed))
                    continue;
                REQUIRE_MESSAGE(!is_cut(form, conditions, *L10_h), forms.designation(form));
                ++rated;
                cut_at_tenfold += static_cast<int>(is_cut(form, conditions, 10 * *L10_h));
            }
        }
    }
    CHECK(cut_at_tenfold > rated / 2);  // or it would pass by cutting nothing
}

}  // namespace
}  // namespace raceway::test
