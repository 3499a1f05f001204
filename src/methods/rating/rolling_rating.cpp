// The rating of ball and cylindrical roller bearings, alone and in sets.
#include <algorithm>

#include "bearing/kind.hpp"
#include "bearing/part_data.hpp"
#include "methods/rating/life_curve.hpp"
#include "methods/rating/report.hpp"
#include "methods/rating/speed_report.hpp"

namespace raceway {
namespace {

/// Above this dm n, NSK has the life worked out with the balls' centrifugal force.
constexpr double centrifugal_dmn = 800000;

Text nsk(const char* subject) { return message(std::string("source.nsk.") + subject); }

class RollingReport {
public:
    RollingReport(const RatedJob& rated, Result& result)
        : rated_(rated),
          conditions_(rated.conditions),
          part_(rated.part()),
          bearing_(rolling_of(rated.variant, conditions_)),
          rating_(rate_rolling(bearing_, conditions_.duty, conditions_.factors)),
          exponent_(life_exponent(bearing_.contact())),
          result_(result) {}

    void write() {
        add_checks(rated_.assessment.margins, result_);
        add_life_values(rated_, rating_.life, rating_.safety, result_);
        add_ratings();
        add_cautions();
        add_condition_notes(rated_, result_);
        add_notes();
        add_steps_working(conditions_, rating_.safety.step, result_,
                          [&](const DutyStep& step) { add_step_working(step); });
        if (rating_.life) add_life(*rating_.life);
        if (bearing_.C0_N > 0) add_static_working();
        report_speed_limit(rated_.variant, conditions_.oil, "ratings", result_);
        add_duty_table(conditions_, rating_.life, exponent_, result_, [&](const Load& load) {
            return StepFigures{rated_loads(bearing_, load).at(governing_side()).P_N(),
                               ratio(bearing_.set_C0_N(), static_load(bearing_, load).P0_N)};
        });
        std::vector<Figure> figures{bearing_section(rated_.job.bearing, heaviest())};
        if (rating_.life)
            figures.push_back(life_curve(bearing_, conditions_.duty, conditions_.factors));
        result_.figures.insert(result_.figures.begin(), figures.begin(), figures.end());
    }

private:
    [[nodiscard]] const Load& heaviest() const {
        return conditions_.duty[rating_.safety.step].load;
    }
    [[nodiscard]] std::size_t governing_side() const {
        return rating_.side_P_N[1] > rating_.side_P_N[0] ? 1 : 0;
    }
    [[nodiscard]] bool uses_f0() const {
        return bearing_.kind != RollingKind::cylindrical && bearing_.angle_deg < 18 &&
               rating_.row_thrust_N > 0;
    }

    void add_ratings() {
        result_.add("ratings", "C_N", exact(part_.C_N, Unit::kN), origin_of(part_.row, "C_kN"));
        if (part_.C0_N > 0)
            result_.add("ratings", "C0_N", exact(part_.C0_N, Unit::kN),
                        origin_of(part_.row, "C0_kN"));
        if (bearing_.rated_rows() > 1 && !rated_.variant.is_unit()) {
            result_.add("ratings", "set_C_N", quantity(bearing_.set_C_N(), Unit::kN, 3));
            if (part_.C0_N > 0)
                result_.add("ratings", "set_C0_N", quantity(bearing_.set_C0_N(), Unit::kN, 3));
        }
        if (const Margin* axial = rated_.assessment.margins.find(Criterion::axial_load)) {
            result_.add("ratings", "row_axial_limit_N", quantity(axial->limit, Unit::kN, 3),
                        origin_of(part_.row, "permissible_axial_kN"));
        }
        if (uses_f0())
            result_.add("ratings", "f0", quantity(bearing_.f0, Unit::none, 3),
                        part_.f0 > 0 ? origin_of(part_.row, "f0") : Origin::estimated);
        if (!bearing_.preloaded()) return;
        const SetPreload set = set_preload(rated_.variant);
        const PreloadClass& pair = *rated_.variant.preload;
        const auto origin = [&](const char* ending) {
            return set.factors.derived ? Origin::derived : origin_of(pair.row, pair.code + ending);
        };
        result_.add("ratings", "preload_N", quantity(set.preload_N, Unit::N), origin("_N"));
        result_.add("ratings", "axial_stiffness_N_um",
                    quantity(set.axial_stiffness_N_um, Unit::N_um, 3), origin("_N_um"));
    }

    void caution(const char* id, std::vector<Text> arguments = {}) {
        result_.check(id, Status::caution,
                      message(std::string("check.") + id, std::move(arguments)));
    }

