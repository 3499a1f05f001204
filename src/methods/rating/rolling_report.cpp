// Presents the rating of ball and cylindrical roller bearings.
#include "bearing/kind.hpp"
#include "bearing/part_data.hpp"
#include "core/rating_limits.hpp"
#include "methods/rating/life_curve.hpp"
#include "methods/rating/report.hpp"
#include "methods/rating/rolling_outcome.hpp"
#include "methods/rating/speed_report.hpp"

namespace raceway {
namespace {

void add_rolling_ratings(const RatedBearing& rated, const RollingOutcome& outcome, Result& result) {
    const Part& part = rated.part();
    const RollingBearing& bearing = outcome.bearing;
    result.add("ratings", "C_N", exact(part.C_N, Unit::kN), origin_of(part.row, "C_kN"));
    if (part.C0_N > 0)
        result.add("ratings", "C0_N", exact(part.C0_N, Unit::kN), origin_of(part.row, "C0_kN"));
    if (bearing.rated_rows() > 1 && !rated.variant.is_unit()) {
        result.add("ratings", "set_C_N", quantity(bearing.set_C_N(), Unit::kN, 3));
        if (part.C0_N > 0)
            result.add("ratings", "set_C0_N", quantity(bearing.set_C0_N(), Unit::kN, 3));
    }
    if (const Margin* axial = rated.assessment.margins.find(Criterion::axial_load)) {
        result.add("ratings", "row_axial_limit_N", quantity(axial->limit, Unit::kN, 3),
                   origin_of(part.row, "permissible_axial_kN"));
    }
    if (outcome.uses_f0) {
        result.add("ratings", "f0", quantity(bearing.f0, Unit::none, 3),
                   part.f0 > 0 ? origin_of(part.row, "f0") : Origin::estimated);
    }
}

void add_rated_preload(const PreloadClass& pair, const SetPreload& set, Result& result) {
    const auto origin = [&](const char* ending) {
        return set.factors.derived ? Origin::derived : origin_of(pair.row, pair.code + ending);
    };
    result.add("ratings", "preload_N", quantity(set.preload_N, Unit::N), origin("_N"));
    result.add("ratings", "axial_stiffness_N_um", quantity(set.axial_stiffness_N_um, Unit::N_um, 3),
               origin("_N_um"));
}

void add_rolling_notes(const RatedBearing& rated, const RollingOutcome& outcome, Result& result) {
    const Part& part = rated.part();
    const Bearing& given = rated.bearing;
    const RowCount rows = rated.variant.arrangement->rows;
    if (outcome.uses_f0 && part.f0 == 0)
        result.note(part.bore_mm > 0 && part.outside_mm > 0 ? "f0_estimated" : "f0_typical");
    if (outcome.rating.below_table) result.note("below_table");
    if (given.option("arrangement") == "DU") result.note("universal_pair");
    if (rows.opposed() && rows.loaded != rows.opposing)
        result.note(rated.conditions.reversing_thrust ? "weak_side" : "strong_side");
    if (outcome.bearing.preloaded()) {
        result.note(outcome.method_extended ? "preloaded_extended" : "preloaded");
        if (rated.variant.ceramic_option) result.note("steel_preload");
    } else if (rows.opposed()) {
        result.note("no_preload_class");
    } else if (!given.option("preload").empty()) {
        result.note("preload_needs_set");
    }
    if (part.ceramic || rated.variant.ceramic_option) result.note("ceramic_life");
    if (kind_of(part).limiting_axial_load)
        result.note("support_static", {maker_or_author(part, "author.nsk")});
    if (given.is_entered()) result.note("entered");
    result.note("nsk_safety");
}

}  // namespace

void RollingOutcome::present_checks(const RatedBearing& rated, Result& result) const {
    const auto caution = [&](const std::string& id, std::vector<Text> arguments = {}) {
        result.check(id, Status::caution, message("check." + id, std::move(arguments)));
    };
    present_margins(rated.assessment.margins, std::nullopt, result);
    present_heavy_load(heavy, result);
    if (rating.unopposed) caution("one_way");
    if (rating.lifts_off) caution("lift_off");
    if (rating.above_table) caution("beyond_table");
    if (bearing.C0_N == 0) caution("no_static_rating");
    if (high_dmn)
        caution("high_speed", {quantity(*high_dmn, Unit::none, 3), exact(centrifugal_dmn)});
    if (short_swing) caution("short_swing");
    if (hot) caution("hot", {exact(standard_temperature_limit_C, Unit::celsius)});
    if (special_preload) caution("special_preload", {literal(rated.bearing.option("preload"))});
    if (modified) present_oil_film_check(*modified, result);
}

void RollingOutcome::present_details(const RatedBearing& rated, Result& result) const {
    const Conditions& conditions = rated.conditions;
    present_life_values(rated, rating.life, rating.safety, result);
    add_rolling_ratings(rated, *this, result);
    if (bearing.preloaded()) add_rated_preload(*rated.variant.preload, preload, result);
    present_caveats(conditions, caveats, result);
    add_rolling_notes(rated, *this, result);
    present_rolling_working(conditions, *this, result);
    if (speed) present_speed_limit(rated.part(), *speed, conditions.oil, "ratings", result);
    present_duty_rows(conditions, rows, result);
    std::vector<Figure> figures{
        bearing_section(rated.bearing, conditions.duty[rating.safety.step].load)};
    if (rating.life) figures.push_back(life_curve(bearing, conditions.duty, conditions.factors));
    result.figures.insert(result.figures.begin(), figures.begin(), figures.end());
}

}  // namespace raceway
