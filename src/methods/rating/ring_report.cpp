// Presents the rating of a crossed roller ring.
#include "bearing/kind.hpp"
#include "methods/rating/report.hpp"
#include "methods/rating/ring_outcome.hpp"
#include "methods/sections/ring_figures.hpp"
#include "methods/sheets/sheets.hpp"

namespace raceway {
namespace {

Text ring_source(const char* subject) { return message(std::string("source.thk_ring.") + subject); }

void add_ring_step_working(const DutyStep& step, const EquivalentLoad& equivalent, double pitch_mm,
                           Result& result) {
    const Load& load = step.load;
    result.step("ring_radial", "R = F_{r} + 2 M / d_{p}", "{0} + 2 × {1} / {2}",
                {load.Fr_N, 1000 * load.M_Nm, pitch_mm}, quantity(equivalent.radial_N, Unit::N),
                ring_source("equivalent"));
    if (step.motion.equivalent_rpm() > 0) {
        result.step(equivalent.X == 1 ? "ring_P_radial" : "ring_P_axial", "P = X R + Y F_{a}",
                    "{0} × {1} + {2} × {3}",
                    {equivalent.X, equivalent.radial_N, equivalent.Y, load.Fa_N},
                    quantity(equivalent.P_N, Unit::N), ring_source("equivalent"));
    }
    add_swing_working(step.motion, ring_source("hours"), result);
}

void add_ring_working(const Conditions& conditions, const RingOutcome& outcome, Result& result) {
    const Ring& ring = outcome.ring;
    const StaticSafety& safety = outcome.rating.safety;
    for (const RingOutcome::WorkedStep& worked : outcome.worked) {
        present_step_working(conditions, worked.index, result, [&](const DutyStep& step) {
            add_ring_step_working(step, worked.equivalent, ring.pitch_mm, result);
        });
    }
    if (const auto& life = outcome.rating.life) {
        if (conditions.duty.size() > 1) add_mean_working(*life, roller_exponent, result);
        present_life_working("life", conditions.factors,
                             {ring.C_N, life->P_N, roller_exponent, life->L10_rev},
                             ring_source("life"), result);
        add_hours_working(*life, ring_source("hours"), result);
    }
    result.step("static_load", "P_{0} = R + 0.44 F_{a}", "{0} + 0.44 × {1}",
                {outcome.heaviest.radial_N, conditions.duty[safety.step].load.Fa_N},
                quantity(safety.P0_N, Unit::N), ring_source("static"));
    result.step("static_safety", "f_{s} = C_{0} / P_{0}", "{0} / {1}", {ring.C0_N, safety.P0_N},
                quantity(safety.fs, Unit::none, 3), ring_source("static"));
    add_ring_permissible_working(ring, result);
}

}  // namespace

void RingOutcome::present_checks(const RatedBearing& rated, Result& result) const {
    const Text maker = maker_or_author(rated.part(), "author.thk");
    present_margins(rated.assessment.margins, advice, result);
    if (small_swing) {
        result.check(
            "small_swing", Status::caution,
            message("check.small_swing", {exact(small_swing->swing_deg, Unit::deg),
                                          quantity(small_swing->limit_deg, Unit::deg, 2), maker}));
    }
    if (high_speed) {
        result.check(
            "speed", Status::caution,
            message(
                high_speed->heat_warned_of ? "check.ring_speed" : "check.ring_speed.unwarned",
                {quantity(high_speed->dpn, Unit::none, 3), exact(high_speed->limit_dpn), maker}));
    }
    present_heavy_load(heavy, result);
    if (preloaded) {
        result.check("preload", Status::caution,
                     message("check.ring_preload", {literal(rated.bearing.option("clearance"))}));
    }
    if (modified) present_oil_film_check(*modified, result);
}

void RingOutcome::present_details(const RatedBearing& rated, Result& result) const {
    const Conditions& conditions = rated.conditions;
    present_life_values(rated, rating.life, rating.safety, result);
    add_ring_ratings(rated.bearing, result);
    present_caveats(conditions, caveats, result);
    result.note(conditions.shock ? "ring_safety_shock" : "ring_safety");
    result.note("ring_method");
    add_ring_working(conditions, *this, result);
    if (modified) present_modified_life(conditions, *modified, result);
    present_duty_rows(conditions, rows, result);
    result.figures.insert(result.figures.begin(),
                          {bearing_section(rated.bearing, conditions.duty[rating.safety.step].load),
                           ring_limit_curve(ring, conditions.duty, {least_fs, advised_fs})});
}

}  // namespace raceway
