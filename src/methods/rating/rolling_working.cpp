// The working of a ball or cylindrical roller bearing's rating.
#include "methods/rating/report.hpp"
#include "methods/rating/rolling_outcome.hpp"

namespace raceway {
namespace {

Text rolling_source(const char* subject) { return message(std::string("source.nsk.") + subject); }

class RollingWorking {
public:
    RollingWorking(const Conditions& conditions, const RollingOutcome& outcome, Result& result)
        : conditions_(conditions),
          outcome_(outcome),
          bearing_(outcome.bearing),
          rating_(outcome.rating),
          exponent_(life_exponent(bearing_.contact())),
          result_(result) {}

    void write() {
        for (const RollingOutcome::WorkedStep& worked : outcome_.worked) {
            present_step_working(conditions_, worked.index, result_,
                                 [&](const DutyStep& step) { add_step_working(step, worked); });
        }
        if (rating_.life) add_life(*rating_.life);
        if (outcome_.modified) present_modified_life(conditions_, *outcome_.modified, result_);
        if (bearing_.C0_N > 0) add_static_working();
    }

private:
    void add_equivalent_working(const RatedLoad& load, bool within_e, const char* side) {
        const LoadFactors& factors = load.factors;
        const Text source = bearing_.kind == RollingKind::deep_groove ? message("source.iso281")
                                                                      : rolling_source("factors");
        const std::size_t first = result_.steps.size();
        if (factors.relative_axial > 0) {
            result_.step("relative_axial", "f_{0} F_{a} / C_{0}", "{0} × {1} / {2}",
                         {bearing_.f0, load.Fa_N, outcome_.thrust_C0_N},
                         quantity(factors.relative_axial, Unit::none, 3), source);
        }
        if (factors.e > 0 && load.Fa_N > 0) {
            result_.step(within_e ? "within_e" : "beyond_e", "e", "", {},
                         quantity(factors.e, Unit::none, 3), source);
        }
        result_.step("equivalent", "P = X F_{r} + Y F_{a}", "{0} × {1} + {2} × {3}",
                     {factors.X, load.Fr_N, factors.Y, load.Fa_N}, quantity(load.P_N(), Unit::N),
                     source);
        for (std::size_t i = first; side && i < result_.steps.size(); ++i)
            result_.steps[i].title = message(side, {result_.steps[i].title});
    }

    void add_sharing_working(const Load& load, const SetLoads& shared) {
        const double n1 = bearing_.rows.loaded;
        const double n2 = bearing_.rows.opposing;
        const auto step = [&](const char* title, const char* formula, const char* substituted,
                              const std::vector<double>& numbers, double force_N) {
            result_.step(title, formula, substituted, numbers, quantity(force_N, Unit::N),
                         rolling_source("preloaded"));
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

    void add_step_working(const DutyStep& step, const RollingOutcome::WorkedStep& worked) {
        if (worked.shared) add_sharing_working(step.load, *worked.shared);
        if (step.motion.equivalent_rpm() == 0) return;
        const std::array<RatedLoad, 2>& sides = worked.sides;
        add_equivalent_working(sides[0], worked.within_e[0],
                               bearing_.preloaded() ? "step.of_side_1" : nullptr);
        if (sides[1].Fa_N > 0)
            add_equivalent_working(sides[1], worked.within_e[1], "step.of_side_2");
        add_swing_working(step.motion, message("source.swing"), result_);
    }

    void add_sides(const Life& life) {
        Table table{
            "sides",
            {column("side"), column("bearings"), column("Fr_N", Unit::N), column("Fa_N", Unit::N),
             column("P_N", Unit::N), column("L10_h", Unit::hours)}};
        const std::array<RatedLoad, 2>& loads = outcome_.heaviest_sides;
        const std::array<double, 2> counts{static_cast<double>(bearing_.rows.loaded),
                                           static_cast<double>(bearing_.rows.opposing)};
        for (std::size_t k = 0; k < 2; ++k) {
            present_life_working(
                k == 0 ? "side_1_life" : "side_2_life", conditions_.factors,
                {bearing_.C_N, rating_.side_P_N.at(k), exponent_, rating_.side_L10_rev.at(k)},
                rolling_source("life"), result_);
            table.rows.push_back({message(k == 0 ? "side.loaded" : "side.opposing"),
                                  exact(counts.at(k)), quantity(loads.at(k).Fr_N, Unit::N),
                                  quantity(loads.at(k).Fa_N, Unit::N),
                                  quantity(rating_.side_P_N.at(k), Unit::N),
                                  quantity(outcome_.side_L10_h.at(k), Unit::hours)});
        }
        result_.step("set_life", "L_{10} = (n_{1} / L_{1}^{1.1} + n_{2} / L_{2}^{1.1})^{−1/1.1}",
                     "({0} / ({1})^{1.1} + {2} / ({3})^{1.1})^{−1/1.1}",
                     {counts[0], rating_.side_L10_rev[0], counts[1], rating_.side_L10_rev[1]},
                     quantity(life.L10_rev, Unit::rev), rolling_source("system"));
        result_.tables.push_back(std::move(table));
    }

    void add_life(const Life& life) {
        if (conditions_.duty.size() > 1) add_mean_working(life, exponent_, result_);
        if (outcome_.life_rows > 1) {
            result_.step("set_rating", "C = f C_{1}", "{0} × {1}",
                         {set_rating_factor(outcome_.life_rows), bearing_.C_N},
                         quantity(bearing_.set_C_N(), Unit::N), rolling_source("sets"));
        }
        if (bearing_.preloaded()) {
            add_sides(life);
        } else {
            present_life_working("life", conditions_.factors,
                                 {bearing_.set_C_N(), life.P_N, exponent_, life.L10_rev},
                                 rolling_source("life"), result_);
        }
        add_hours_working(life, rolling_source("life"), result_);
    }

    void add_static_working() {
        const StaticLoad& load = outcome_.heaviest_static;
        const Load& heaviest = conditions_.duty[rating_.safety.step].load;
        result_.step("static_load", "P_{0} = X_{0} F_{r} + Y_{0} F_{a}", "{0} × {1} + {2} × {3}",
                     {load.X0, heaviest.Fr_N, load.Y0, heaviest.Fa_N}, quantity(load.P0_N, Unit::N),
                     rolling_source("static"));
        result_.step("static_safety", "f_{s} = i C_{0} / P_{0}", "{0} × {1} / {2}",
                     {static_cast<double>(bearing_.rated_rows()), bearing_.C0_N, load.P0_N},
                     quantity(rating_.safety.fs, Unit::none, 3), rolling_source("static"));
    }

    const Conditions& conditions_;
    const RollingOutcome& outcome_;
    const RollingBearing& bearing_;
    const RollingRating& rating_;
    double exponent_;
    Result& result_;
};

}  // namespace

void present_rolling_working(const Conditions& conditions, const RollingOutcome& outcome,
                             Result& result) {
    RollingWorking(conditions, outcome, result).write();
}

}  // namespace raceway
