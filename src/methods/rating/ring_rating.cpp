// The rating of a crossed roller ring.
#include <algorithm>

#include "bearing/kind.hpp"
#include "bearing/part_data.hpp"
#include "core/least_safety.hpp"
#include "methods/rating/report.hpp"
#include "methods/sections/ring_figures.hpp"
#include "methods/sheets/sheets.hpp"

namespace raceway {
namespace {

/// THK prints no limiting speed. This threshold for a caution is Raceway's own.
constexpr double cautious_dpn = 60000;

Text thk(const char* subject) { return message(std::string("source.thk_ring.") + subject); }

void add_step_working(const DutyStep& step, double pitch_mm, Result& result) {
    const Load& load = step.load;
    const EquivalentLoad equivalent = ring_equivalent_load(load, pitch_mm);
    result.step("ring_radial", "R = F_{r} + 2 M / d_{p}", "{0} + 2 × {1} / {2}",
                {load.Fr_N, 1000 * load.M_Nm, pitch_mm}, quantity(equivalent.radial_N, Unit::N),
                thk("equivalent"));
    if (step.motion.equivalent_rpm() > 0) {
        result.step(equivalent.X == 1 ? "ring_P_radial" : "ring_P_axial", "P = X R + Y F_{a}",
                    "{0} × {1} + {2} × {3}",
                    {equivalent.X, equivalent.radial_N, equivalent.Y, load.Fa_N},
                    quantity(equivalent.P_N, Unit::N), thk("equivalent"));
    }
    add_swing_working(step.motion, thk("hours"), result);
}

void add_working(const Ring& ring, const Conditions& conditions, const RingRating& rating,
                 Result& result) {
    add_steps_working(conditions, rating.safety.step, result,
                      [&](const DutyStep& step) { add_step_working(step, ring.pitch_mm, result); });
    if (const auto& life = rating.life) {
        if (conditions.duty.size() > 1) add_mean_working(*life, roller_exponent, result);
        add_life_working("life", conditions, ring.C_N, life->P_N, roller_exponent, thk("life"),
                         result);
        add_hours_working(*life, thk("hours"), result);
    }
    const Load& worst = conditions.duty[rating.safety.step].load;
    result.step("static_load", "P_{0} = R + 0.44 F_{a}", "{0} + 0.44 × {1}",
                {ring_equivalent_load(worst, ring.pitch_mm).radial_N, worst.Fa_N},
                quantity(rating.safety.P0_N, Unit::N), thk("static"));
    result.step("static_safety", "f_{s} = C_{0} / P_{0}", "{0} / {1}",
                {ring.C0_N, rating.safety.P0_N}, quantity(rating.safety.fs, Unit::none, 3),
                thk("static"));
    add_ring_permissible_working(ring, result);
}

void add_motion_cautions(const Bearing& bearing, const std::vector<DutyStep>& duty,
                         Result& result) {
    const Part& part = *bearing.part;
    double least_swing_deg = unbounded;
    double top_rpm = 0;
    for (const DutyStep& step : duty) {
        if (step.motion.swings())
            least_swing_deg = std::min(least_swing_deg, step.motion.swing_deg);
        top_rpm = std::max(top_rpm, step.motion.equivalent_rpm());
    }
    // Without shoulders to go by, a roller is taken as a tenth of the pitch circle, which is large.
    const double room_mm =
        part.row.figure("shaft_shoulder_mm") ? ring_roller_room_mm(part) : part.pitch_mm / 10;
    const double small_deg = ring_small_swing_deg(room_mm, part.pitch_mm);
    if (least_swing_deg < small_deg) {
        result.check("small_swing", Status::caution,
                     message("check.small_swing", {exact(least_swing_deg, Unit::deg),
                                                   quantity(small_deg, Unit::deg, 2)}));
    }
    if (top_rpm * part.pitch_mm > cautious_dpn) {
        result.check("speed", Status::caution,
                     message("check.ring_speed", {quantity(top_rpm * part.pitch_mm, Unit::none, 3),
                                                  exact(cautious_dpn)}));
    }
}

}  // namespace

void report_ring_rating(const RatedJob& rated, Result& result) {
    const Conditions& conditions = rated.conditions;
    const Bearing& bearing = rated.job.bearing;
    const Ring ring = ring_of(rated.part());
    const RingRating rating = rate_ring(ring, conditions.duty, conditions.factors.alpha());
    add_checks(rated.assessment.margins, result, ring_advised_fs, "advised");
    add_life_values(rated, rating.life, rating.safety, result);
    add_ring_ratings(bearing, result);
    add_motion_cautions(bearing, conditions.duty, result);
    add_heavy_load_caution(conditions, rating.peak_P_N, ring.C_N / 2, result);
    if (bearing.option("clearance") == "CC0")
        result.check("preload", Status::caution, message("check.ring_preload"));
    add_condition_notes(rated, result);
    result.note(conditions.shock ? "ring_safety_shock" : "ring_safety");
    result.note("ring_method");
    add_working(ring, conditions, rating, result);
    if (rating.life) {
        const double Cu_N = fatigue_limit_N(rated.part(), Contact::roller, ring.C0_N);
        std::optional<ModifiedLife> modified;
        if (conditions.factors.lubrication)
            modified = ring_modified_life(ring, Cu_N, conditions.duty, conditions.factors);
        report_modified_life(rated, {Contact::roller, ring.C_N, Cu_N, ring.pitch_mm}, *rating.life,
                             modified, result);
    }
    add_duty_table(conditions, rating.life, roller_exponent, result, [&](const Load& load) {
        const EquivalentLoad equivalent = ring_equivalent_load(load, ring.pitch_mm);
        return StepFigures{equivalent.P_N, ratio(ring.C0_N, equivalent.P0_N)};
    });
    const SafetyLimits limits{rated.assessment.margins.find(Criterion::static_safety)->limit,
                              ring_advised_fs};
    result.figures.insert(result.figures.begin(),
                          {bearing_section(bearing, conditions.duty[rating.safety.step].load),
                           ring_limit_curve(ring, conditions.duty, limits)});
}

}  // namespace raceway
