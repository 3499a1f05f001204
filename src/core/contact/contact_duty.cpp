#include "core/contact/contact_duty.hpp"

#include <algorithm>
#include <utility>

namespace raceway {
namespace {

ContactStep solve_step(const BearingModel& model, const Load& load, double factor,
                       const ContactTerms& terms, const Pose* start) {
    ContactLoad given{force_of(load), terms.held_tilt};
    for (double& force : given.force) force *= factor;
    if (terms.thrust_reversed) given.force[along_z] *= -1;
    // Without preload, a freedom may be undetermined, and would keep whatever the last step left.
    const bool preloaded = model.rows.front().pressed_mm > 0 || model.clearance_mm < 0;
    ContactStep step{solve_contact(model, given, preloaded ? start : nullptr)};
    if (step.equilibrium.balance == Balance::found)
        step.outcome = contact_outcome(model, step.equilibrium.pose, terms.C_N, terms.outer_turns);
    return step;
}

}  // namespace

ContactDuty solve_duty(BearingModel model, std::span<const DutyStep> duty,
                       const ContactTerms& terms) {
    ContactDuty found;
    for (const DutyStep& step : duty) found.mean_rpm += step.share * step.motion.equivalent_rpm();
    double damage = 0;
    Pose last{};
    for (std::size_t i = 0; i < duty.size(); ++i) {
        const DutyStep& step = duty[i];
        model.speed_rpm = terms.outer_turns ? 0 : step.motion.speed_rpm;
        ContactStep solved = solve_step(model, step.load, 1, terms, i > 0 ? &last : nullptr);
        Balance balance = solved.equilibrium.balance;
        double life_rev = solved.outcome.life_rev;
        last = solved.equilibrium.pose;
        if (terms.load_factor != 1 && balance == Balance::found) {
            const ContactStep factored =
                solve_step(model, step.load, terms.load_factor, terms, &last);
            balance = factored.equilibrium.balance;
            life_rev = factored.outcome.life_rev;
        }
        if (balance != Balance::found) return {balance, i};
        damage += step.share *
                  (found.mean_rpm > 0 ? step.motion.equivalent_rpm() / found.mean_rpm : 1) /
                  life_rev;
        found.edge_deg = std::max(found.edge_deg, solved.outcome.edge_deg);
        found.bottoms |= solved.outcome.bottoms;
        found.steps.push_back({solved.outcome.Qmax_N, solved.outcome.stress_MPa, life_rev});
        // Equal steps differ by what the solver leaves of its residual. The first of them stands.
        if (i > 0 && solved.outcome.stress_MPa <= found.heaviest.outcome.stress_MPa * (1 + 1e-9))
            continue;
        found.index = i;
        found.heaviest = std::move(solved);
    }
    found.life_rev = ratio(1, damage);
    return found;
}

ClearancePoint at_clearance(const BearingModel& model, const Load& load, const ContactTerms& terms,
                            double clearance_um) {
    BearingModel changed = model;
    changed.clearance_mm = clearance_um / 1000;
    const ContactStep step = solve_step(changed, load, 1, terms, nullptr);
    if (step.equilibrium.balance != Balance::found) return {clearance_um};
    return {clearance_um, step.outcome.life_rev,
            step.equilibrium.response.stiffness[along_x][along_x] / 1000};
}

ClearancePoint best_clearance(const BearingModel& model, const Load& load,
                              const ContactTerms& terms, std::span<const ClearancePoint> points) {
    const auto best =
        std::max_element(points.begin(), points.end(),
                         [](const auto& a, const auto& b) { return a.life_rev < b.life_rev; });
    // Lives this close differ only by what the solver leaves of its residual.
    const auto ties = [&](const ClearancePoint& point) {
        return point.life_rev >= best->life_rev * (1 - 1e-7);
    };
    // Under thrust alone, life can be the same for any clearance. The least is then the stiffest.
    if (std::count_if(points.begin(), points.end(), ties) > 1)
        return *std::find_if(points.begin(), points.end(), ties);
    if (best == points.begin() || best == points.end() - 1) return *best;
    double behind_um = (best - 1)->clearance_um;
    double ahead_um = (best + 1)->clearance_um;
    ClearancePoint peak = *best;
    for (int i = 0; i < 10; ++i) {
        if (i % 2 == 1) std::swap(behind_um, ahead_um);
        const ClearancePoint tried = at_clearance(
            model, load, terms, peak.clearance_um + 0.382 * (ahead_um - peak.clearance_um));
        if (tried.life_rev > peak.life_rev) {
            behind_um = std::exchange(peak, tried).clearance_um;
        } else {
            ahead_um = tried.clearance_um;
        }
    }
    return peak;
}

}  // namespace raceway
