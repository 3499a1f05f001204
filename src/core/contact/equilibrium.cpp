#include "core/contact/equilibrium.hpp"

#include <Eigen/LU>
#include <algorithm>

namespace raceway {
namespace {

template <int rows, int columns = 1>
using Fixed = Eigen::Matrix<double, rows, columns>;

/// Solves tangent x step = force by condensing out the three shifts. Eigen inverts blocks this
/// small in closed form, where a decomposition would add a fifth or more to the solver's time.
/// False if a block is too near singular for that.
template <int count>
bool solve_by_blocks(const Fixed<count, count>& tangent, const Fixed<count>& force,
                     Fixed<count>& step) {
    // Over the product of the diagonal. A closed form loses about as many digits as this has.
    constexpr double least_determinant = 1e-6;
    constexpr int rest = count - 3;
    const Fixed<3, 3> shifts = tangent.template topLeftCorner<3, 3>();
    const Fixed<rest, rest> others = tangent.template bottomRightCorner<rest, rest>();
    const Fixed<rest, 3> coupling = tangent.template bottomLeftCorner<rest, 3>();
    if (!(shifts.determinant() > least_determinant * shifts.diagonal().prod())) return false;
    const Fixed<3, 3> flexibility = shifts.inverse();
    const Fixed<3, rest> dragged = flexibility * tangent.template topRightCorner<3, rest>();
    const Fixed<rest, rest> condensed = others - coupling * dragged;
    if (!(condensed.determinant() > least_determinant * others.diagonal().prod())) return false;
    const Fixed<3> shift = flexibility * force.template head<3>();
    const Fixed<rest> turn = condensed.inverse() * (force.template tail<rest>() - coupling * shift);
    step.template head<3>() = shift - dragged * turn;
    step.template tail<rest>() = turn;
    return std::isfinite(step.sum());
}

/// Stiffens each freedom that, with those before it left free, is softer than its spring. Springs
/// on the others too would move a freedom that no load determines.
template <int count>
void prop_up(Fixed<count, count>& tangent, const Fixed<count>& springs) {
    constexpr double least_share = 1e-14;  // of the diagonal, or rounding would lose the spring
    Fixed<count, count> before = Fixed<count, count>::Identity();
    for (int i = 1; i < count; ++i) {
        before.topLeftCorner(i, i) = tangent.topLeftCorner(i, i);
        const Fixed<count> dragged = before.partialPivLu().solve(Fixed<count>(tangent.col(i)));
        const double given_up = tangent.row(i).head(i).dot(dragged.head(i));
        const double least = std::max(springs[i], least_share * tangent(i, i));
        tangent(i, i) = std::max(tangent(i, i), given_up + least);
    }
}

/// Solves stiffness x step = residual for the first `count` freedoms. The matrix is positive or
/// nearly so. Where it is singular, as while one element or none touches, the springs of `softest`
/// stand in.
template <int count>
Pose newton_step(const Stiffness& stiffness, const Pose& softest, const Pose& residual) {
    const Fixed<count> springs(softest.data());
    const Fixed<count> force(residual.data());
    Fixed<count, count> tangent;
    for (int i = 0; i < count; ++i)
        tangent.row(i) = Fixed<count>(stiffness[static_cast<std::size_t>(i)].data());
    tangent.diagonal() = tangent.diagonal().cwiseMax(springs);
    Fixed<count> solved;
    if (!solve_by_blocks(tangent, force, solved)) {
        prop_up(tangent, springs);
        solved = tangent.partialPivLu().solve(force);
    }
    Pose step = residual;
    std::copy(solved.begin(), solved.end(), step.begin());
    return step;
}

/// Cuts the tilts off from the other freedoms, so that a step leaves them where they are.
void hold_tilts(Stiffness& stiffness) {
    for (const Freedom tilt : {tilt_x, tilt_y}) {
        stiffness[tilt] = {};
        for (Pose& line : stiffness) line[tilt] = 0;
    }
}

class LoadedBearing final : public Mechanism {
public:
    LoadedBearing(const BearingModel& model, const Pose& force, bool tilt_held, Equilibrium& state)
        : model_(model),
          force_(force),
          tilt_held_(tilt_held),
          state_(state),
          base_(state.pose),
          limit_mm_(travel_limit_mm(model)) {
        const double R = model.geometry().pitch_mm / 2;
        // A straight roller feels a tilt over its length only.
        const double lever = model.carries_thrust() ? R : model.geometry().length_mm;
        lever_ = {1, 1, 1, lever, lever, 1};
        per_lever_ = {1, 1, 1, 1 / lever, 1 / lever, 1};
        for (std::size_t i = 0; i < freedoms; ++i) load_N_ += std::abs(force[i]) * per_lever_[i];
    }

