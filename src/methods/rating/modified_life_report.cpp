// Presents the life at another reliability, and with the effect of lubrication and dirt.
#include "methods/rating/modified_life_outcome.hpp"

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

void add_kappa(double running_mm2s, double pitch_mm, const OilFilm& film, Result& result) {
    const std::string scale = film.slow ? "45,000" : "4500";
    const std::string fall = film.slow ? "^{−0.83}" : "^{−0.5}";
    result.step("reference_viscosity", "ν_{1} = " + scale + " n" + fall + " d_{m}^{−0.5}",
                scale + " × {0}" + fall + " × {1}^{−0.5}", {film.speed_rpm, pitch_mm},
                quantity(film.needed_mm2s, Unit::mm2_s, 3), iso281());
    const Text shown = quantity(film.kappa, Unit::none, 3);
    result.step("kappa", "κ = ν / ν_{1}", "{0} / {1}", {running_mm2s, film.needed_mm2s}, shown,
                iso281());
    result.add("modified_life", "kappa", shown);
    if (film.capped) result.note("kappa_capped");
}

void add_a_iso(const LifeFactors& factors, const ModifiedLifeOutcome& outcome, Result& result) {
    const LifeModification& modification = *outcome.modification;
    const Origin origin = modification.Cu_entered ? Origin::own : Origin::estimated;
    const Text shown = quantity(modification.a_iso, Unit::none, 3);
    result.add("modified_life", "Cu_N", quantity(outcome.model.Cu_N, Unit::N, 3), origin);
    result.add("modified_life", "a_iso", shown, origin);
    if (origin == Origin::estimated) result.note("fatigue_limit");
    if (modification.summed) {
        result.step("a_iso_each", "a_{ISO} = L_{m} / L_{10}", "", {}, shown, iso281());
    } else {
        result.step("a_iso", "a_{ISO}(κ, e_{C} C_{u} / (f_{W} P))",
                    "a_{ISO}({0}, {1} × {2} / ({3} × {4}))",
                    {outcome.film->kappa, factors.lubrication->contamination, outcome.model.Cu_N,
                     factors.load_factor, outcome.basic.P_N},
                    shown, iso281());
    }
    if (modification.capped) result.note("a_iso_capped");
}

}  // namespace

void present_oil_film_check(const ModifiedLifeOutcome& outcome, Result& result) {
    const auto& film = outcome.film;
    if (!film || !film->thin) return;
    result.check("oil_film", Status::caution,
                 message(film->none ? "check.oil_film.none" : "check.oil_film",
                         {quantity(film->kappa, Unit::none, 3)}));
}

void present_modified_life(const Conditions& conditions, const ModifiedLifeOutcome& outcome,
                           Result& result) {
    const bool asked = outcome.film || conditions.a1 != 1;
    const Text a1 = quantity(conditions.a1, Unit::none, 3);
    result.add(asked ? "modified_life" : "", "a1", a1);
    if (conditions.a1 != 1) {
        result.step("a1", "a_{1} = 0.95 (ln(100 / S) / ln(100 / 90))^{2/3} + 0.05",
                    "0.95 × (ln(100 / {0}) / 0.10536)^{2/3} + 0.05", {conditions.reliability_pct},
                    a1, iso281());
    }
    if (outcome.film) {
        add_viscosity(conditions, result);
        add_kappa(conditions.factors.lubrication->viscosity_mm2s, outcome.model.pitch_mm,
                  *outcome.film, result);
    }
    if (outcome.modification) add_a_iso(conditions.factors, outcome, result);
    if (!outcome.Lnm_h) return;
    const Text Lnm_h = quantity(*outcome.Lnm_h, Unit::hours);
    result.add(asked ? "modified_life" : "", "Lnm_h", Lnm_h).label =
        message("value.Lnm_h", {exact(conditions.reliability_pct, Unit::percent)});
    if (!asked) return;
    const double a_iso = outcome.modification ? outcome.modification->a_iso : 1;
    result.step(outcome.film ? "modified_life" : "reliable_life", "L_{nmh} = a_{1} a_{ISO} L_{10h}",
                "{0} × {1} × {2}", {conditions.a1, a_iso, outcome.basic.L10_h}, Lnm_h, iso281());
}

}  // namespace raceway
