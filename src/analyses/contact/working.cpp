#include "analyses/contact/working.hpp"

#include <cmath>

namespace raceway {

double shown_reaction(const Response& response, Freedom freedom) {
    const double force = response.force[freedom];
    return std::abs(force) < 1e-8 * response.gross_N ? 0 : force;
}

void add_contact_working(const ContactAnalysisOutcome& outcome, const ContactSolution& solution,
                         Result& result) {
    const ContactOutcome& contacts = outcome.duty.heaviest.outcome;
    const InnerGeometry& row = solution.model.geometry();
    const Text iso = message("source.iso16281");
    const double Q_N = contacts.heaviest.inner_N;
    const ElementRatings& ratings = solution.ratings;
    const Response& response = outcome.duty.heaviest.equilibrium.response;
    if (row.has_balls() && solution.model.speed_rpm == 0) {
        result.step("ball_load", "Q = c_{P} δ^{3/2}", "{0} × {1}^{3/2}",
                    {solution.model.ball().spring, solution.approach_mm}, quantity(Q_N, Unit::N),
                    iso);
    } else if (row.has_balls()) {
        const ElementLoad& ball = contacts.heaviest;
        result.step("fast_ball", "Q_{e} = Q_{i} cos(α_{i} − α_{e}) + F_{c} cos α_{e}",
                    "{0} × cos({1}° − {2}°) + {3} × cos {2}°",
                    {Q_N, ball.inner_deg, ball.outer_deg, ball.centrifugal_N},
                    quantity(ball.outer_N, Unit::N), message("source.jones"));
    } else {
        result.step("roller_load", "Q = Σ 35948 L_{we}^{8/9} δ_{k}^{10/9} / n_{s}",
                    "Σ 35948 × {0}^{8/9} × δ_{k}^{10/9} / {1}", {row.length_mm, laminae},
                    quantity(Q_N, Unit::N), iso);
    }
    const auto settled = [&](Freedom i) { return quantity(shown_reaction(response, i), Unit::N); };
    result.step("radial_balance", "Σ Q cos α cos φ", "", {}, settled(along_x), iso);
    result.step("axial_balance", "Σ Q sin α", "", {}, settled(along_z), iso);
    result.step("hertz_stress",
                row.has_balls() ? "p = 3 Q / (2 π a b)" : "p = √(2 q E* / (π D_{w} (1 − γ)))", "",
                {}, quantity(contacts.stress_MPa, Unit::MPa), message("source.hertz"));
    result.step("inner_rating", "Q_{ci}(C, Z, α, γ)", "Q_{ci}({0}, {1}, {2}°, {3})",
                {outcome.terms.C_N, row.elements, row.angle_deg, row.gamma()},
                quantity(ratings.inner_N, Unit::N), iso);
    result.step("outer_rating", "Q_{ce}(C, Z, α, γ)", "Q_{ce}({0}, {1}, {2}°, {3})",
                {outcome.terms.C_N, row.elements, row.angle_deg, row.gamma()},
                quantity(ratings.outer_N, Unit::N), iso);
    result.step(
        "reference_life",
        row.has_balls()
            ? "L_{10r} = (Σ (Q_{ei} / Q_{ci})^{10/3} + (Q_{ee} / Q_{ce})^{10/3})^{−0.9} × 10^{6}"
            : "L_{10r} = (Σ (q_{ei} / q_{ci})^{4.5} + (q_{ee} / q_{ce})^{4.5})^{−8/9} × 10^{6}",
        "", {}, quantity(outcome.duty.steps[outcome.duty.index][2], Unit::rev), iso);
}

}  // namespace raceway
