#include "core/contact/estimate.hpp"

#include <Eigen/QR>
#include <algorithm>
#include <array>

#include "core/contact/ball.hpp"
#include "core/contact/hertz.hpp"

namespace raceway {
namespace {

/// Room for a cage, or for the spacers between crossed rollers.
constexpr double most_fill = 0.93;

/// The logarithms of Z, Dw, and the inner groove's ratio less 0.5 or the roller's length.
using Unknowns = Eigen::Vector3d;
using Residuals = Eigen::Matrix<double, 8, 1>;
using Jacobian = Eigen::Matrix<double, 8, 3>;

class Fit {
public:
    Fit(const InnerGeometry& known, const PrintedFigures& printed)
        : known_(known), printed_(printed) {}

    [[nodiscard]] InnerGeometry geometry(const Unknowns& at) const {
        InnerGeometry row = known_;
        if (free[0]) row.elements = std::exp(at[0]);
        if (free[1]) row.element_mm = std::exp(at[1]);
        if (free[2] && row.has_balls()) {
            row.inner_groove = 0.5 + std::exp(at[2]);
            row.outer_groove = row.inner_groove + 0.01;
        } else if (free[2]) {
            row.length_mm = std::exp(at[2]);
        }
        if (printed_.outer_raceway_mm > 0)
            row.pitch_mm = printed_.outer_raceway_mm - row.element_mm;
        if (printed_.inner_raceway_mm > 0)
            row.pitch_mm = printed_.inner_raceway_mm + row.element_mm;
        return row;
    }

    void fix_elements(double count) {
        known_.elements = count;
        free[0] = false;
    }

    /// Gauss and Newton's method. Its fixed number of rounds gives every platform the same answer.
    void improve(Unknowns& at, int rounds) const {
        constexpr double nudge = 1e-3;
        constexpr double longest_step = 0.4;  // a factor of 1.5, over which the slopes still hold
        for (int round = 0; round < rounds; ++round) {
            const Residuals now = residuals(at);
            Jacobian slopes = Jacobian::Zero();
            for (Eigen::Index i = 0; i < at.size(); ++i) {
                if (free[static_cast<std::size_t>(i)])
                    slopes.col(i) = (residuals(at + nudge * Unknowns::Unit(i)) - now) / nudge;
            }
            // With pivoting, the column of zeros of an unknown that is not free gets a step of 0.
            const Unknowns step = slopes.colPivHouseholderQr().solve(now);
            at -= step * longest_step / std::max(step.cwiseAbs().maxCoeff(), longest_step);
        }
    }

    std::array<bool, 3> free{};

private:
    /// What must fit weighs most, then the stiffness and the ratings. What is merely usual only
    /// settles what those leave open.
    [[nodiscard]] Residuals residuals(const Unknowns& at) const {
        const InnerGeometry row = geometry(at);
        const auto off = [](double found, double wanted) {
            return wanted > 0 ? std::log(found / wanted) : 0;
        };
        const auto over = [&](double found, double limit) {
            return 30 * std::pow(std::max(0.0, off(found, 0.97 * limit)), 2) / 0.03;
        };
        const bool balls = row.has_balls();
        const bool crossed = row.kind == ElementKind::crossed;
        const double groove = row.inner_groove - 0.5;
        const bool stiffness = balls && printed_.stiffness_N_um > 0;
        return Residuals{
            off(dynamic_rating_N(row), printed_.C_N),
            printed_.C0_N > 0 ? off(static_rating_N(row), printed_.C0_N) : 0,
            stiffness ? 5 * off(set_stiffness_N_um(row, printed_.rows, printed_.preload_N),
                                printed_.stiffness_N_um)
                      : 0,
            over(row.fill(), most_fill),
            over(row.element_mm, printed_.largest_element_mm),
            balls
                ? over(0.008, groove) + over(groove, 0.08)
                : over(row.length_mm, crossed ? 0.97 * row.element_mm : printed_.longest_roller_mm),
            balls ? 0.02 * off(groove, 0.025)
                  : 0.02 * off(row.length_mm, (crossed ? 0.8 : 0.9) * row.element_mm),
            (printed_.C0_N > 0 && printed_.C_N > 0 ? 0.002 : 0.2) *
                off(row.fill(), row.angle_deg > 0 || !balls ? 0.82 : 0.6)};
    }

    InnerGeometry known_;
    const PrintedFigures& printed_;
};

}  // namespace

double set_stiffness_N_um(const InnerGeometry& geometry, RowCount rows, double preload_N) {
    const double spring = ball_spring_constant(geometry);
    const auto side = [&](int count) {
        return count * under_thrust(geometry, spring, preload_N / count).stiffness_N_mm / 1000;
    };
    return rows.loaded == rows.opposing ? 2 * side(rows.loaded)
                                        : side(rows.loaded) + side(rows.opposing);
}

InnerGeometry estimate_geometry(InnerGeometry known, const PrintedFigures& printed) {
    Fit fit(known, printed);
    const bool balls = known.has_balls();
    fit.free = {known.elements == 0, known.element_mm == 0,
                balls ? printed.stiffness_N_um > 0 : known.length_mm == 0};
    if (fit.free == std::array<bool, 3>{}) return known;
    const double Dw = known.element_mm > 0 ? known.element_mm : 0.7 * printed.largest_element_mm;
    const double circle_mm =
        std::numbers::pi * known.pitch_mm / (known.kind == ElementKind::crossed ? 2 : 1);
    Unknowns at{std::log(0.7 * circle_mm / Dw), std::log(Dw), std::log(balls ? 0.025 : 0.8 * Dw)};
    fit.improve(at, 6);
    if (fit.free[0]) {
        const InnerGeometry rough = fit.geometry(at);
        fit.fix_elements(
            std::max(3.0, std::min(std::round(rough.elements),
                                   std::floor(most_fill * rough.elements / rough.fill()))));
    }
    fit.improve(at, 3);
    return fit.geometry(at);
}

}  // namespace raceway