    Trial move(double fraction) override {
        double furthest_mm = 0;
        for (std::size_t i = 0; i < freedoms; ++i) {
            state_.pose[i] = base_[i] + fraction * step_[i];
            furthest_mm = std::max(furthest_mm, std::abs(state_.pose[i]) * lever_[i]);
        }
        model_.respond(state_.pose, state_.response);
        ++state_.evaluations;
        const Response& response = state_.response;
        Trial trial{.escaped = !(furthest_mm <= limit_mm_)};
        for (std::size_t i = 0; i < freedoms; ++i) residual_[i] = force_[i] - response.force[i];
        if (tilt_held_) residual_[tilt_x] = residual_[tilt_y] = 0;
        double worst_N = 0;
        for (std::size_t i = 0; i < freedoms; ++i) {
            worst_N = std::max(worst_N, std::abs(residual_[i]) * per_lever_[i]);
            trial.slope -= residual_[i] * step_[i];
        }
        // The last term is what rounding the positions does to the forces.
        const double stiff_N_mm =
            response.stiffness[0][0] + response.stiffness[1][1] + response.stiffness[2][2];
        trial.balanced =
            worst_N <= 1e-10 * (load_N_ + response.gross_N) + 1e-16 * limit_mm_ * stiff_N_mm;
        if (trial.balanced || (trial.slope <= 0 && (fraction == 0 || fraction == 1))) return trial;
        for (std::size_t i = 0; i < freedoms; ++i) {
            for (std::size_t j = 0; j < freedoms; ++j)
                trial.curvature += step_[i] * response.stiffness[i][j] * step_[j];
        }
        return trial;
    }