    void add_cautions() {
        const bool each = bearing_.preloaded();
        add_heavy_load_caution(conditions_, rating_.peak_P_N,
                               (each ? bearing_.C_N : bearing_.set_C_N()) / 2, result_);
        if (rating_.unopposed) caution("one_way");
        if (rating_.lifts_off) caution("lift_off");
        if (rating_.above_table) caution("beyond_table");
        if (bearing_.C0_N == 0) caution("no_static_rating");
        const double dmn = conditions_.most.rpm * part_.pitch_mm;
        if (dmn > centrifugal_dmn && bearing_.kind != RollingKind::cylindrical)
            caution("high_speed", {quantity(dmn, Unit::none, 3), exact(centrifugal_dmn)});
        const bool swings =
            std::any_of(conditions_.duty.begin(), conditions_.duty.end(), [](const DutyStep& step) {
                return step.motion.swings() && step.motion.swing_deg < 90;
            });
        if (swings) caution("short_swing");
        const Margin* temperature = rated_.assessment.margins.find(Criterion::temperature);
        if (conditions_.temperature_C > standard_temperature_limit_C &&
            (!temperature || temperature->met)) {
            caution("hot", {exact(standard_temperature_limit_C, Unit::celsius)});
        }
        const std::string_view preload = rated_.job.bearing.option("preload");
        if (!each && !preload.empty() && bearing_.rows.opposed())
            caution("special_preload", {literal(preload)});
    }

    void add_notes() {
        const Bearing& given = rated_.job.bearing;
        const RowCount rows = rated_.variant.arrangement->rows;
        if (uses_f0() && part_.f0 == 0)
            result_.note(part_.bore_mm * part_.outside_mm > 0 ? "f0_estimated" : "f0_typical");
        if (rating_.below_table) result_.note("below_table");
        if (given.option("arrangement") == "DU") result_.note("universal_pair");
        if (rows.opposed() && rows.loaded != rows.opposing)
            result_.note(conditions_.reversing_thrust ? "weak_side" : "strong_side");
        if (bearing_.preloaded()) {
            result_.note(rows.loaded == 3 || conditions_.reversing_thrust ? "preloaded_extended"
                                                                          : "preloaded");
            if (rated_.variant.ceramic_option) result_.note("steel_preload");
        } else if (rows.opposed()) {
            result_.note("no_preload_class");
        } else if (!given.option("preload").empty()) {
            result_.note("preload_needs_set");
        }
        if (part_.ceramic || rated_.variant.ceramic_option) result_.note("ceramic_life");
        if (part_.family == Family::ball_screw_support) result_.note("support_static");
        if (given.is_entered()) result_.note("entered");
        result_.note("nsk_safety");
    }

    void add_equivalent_working(const RatedLoad& load, const char* side) {
        const LoadFactors& factors = load.factors;
        const Text source =
            bearing_.kind == RollingKind::deep_groove ? message("source.iso281") : nsk("factors");
        const std::size_t first = result_.steps.size();
        if (factors.relative_axial > 0) {
            const double C0_N = bearing_.C0_N * (bearing_.preloaded() ? 1 : bearing_.rows.loaded);
            result_.step("relative_axial", "f_{0} F_{a} / C_{0}", "{0} × {1} / {2}",
                         {bearing_.f0, load.Fa_N, C0_N},
                         quantity(factors.relative_axial, Unit::none, 3), source);
        }
        if (factors.e > 0 && load.Fa_N > 0) {
            result_.step(load.Fa_N <= factors.e * load.Fr_N ? "within_e" : "beyond_e", "e", "", {},
                         quantity(factors.e, Unit::none, 3), source);
        }
        result_.step("equivalent", "P = X F_{r} + Y F_{a}", "{0} × {1} + {2} × {3}",
                     {factors.X, load.Fr_N, factors.Y, load.Fa_N}, quantity(load.P_N(), Unit::N),
                     source);
        for (std::size_t i = first; side && i < result_.steps.size(); ++i)
            result_.steps[i].title = message(side, {result_.steps[i].title});
    }

    void add_sharing_working(const Load& load) {
        const SetLoads shared = share_set_loads(bearing_.rows, bearing_.preload_N,
                                                std::tan(radians(bearing_.angle_deg)), load);
        const double n1 = bearing_.rows.loaded;
        const double n2 = bearing_.rows.opposing;
        const auto step = [&](const char* title, const char* formula, const char* substituted,
                              const std::vector<double>& numbers, double force_N) {
            result_.step(title, formula, substituted, numbers, quantity(force_N, Unit::N),
                         nsk("preloaded"));
        };
        step("set_preload", "F_{ap} = max((1.2 F_{r} tan α + F_{ao}) / 2, F_{ao})",
             "max((1.2 × {0} × tan {1}° + {2}) / 2, {2})",
             {load.Fr_N, bearing_.angle_deg, bearing_.preload_N}, shared.preload_N);
        if (shared.Fa2_N == 0) {
            step("lifted_thrust", "F_{a1} = F_{a} / n_{1}", "{0} / {1}", {load.Fa_N, n1},
                 shared.Fa1_N);
            return step("side_1_radial", "F_{r1} = F_{r} / n_{1}", "{0} / {1}", {load.Fr_N, n1},
                        shared.Fr1_N);
        }
        const std::vector<double> axial{shared.preload_N, n1, n2, load.Fa_N};
        step("side_1_thrust", "F_{a1} = F_{ap} / n_{1} + 2 F_{a} / (2 n_{1} + n_{2})",
             "{0} / {1} + 2 × {3} / (2 × {1} + {2})", axial, shared.Fa1_N);
        step("side_2_thrust", "F_{a2} = F_{ap} / n_{2} − F_{a} / (2 n_{1} + n_{2})",
             "{0} / {2} − {3} / (2 × {1} + {2})", axial, shared.Fa2_N);
        if (load.Fr_N == 0) return;
        step("side_1_radial", "F_{r1} = F_{r} / (n_{1} + n_{2} (F_{a2} / F_{a1})^{2/3})",
             "{0} / ({1} + {2} × ({3} / {4})^{2/3})",
             {load.Fr_N, n1, n2, shared.Fa2_N, shared.Fa1_N}, shared.Fr1_N);
        step("side_2_radial", "F_{r2} = (F_{r} − n_{1} F_{r1}) / n_{2}", "({0} − {1} × {2}) / {3}",
             {load.Fr_N, n1, shared.Fr1_N, n2}, shared.Fr2_N);
    }

