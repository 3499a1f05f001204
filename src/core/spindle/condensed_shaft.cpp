#include "core/spindle/condensed_shaft.hpp"

#include <Eigen/LU>
#include <algorithm>

namespace raceway {
namespace {

using Eigen::Index;
using Eigen::Matrix3d;
using Planes = Eigen::Matrix<double, 3, 2>;

/// The freedom of each entry of Planes; the last is unused.
constexpr std::array<std::array<Index, 3>, 2> freedom_of{
    {{along_x, tilt_x, along_z}, {along_y, tilt_y, slide}}};

Planes planes_of(const double* five) {
    Planes planes;
    planes << five[along_x], five[along_y], five[tilt_x], five[tilt_y], five[along_z], 0;
    return planes;
}

Pose pose_of(const Planes& planes) {
    return {planes(0, 0), planes(0, 1), planes(2, 0), planes(1, 0), planes(1, 1)};
}

/// Moves a rigid displacement this far towards the nose; its transpose moves a force the other way.
/// A positive tilt lifts what lies towards the nose, as it does in a bearing.
Matrix3d lever(double length_mm) {
    Matrix3d matrix = Matrix3d::Identity();
    matrix(0, 1) = length_mm;
    return matrix;
}

Planes towards_nose(Planes displacement, double length_mm) {
    displacement.row(0) += length_mm * displacement.row(1);
    return displacement;
}

Planes towards_tail(Planes force, double length_mm) {
    force.row(1) += length_mm * force.row(0);
    return force;
}

/// Of its nose end, with its tail end clamped.
Matrix3d flexibility(const BeamElement& element) {
    const double coupled = element.bending * element.length_mm / 2;
    Matrix3d matrix;
    matrix << element.sway(), coupled, 0, coupled, element.bending, 0, 0, 0, element.stretch;
    return matrix;
}

void add_block(Eigen::MatrixXd& matrix, Index row, Index column, const Matrix3d& block) {
    for (const auto& freedom : freedom_of) {
        for (std::size_t i = 0; i < 9; ++i) {
            if (freedom[i / 3] != slide && freedom[i % 3] != slide)
                matrix(row + freedom[i / 3], column + freedom[i % 3]) +=
                    block(static_cast<Index>(i / 3), static_cast<Index>(i % 3));
        }
    }
}

}  // namespace

CondensedShaft::CondensedShaft(const Mesh& mesh, std::vector<std::size_t> nodes)
    : mesh_(mesh), nodes_(std::move(nodes)) {
    for (std::size_t k = 0; k + 1 < nodes_.size(); ++k) {
        Matrix3d sum = Matrix3d::Zero();
        for (std::size_t i = nodes_[k]; i < nodes_[k + 1]; ++i) {
            const Matrix3d arm = lever(mesh[i].x_mm - mesh[nodes_[k]].x_mm);
            sum += arm * flexibility(mesh[i].next) * arm.transpose();
        }
        spans_.emplace_back(sum.inverse());
    }
}

Index CondensedShaft::index_of(std::size_t station) const {
    return node_size * (std::lower_bound(nodes_.begin(), nodes_.end(), station) - nodes_.begin());
}

void CondensedShaft::add_stiffness(Eigen::MatrixXd& matrix) const {
    for (std::size_t k = 0; k < spans_.size(); ++k) {
        const Index near = index_of(nodes_[k]);
        const Matrix3d arm = lever(mesh_[nodes_[k + 1]].x_mm - mesh_[nodes_[k]].x_mm);
        const Matrix3d across = spans_[k] * arm;
        add_block(matrix, near, near, spans_[k]);
        add_block(matrix, near, near + node_size, -across);
        add_block(matrix, near + node_size, near, -across.transpose());
        add_block(matrix, near + node_size, near + node_size, arm.transpose() * across);
    }
}

CondensedShaft::Carried CondensedShaft::carry(const std::vector<Pose>& loads, std::size_t from,
                                              std::size_t to, const Planes& first,
                                              std::vector<Planes>* forces) const {
    Carried carried{first, Planes::Zero()};
    for (std::size_t i = from; i < to; ++i) {
        if (i > from) carried.force += planes_of(loads[i].data());
        if (forces) (*forces)[i] = carried.force;
        carried.deflection += towards_nose(flexibility(mesh_[i].next) * carried.force,
                                           mesh_[i].x_mm - mesh_[from].x_mm);
        carried.force = towards_tail(carried.force, mesh_[i].next.length_mm);
    }
    return carried;
}

void CondensedShaft::add_loads(const std::vector<Pose>& loads, Eigen::VectorXd& vector) const {
    const auto add = [&](std::size_t node, const Planes& force) {
        const Pose five = pose_of(force);
        for (std::size_t i = 0; i < slide; ++i)
            vector[index_of(node) + static_cast<Index>(i)] += five[i];
    };
    // What overhangs, or lies on a node, goes there by statics alone.
    for (std::size_t i = 0; i < mesh_.size(); ++i) {
        const std::size_t node = std::clamp(i, nodes_.front(), nodes_.back());
        if (loads[i] != Pose{} && std::binary_search(nodes_.begin(), nodes_.end(), node))
            add(node, towards_tail(planes_of(loads[i].data()), mesh_[node].x_mm - mesh_[i].x_mm));
    }
    for (std::size_t k = 0; k < spans_.size(); ++k) {
        const Carried carried = carry(loads, nodes_[k], nodes_[k + 1], Planes::Zero());
        const Planes near = spans_[k] * carried.deflection;
        add(nodes_[k], near);
        add(nodes_[k + 1],
            carried.force - towards_tail(near, mesh_[nodes_[k + 1]].x_mm - mesh_[nodes_[k]].x_mm));
    }
}

std::vector<Pose> CondensedShaft::shape(const std::vector<Pose>& loads,
                                        const Eigen::VectorXd& at_nodes) const {
    const auto at = [&](std::size_t node) { return planes_of(at_nodes.data() + index_of(node)); };
    std::vector<Planes> forces(mesh_.size(), Planes::Zero());  // on each element's nose end
    (void)carry(loads, 0, nodes_.front(), planes_of(loads[0].data()), &forces);
    for (std::size_t k = 0; k < spans_.size(); ++k) {
        const std::size_t from = nodes_[k];
        const std::size_t to = nodes_[k + 1];
        const Planes bent = at(from) - towards_nose(at(to), mesh_[to].x_mm - mesh_[from].x_mm) -
                            carry(loads, from, to, Planes::Zero()).deflection;
        (void)carry(loads, from, to, spans_[k] * bent, &forces);
    }
    for (std::size_t i = mesh_.size() - 1; i > nodes_.back(); --i)
        forces[i - 1] =
            towards_tail(forces[i] - planes_of(loads[i].data()), -mesh_[i - 1].next.length_mm);

    std::vector<Pose> shape(mesh_.size());
    const auto own = [&](std::size_t i) -> Planes {
        return flexibility(mesh_[i].next) * forces[i];
    };
    shape[nodes_.back()] = pose_of(at(nodes_.back()));
    for (std::size_t i = nodes_.back(); i-- > 0;)
        shape[i] =
            pose_of(towards_nose(planes_of(shape[i + 1].data()), mesh_[i].next.length_mm) + own(i));
    for (std::size_t i = nodes_.back(); i + 1 < mesh_.size(); ++i)
        shape[i + 1] =
            pose_of(towards_nose(planes_of(shape[i].data()) - own(i), -mesh_[i].next.length_mm));
    return shape;
}

}  // namespace raceway