    double aim() override {
        base_ = state_.pose;
        const double soft_N_mm = 1e-4 * (load_N_ + state_.response.gross_N) / limit_mm_;
        Pose softest{};
        for (std::size_t i = 0; i < freedoms; ++i) softest[i] = soft_N_mm * lever_[i] * lever_[i];
        Stiffness& tangent = state_.response.stiffness;  // which the next trial works out afresh
        if (tilt_held_) hold_tilts(tangent);
        step_ = force_[slide] > 0 ? newton_step<freedoms>(tangent, softest, residual_)
                                  : newton_step<slide>(tangent, softest, residual_);
        double longest_mm = 0;
        double slope = 0;
        for (std::size_t i = 0; i < freedoms; ++i) {
            longest_mm = std::max(longest_mm, std::abs(step_[i]) * lever_[i]);
            slope -= residual_[i] * step_[i];
        }
        if (longest_mm <= limit_mm_ / 8) return slope;
        const double shortened = limit_mm_ / 8 / longest_mm;
        for (double& part : step_) part *= shortened;
        return slope * shortened;
    }

private:
    const BearingModel& model_;
    Pose force_;
    bool tilt_held_;
    Equilibrium& state_;
    Pose base_;
    Pose step_{};
    Pose residual_{};
    Pose lever_{};  ///< makes a length of each freedom
    Pose per_lever_{};
    double limit_mm_;
    double load_N_ = 0;
};

/// x^(2/3) within 2 %, from square roots: x^(21/32).
double about_two_thirds_power(double x) {
    const double half = std::sqrt(x);
    const double eighth = std::sqrt(std::sqrt(half));
    return half * eighth * std::sqrt(std::sqrt(eighth));
}

/// Stribeck's estimate of the deflections, for a bearing that starts with no element loaded.
Pose first_guess(const BearingModel& model, const Pose& force, bool tilts) {
    const InnerGeometry& geometry = model.geometry();
    const double Fr_N =
        std::sqrt(force[along_x] * force[along_x] + force[along_y] * force[along_y]);
    const double Fa_N = std::abs(force[along_z]);
    if (model.rows.front().pressed_mm > 0 || Fr_N + Fa_N == 0) return {};
    const double elements = geometry.elements * static_cast<double>(model.rows.size());
    const double play_mm = model.clearance_mm / 2;
    double radial_mm = 0;
    double axial_mm = 0;
    double tilt = 0;
    if (geometry.has_balls()) {
        const double A = model.ball().reach_mm();
        const double cosine = model.cos_angle();
        const double w0 = A * model.sin_angle();
        // Scaled to a micrometre, near which the rough power is best.
        const auto approach_mm = [&](double Q_N) {
            return 1e-2 * about_two_thirds_power(1e3 * Q_N / model.ball().spring);
        };
        const double u0 = A * cosine - play_mm;
        double w = 0;
        double sine = std::max(model.sin_angle(), 0.25);
        for (int i = 0; i < 2 && Fa_N > 0; ++i) {
            const double distance = A + approach_mm(Fa_N / (elements * sine));
            w = std::sqrt(std::max(distance * distance - u0 * u0, 0.0));
            sine = std::max(w / distance, 0.02);
        }
        const double share = Fr_N * sine / (Fr_N * sine + Fa_N);
        radial_mm = share * (approach_mm(4.37 * Fr_N / elements) + std::max(play_mm, 0.0));
        axial_mm = Fa_N > 0 ? w - w0 : 0;
        if (tilts && model.rows.size() == 1) {
            // One row under thrust gives way by rolling over its grooves. The factors are tuned.
            const double thrusted = 1 - (share * share) * (share * share);
            radial_mm *= 1 + 2 * thrusted;
            tilt = -thrusted * radial_mm / (sine * geometry.pitch_mm);
        }
    } else {
        const double spring = 35948 * geometry.length_mm * elements / 2;
        const bool crossed = model.carries_thrust();
        radial_mm = Fr_N > 0 ? (crossed ? 9 : 4.5) * Fr_N / spring + std::max(play_mm, 0.0) : 0;
        axial_mm = Fa_N > 0 && crossed ? 4.5 * Fa_N / spring + std::max(play_mm, 0.0) : 0;
    }
    const double x = Fr_N > 0 ? force[along_x] / Fr_N : 0;
    const double y = Fr_N > 0 ? force[along_y] / Fr_N : 0;
    const double way = force[along_z] < 0 ? -1 : 1;
    return {x * radial_mm, y * radial_mm, way * axial_mm, way * x * tilt, way * y * tilt};
}

}  // namespace

double travel_limit_mm(const BearingModel& model) {
    return 0.4 * model.geometry().element_mm + std::abs(model.clearance_mm);
}

Equilibrium solve_contact(const BearingModel& model, const ContactLoad& load, const Pose* start) {
    Equilibrium state;
    Pose force = load.force;
    const int facing = model.rows.front().facing;
    const bool opposed = model.is_opposed();
    force[slide] = opposed ? model.spring_N : 0;
    if (!opposed) force[along_z] += model.spring_N;
    if (load.held_tilt) force[tilt_x] = force[tilt_y] = 0;
    if (!model.carries_thrust() && force[along_z] != 0) return state;
    // With no thrust to seat them, any load wedges one-way rings apart.
    const bool seated = facing * force[along_z] + force[slide] > 0;
    if (facing != 0 && (!opposed || model.spring_N > 0) && !seated &&
        (force != Pose{} || model.spring_N > 0))
        return state;

    state.pose = start ? *start : first_guess(model, force, !load.held_tilt);
    if (load.held_tilt)
        state.pose = {state.pose[0],    state.pose[1], state.pose[2], *load.held_tilt, 0,
                      state.pose[slide]};
    LoadedBearing bearing(model, force, load.held_tilt.has_value(), state);
    state.balance = find_balance(bearing);
    return state;
}

Stiffness condensed_stiffness(const Response& response) {
    Stiffness matrix = response.stiffness;
    const Pose sliding = matrix[slide];
    for (Pose& line : matrix) {
        const double factor = sliding[slide] > 0 ? line[slide] / sliding[slide] : 0;
        for (std::size_t j = 0; j < freedoms; ++j) line[j] -= factor * sliding[j];
    }
    return matrix;
}

}  // namespace raceway
