// The life at another reliability, and with the effect of lubrication and dirt.
#include "methods/rating/report.hpp"

namespace raceway {
namespace {

Text iso281() { return message("source.iso281"); }

void add_viscosity(const Conditions& conditions, Result& result) {
    const Text running = quantity(conditions.factors.lubrication->viscosity_mm2s, Unit::mm2_s, 3);
    const auto& grade = conditions.grade;
    result.add("modified_life", "viscosity_mm2s", running,
               grade && grade->estimated ? Origin::estimated : Origin::own);
    if (!grade) return;
    result.step("viscosity", "ν(T; ν_{40}, ν_{100})", "ν({0}; {1}, {2})",
                {*conditions.temperature_C, grade->at_40_mm2s, grade->at_100_mm2s}, running,
                message("source.walther"));
    if (grade->estimated)
        result.note("viscosity_index", {quantity(grade->at_100_mm2s, Unit::mm2_s, 3)});
}

void add_kappa(const Conditions& conditions, const FatigueModel& model, double kappa,
               Result& result) {
    const double running_mm2s = conditions.factors.lubrication->viscosity_mm2s;
    double slowest_rpm = unbounded;
    for (const DutyStep& step : conditions.duty) {
        if (step.share * step.motion.equivalent_rpm() > 0)
            slowest_rpm = std::min(slowest_rpm, step.motion.equivalent_rpm());
    }
    const double needed_mm2s = reference_viscosity_mm2s(slowest_rpm, model.pitch_mm);
    const bool slow = slowest_rpm < 1000;
    const std::string scale = slow ? "45,000" : "4500";
    const std::string fall = slow ? "^{−0.83}" : "^{−0.5}";
    result.step("reference_viscosity", "ν_{1} = " + scale + " n" + fall + " d_{m}^{−0.5}",
                scale + " × {0}" + fall + " × {1}^{−0.5}", {slowest_rpm, model.pitch_mm},
                quantity(needed_mm2s, Unit::mm2_s, 3), iso281());
    const Text shown = quantity(kappa, Unit::none, 3);
    result.step("kappa", "κ = ν / ν_{1}", "{0} / {1}", {running_mm2s, needed_mm2s}, shown,
                iso281());
    result.add("modified_life", "kappa", shown);
    if (kappa > greatest_kappa) result.note("kappa_capped");
    if (kappa < 1)
        result.check(
            "oil_film", Status::caution,
            message(kappa < least_kappa ? "check.oil_film.none" : "check.oil_film", {shown}));
}

void add_a_iso(const RatedJob& rated, const FatigueModel& model, const Life& life, double a_iso,
               Result& result) {
    const LifeFactors& factors = rated.conditions.factors;
    const Origin origin = rated.part().row.figure("Cu_N") ? Origin::own : Origin::estimated;
    const Text shown = quantity(a_iso, Unit::none, 3);
    result.add("modified_life", "Cu_N", quantity(model.Cu_N, Unit::N, 3), origin);
    result.add("modified_life", "a_iso", shown, origin);
    if (origin == Origin::estimated) result.note("fatigue_limit");
    if (rated.conditions.duty.size() > 1 || rated.variant.preload) {
        result.step("a_iso_each", "a_{ISO} = L_{m} / L_{10}", "", {}, shown, iso281());
    } else {
        result.step("a_iso", "a_{ISO}(κ, e_{C} C_{u} / (f_{W} P))",
                    "a_{ISO}({0}, {1} × {2} / ({3} × {4}))",
                    {result.find("kappa")->value.number, factors.lubrication->contamination,
                     model.Cu_N, factors.load_factor, life.P_N},
                    shown, iso281());
    }
    if (a_iso > greatest_a_iso * (1 - 1e-9)) result.note("a_iso_capped");
}

}  // namespace

void report_modified_life(const RatedJob& rated, const FatigueModel& model, const Life& life,
                          const std::optional<ModifiedLife>& modified, Result& result) {
    const Conditions& conditions = rated.conditions;
    const bool asked = modified || conditions.a1 != 1;
    const Text a1 = quantity(conditions.a1, Unit::none, 3);
    result.add(asked ? "modified_life" : "", "a1", a1);
    if (conditions.a1 != 1) {
        result.step("a1", "a_{1} = 0.95 (ln(100 / S) / ln(100 / 90))^{2/3} + 0.05",
                    "0.95 × (ln(100 / {0}) / 0.10536)^{2/3} + 0.05", {conditions.reliability_pct},
                    a1, iso281());
    }
    double a_iso = 1;
    if (modified) {
        add_viscosity(conditions, result);
        add_kappa(conditions, model, modified->kappa, result);
        if (!modified->Lm_h) return;
        if (std::isfinite(life.L10_h)) {
            a_iso = *modified->Lm_h / life.L10_h;
            add_a_iso(rated, model, life, a_iso, result);
        }
    }
    const Text Lnm_h =
        quantity(conditions.a1 * (modified ? *modified->Lm_h : life.L10_h), Unit::hours);
    result.add(asked ? "modified_life" : "", "Lnm_h", Lnm_h).label =
        message("value.Lnm_h", {exact(conditions.reliability_pct, Unit::percent)});
    if (!asked) return;
    result.step(modified ? "modified_life" : "reliable_life", "L_{nmh} = a_{1} a_{ISO} L_{10h}",
                "{0} × {1} × {2}", {conditions.a1, a_iso, life.L10_h}, Lnm_h, iso281());
}

}  // namespace raceway
