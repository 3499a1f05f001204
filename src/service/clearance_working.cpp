// The working of a clearance calculation.
#include <algorithm>

#include "service/clearance_input.hpp"

namespace raceway {
namespace {

void add_transfer_working(const RingFit& fit, double transfer, Result& result) {
    const double k = fit.ring_ratio();
    const double k0 = fit.mate_ratio();
    const Text factor = quantity(transfer);
    const char* key = fit.is_inner() ? "inner_transfer" : "outer_transfer";
    const Text lame = message("source.lame_rings");
    if (fit.ring.E_MPa == fit.mate.E_MPa && fit.ring.poisson == fit.mate.poisson)
        return result.step(key, "λ = k (1 − k_{0}^{2}) / (1 − k^{2} k_{0}^{2})",
                           "{0} × (1 − {1}^{2}) / (1 − {0}^{2} × {1}^{2})", {k, k0}, factor, lame);
    const double side = fit.is_inner() ? 1 : -1;
    result.step(
        key,
        "λ = 2 k / (1 − k^{2}) / ((1 + k^{2}) / (1 − k^{2}) ± ν + ((1 + k_{0}^{2}) / (1 − "
        "k_{0}^{2}) − (±ν_{0})) E / E_{0})",
        "2 × {0} / (1 − {0}^{2}) / ((1 + {0}^{2}) / (1 − {0}^{2}) + {2} + ((1 + {1}^{2}) / "
        "(1 − {1}^{2}) − {3}) × {4} / {5})",
        {k, k0, side * fit.ring.poisson, side * fit.mate.poisson, fit.ring.E_MPa, fit.mate.E_MPa},
        factor, lame);
}

void add_heat_working(const Installation& in, const ClearanceModel& model, Result& result) {
    const Text heat = message("source.free_expansion");
    const auto per_K = [](const Material& material) { return material.expansion_per_K * 1000; };
    const double ring = per_K(in.inner.ring);
    const double inner_K = in.inner_C - reference_C;
    const double outer_K = in.outer_C - reference_C;
    result.step("heat_clearance",
                "Δs_{T} = α (D_{e} ΔT_{e} − D_{i} ΔT_{i}) − α_{w} (D_{e} − D_{i}) ΔT_{w}",
                "{0} × ({1} × {2} − {3} × {4}) − {5} × ({1} − {3}) × {6}",
                {ring, in.outer.raceway_mm, outer_K, in.inner.raceway_mm, inner_K,
                 in.element_expansion_per_K * 1000, in.element_C - reference_C},
                micrometres(model.heat.clearance_um), heat);
    const char* difference = "{0} × ({1} × {2} − {3} × {4})";
    if (model.heat.shaft_um != 0)
        result.step(
            "heat_shaft", "Δ_{iT} = d (α_{0} ΔT_{0} − α ΔT_{i})", difference,
            {in.inner.seat_mm, per_K(in.inner.mate), in.shaft_C - reference_C, ring, inner_K},
            micrometres(model.heat.shaft_um), heat);
    if (model.heat.housing_um != 0)
        result.step(
            "heat_housing", "Δ_{eT} = D (α ΔT_{e} − α_{0} ΔT_{0})", difference,
            {in.outer.seat_mm, ring, outer_K, per_K(in.outer.mate), in.housing_C - reference_C},
            micrometres(model.heat.housing_um), heat);
}

void add_spin_working(const Installation& in, const SpinGrowth& spin, Result& result) {
    const RingFit& fit = in.outer_rotates ? in.outer : in.inner;
    const auto growth = [&](const char* key, const Material& of, double face_mm, double other_mm,
                            double um) {
        result.step(key, "u = ρ (π n / 30)^{2} a ((1 − ν) a^{2} + (3 + ν) b^{2}) / (16 E)",
                    "{0} × 10^{−9} × (π × {1} / 30)^{2} × {2} × ((1 − {3}) × {2}^{2} + (3 + {3}) × "
                    "{4}^{2}) / (16 × {5})",
                    {of.density_kg_m3, in.speed_rpm, face_mm, of.poisson, other_mm, of.E_MPa},
                    micrometres(um), message("source.spinning_ring"));
    };
    growth("spin_raceway", fit.ring, fit.raceway_mm, fit.seat_mm, spin.raceway_um);
    growth("spin_ring", fit.ring, fit.seat_mm, fit.raceway_mm, spin.ring_um);
    if (spin.mate_um) growth("spin_mate", fit.mate, fit.seat_mm, fit.far_mm, *spin.mate_um);
}

void add_sum_working(const ClearanceModel& model, const ClearanceRanges& r, Result& result) {
    const Text source = message("source.lame_rings");
    const double free_um = model.heat.clearance_um + model.spin.clearance_um;
    const auto sum = [&](const char* key, double initial, double change, double shaft,
                         double housing, double total) {
        result.step(key, "s = s_{0} + Δs_{T} + Δs_{n} − λ_{i} Δ_{i} − λ_{e} Δ_{e}",
                    "{0} + {1} − {2} × {3} − {4} × {5}",
                    {initial, change, model.inner_factor, std::max(0.0, shaft), model.outer_factor,
                     std::max(0.0, housing)},
                    micrometres(total), source);
    };
    sum("least_mounted", r.initial_um.min, 0, r.shaft_um.max, r.housing_um.max, r.mounted_um.min);
    sum("most_mounted", r.initial_um.max, 0, r.shaft_um.min, r.housing_um.min, r.mounted_um.max);
    sum("least_operating", r.initial_um.min, free_um, r.running_shaft_um.max,
        r.running_housing_um.max, r.operating_um.min);
    sum("most_operating", r.initial_um.max, free_um, r.running_shaft_um.min,
        r.running_housing_um.min, r.operating_um.max);
}

/// With a set clearance the extremes do not belong together, so one bearing is followed through.
void add_set_working(const ClearanceModel& model, const ClearanceState& s, Result& result) {
    const Text source = message("source.lame_rings");
    result.step("set_interference", "Δ_{i} = (s_{0} − λ_{e} Δ_{e} − s_{m}) / λ_{i}",
                "({0} − {1} × {2} − {3}) / {4}",
                {s.initial_um, model.outer_factor, std::max(0.0, s.housing_um), s.mounted_um,
                 model.inner_factor},
                micrometres(s.shaft_um), source);
    result.step("middle_operating", "s = s_{0} + Δs_{T} + Δs_{n} − λ_{i} Δ_{i} − λ_{e} Δ_{e}",
                "{0} + {1} + {2} − {3} × {4} − {5} × {6}",
                {s.initial_um, model.heat.clearance_um, model.spin.clearance_um, model.inner_factor,
                 std::max(0.0, s.running_shaft_um), model.outer_factor,
                 std::max(0.0, s.running_housing_um)},
                micrometres(s.operating_um), source);
}

}  // namespace

void add_clearance_working(const Installation& installation, const ClearanceBudget& budget,
                           Result& result) {
    const ClearanceModel& model = budget.model;
    add_transfer_working(installation.inner, model.inner_factor, result);
    add_transfer_working(installation.outer, model.outer_factor, result);
    add_heat_working(installation, model, result);
    if (budget.spin) add_spin_working(installation, *budget.spin, result);
    if (installation.set_um) return add_set_working(model, budget.middle, result);
    add_sum_working(model, budget.ranges, result);
}

}  // namespace raceway
