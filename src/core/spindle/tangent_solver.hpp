#pragma once

#include <Eigen/LU>
#include <vector>

namespace raceway {

/// Solves stiffness x displacement = force. The matrix is positive or nearly so, and not quite
/// symmetric once balls spin. Where it is singular, as for a shaft that touches none of its
/// bearings, springs that are soft beyond notice stand in.
class TangentSolver {
public:
    void factorise(const Eigen::MatrixXd& stiffness);
    [[nodiscard]] Eigen::VectorXd solve(const Eigen::VectorXd& force) const;

private:
    std::vector<Eigen::Index>
        stiff_;              ///< the freedoms that have a stiffness, and so are factorised
    Eigen::VectorXd scale_;  ///< gives the matrix a diagonal of ones, so that pivots have no unit
    Eigen::PartialPivLU<Eigen::MatrixXd> factors_;
};

}  // namespace raceway
