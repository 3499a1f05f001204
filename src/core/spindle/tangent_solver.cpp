#include "core/spindle/tangent_solver.hpp"

namespace raceway {
namespace {

/// In N/mm or N mm/rad, for a freedom that has no stiffness at all.
constexpr double softest_spring = 1e-9;
/// A pivot this small beside its diagonal is some fifty roundings from zero.
constexpr double least_pivot = 1e-14;

}  // namespace

void TangentSolver::factorise(const Eigen::MatrixXd& stiffness) {
    stiff_.clear();
    for (Eigen::Index i = 0; i < stiffness.rows(); ++i) {
        if (stiffness(i, i) > softest_spring) stiff_.push_back(i);
    }
    Eigen::MatrixXd scaled = stiffness(stiff_, stiff_);
    scale_ = scaled.diagonal().cwiseSqrt().cwiseInverse();
    scaled = scale_.asDiagonal() * scaled * scale_.asDiagonal();
    factors_.compute(scaled);
    if ((factors_.matrixLU().diagonal().array().abs() >= least_pivot).all()) return;
    scaled.diagonal().array() += least_pivot;
    factors_.compute(scaled);
}

Eigen::VectorXd TangentSolver::solve(const Eigen::VectorXd& force) const {
    Eigen::VectorXd displacement = force / softest_spring;
    displacement(stiff_) = scale_.cwiseProduct(factors_.solve(scale_.cwiseProduct(force(stiff_))));
    return displacement;
}

}  // namespace raceway