    void add_step_working(const DutyStep& step) {
        if (bearing_.preloaded()) add_sharing_working(step.load);
        if (step.motion.equivalent_rpm() == 0) return;
        const std::array<RatedLoad, 2> sides = rated_loads(bearing_, step.load);
        add_equivalent_working(sides[0], bearing_.preloaded() ? "step.of_side_1" : nullptr);
        if (sides[1].Fa_N > 0) add_equivalent_working(sides[1], "step.of_side_2");
        add_swing_working(step.motion, message("source.swing"), result_);
    }

    void add_sides(const Life& life) {
        Table table{
            "sides",
            {column("side"), column("bearings"), column("Fr_N", Unit::N), column("Fa_N", Unit::N),
             column("P_N", Unit::N), column("L10_h", Unit::hours)}};
        const std::array<RatedLoad, 2> loads = rated_loads(bearing_, heaviest());
        const std::array<double, 2> counts{static_cast<double>(bearing_.rows.loaded),
                                           static_cast<double>(bearing_.rows.opposing)};
        for (std::size_t k = 0; k < 2; ++k) {
            add_life_working(k == 0 ? "side_1_life" : "side_2_life", conditions_, bearing_.C_N,
                             rating_.side_P_N.at(k), exponent_, nsk("life"), result_);
            table.rows.push_back(
                {message(k == 0 ? "side.loaded" : "side.opposing"), exact(counts.at(k)),
                 quantity(loads.at(k).Fr_N, Unit::N), quantity(loads.at(k).Fa_N, Unit::N),
                 quantity(rating_.side_P_N.at(k), Unit::N),
                 quantity(life_h(rating_.side_L10_rev.at(k), life.mean_rpm), Unit::hours)});
        }
        result_.step("set_life", "L_{10} = (n_{1} / L_{1}^{1.1} + n_{2} / L_{2}^{1.1})^{−1/1.1}",
                     "({0} / ({1})^{1.1} + {2} / ({3})^{1.1})^{−1/1.1}",
                     {counts[0], rating_.side_L10_rev[0], counts[1], rating_.side_L10_rev[1]},
                     quantity(life.L10_rev, Unit::rev), nsk("system"));
        result_.tables.push_back(std::move(table));
    }

    void add_life(const Life& life) {
        if (conditions_.duty.size() > 1) add_mean_working(life, exponent_, result_);
        const int rows = bearing_.preloaded() ? 1 : bearing_.rated_rows();
        if (rows > 1) {
            result_.step("set_rating", "C = f C_{1}", "{0} × {1}",
                         {set_rating_factor(rows), bearing_.C_N},
                         quantity(bearing_.set_C_N(), Unit::N), nsk("sets"));
        }
        if (bearing_.preloaded()) {
            add_sides(life);
        } else {
            add_life_working("life", conditions_, bearing_.set_C_N(), life.P_N, exponent_,
                             nsk("life"), result_);
        }
        add_hours_working(life, nsk("life"), result_);
        report_modified_life(
            rated_, {bearing_.contact(), bearing_.C_N, bearing_.Cu_N * rows, part_.pitch_mm}, life,
            rating_.modified, result_);
    }

    void add_static_working() {
        const StaticLoad load = static_load(bearing_, heaviest());
        result_.step("static_load", "P_{0} = X_{0} F_{r} + Y_{0} F_{a}", "{0} × {1} + {2} × {3}",
                     {load.X0, heaviest().Fr_N, load.Y0, heaviest().Fa_N},
                     quantity(load.P0_N, Unit::N), nsk("static"));
        result_.step("static_safety", "f_{s} = i C_{0} / P_{0}", "{0} × {1} / {2}",
                     {static_cast<double>(bearing_.rated_rows()), bearing_.C0_N, load.P0_N},
                     quantity(rating_.safety.fs, Unit::none, 3), nsk("static"));
    }

    const RatedJob& rated_;
    const Conditions& conditions_;
    const Part& part_;
    RollingBearing bearing_;
    RollingRating rating_;
    double exponent_;
    Result& result_;
};

}  // namespace

void report_rolling_rating(const RatedJob& rated, Result& result) {
    RollingReport(rated, result).write();
}

}  // namespace raceway
