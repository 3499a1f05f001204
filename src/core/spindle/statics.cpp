#include "core/spindle/statics.hpp"

#include <algorithm>

#include "core/contact/equilibrium.hpp"
#include "core/spindle/condensed_shaft.hpp"
#include "core/spindle/tangent_solver.hpp"

namespace raceway {
namespace {

using Eigen::Index;
using Eigen::MatrixXd;
using Eigen::VectorXd;

/// One unknown's part in one freedom of a row.
struct Link {
    std::size_t freedom;
    Index unknown;
    double sign = 1;
};

class LoadedSpindle final : public Mechanism {
public:
    LoadedSpindle(const CondensedShaft& shaft, std::span<const Support> supports,
                  std::vector<RowState>& rows)
        : shaft_(shaft), supports_(supports), rows_(rows) {
        // After the nodes' freedoms, each support has two: its floating and its spring's travel.
        const Index size = shaft.size() + 2 * static_cast<Index>(supports.size());
        elastic_ = MatrixXd::Zero(size, size);
        load_ = base_ = step_ = VectorXd::Zero(size);
        shaft.add_stiffness(elastic_);
        if (std::none_of(supports.begin(), supports.end(),
                         [](const Support& support) { return support.locates(); }))
            elastic_(along_z, along_z) += 1e6;
        for (RowState& row : rows)
            link(row, &row == rows.data() || row.support != (&row - 1)->support);
    }

    void add_loads(const std::vector<Pose>& loads) { shaft_.add_loads(loads, load_); }

    Trial move(double fraction) override {
        at_ = base_ + fraction * step_;
        tangent_ = elastic_;
        residual_ = load_;
        sizes_ = VectorXd::Zero(at_.size());
        Trial trial;
        double scale_N = 0;
        for (std::size_t r = 0; r < rows_.size(); ++r) {
            RowState& row = rows_[r];
            row.pose = pose_of(r, at_);
            respond(row);
            scale_N += row.response.gross_N;
            trial.escaped = trial.escaped || !(travel_share(r, row.pose) <= 1);
            for (const Link& one : links_[r]) {
                residual_[one.unknown] -= one.sign * row.response.force[one.freedom];
                for (const Link& other : links_[r])
                    tangent_(one.unknown, other.unknown) +=
                        one.sign * other.sign * row.response.stiffness[one.freedom][other.freedom];
            }
        }
        for (Index j = 0; j < at_.size(); ++j) {
            for (Index i = 0; i < at_.size(); ++i) {
                residual_[i] -= elastic_(i, j) * at_[j];
                sizes_[i] += std::abs(tangent_(i, j) * at_[j]);
                trial.curvature += step_[i] * tangent_(i, j) * step_[j];
            }
        }
        // Moments count over 10 mm. The second term is what rounding the positions does.
        trial.balanced = true;
        for (Index i = 0; i < at_.size(); ++i) {
            const double lever_mm =
                i < shaft_.size() && i % CondensedShaft::node_size >= tilt_x ? 10 : 1;
            trial.balanced =
                trial.balanced &&
                std::abs(residual_[i]) <= (1e-10 * scale_N + 1e-9) * lever_mm + 1e-14 * sizes_[i];
            trial.slope -= residual_[i] * step_[i];
        }
        return trial;
    }

    double aim() override {
        base_ = at_;
        linearise();
        step_ = solver_.solve(residual_);
        double longest = 1;
        for (std::size_t r = 0; r < rows_.size(); ++r)
            longest = std::max(longest, 8 * travel_share(r, pose_of(r, step_)));
        double slope = 0;
        for (Index i = 0; i < step_.size(); ++i) slope -= residual_[i] * (step_[i] /= longest);
        return slope;
    }

    /// Starts the next search from the last equilibrium.
    void rest() {
        base_ = at_;
        step_.setZero();
    }

    [[nodiscard]] const VectorXd& displacement() const { return at_; }
    void linearise() { solver_.factorise(tangent_); }

    /// The deflection and the compliance along a unit force at a station. Call linearise first.
    [[nodiscard]] std::array<Shared, 2> probe(const std::vector<Pose>& shape,
                                              const ShaftLoad& unit) const {
        std::vector<Pose> loads(shape.size());
        loads[unit.station] = unit.force;
        VectorXd force = VectorXd::Zero(at_.size());
        shaft_.add_loads(loads, force);
        const VectorXd moved = solver_.solve(force);
        const Pose there = shaft_.shape(loads, moved)[unit.station];
        Shared deflection;
        Shared compliance;
        for (std::size_t i = 0; i < freedoms; ++i) {
            deflection.total += unit.force[i] * shape[unit.station][i];
            compliance.total += unit.force[i] * there[i];
        }
        for (std::size_t r = 0; r < rows_.size(); ++r) {
            const Pose shift = pose_of(r, moved);
            for (std::size_t i = 0; i < freedoms; ++i) {
                double reaction = 0;
                for (std::size_t j = 0; j < freedoms; ++j)
                    reaction += rows_[r].response.stiffness[i][j] * shift[j];
                deflection.bearings += reaction * rows_[r].pose[i];
                compliance.bearings += reaction * shift[i];
            }
        }
        return {deflection, compliance};
    }

private:
    void link(RowState& row, bool first_of_support) {
        const Support& support = supports_[row.support];
        const Index node = shaft_.index_of(row.station);
        const Index own = shaft_.size() + 2 * static_cast<Index>(row.support);
        std::vector<Link>& links = links_.emplace_back();
        for (const Freedom freedom : {along_x, along_y, tilt_x, tilt_y}) {
            if (!support.thrust_only) links.push_back({freedom, node + freedom});
        }
        links.push_back({along_z, node + along_z});
        if (!row.model) return;
        RowPlace& place = row.model->rows.front();
        const double facing = place.facing < 0 ? -1 : 1;
        const bool opposed = support.bearing->is_opposed();
        if (support.floating && row.model->carries_thrust())
            links.push_back({along_z, own, facing});
        if (place.sprung) links.push_back({along_z, own + 1, facing});
        // The rings of an opposed set float as one.
        if (opposed && support.floating) links[links.size() - (place.sprung ? 2 : 1)].sign = 1;
        if (first_of_support) load_[opposed ? own + 1 : own] = support.bearing->spring_N;
        place.sprung = false;
    }

    [[nodiscard]] Pose pose_of(std::size_t row, const VectorXd& unknowns) const {
        Pose pose{};
        for (const Link& one : links_[row]) pose[one.freedom] += one.sign * unknowns[one.unknown];
        return pose;
    }

    /// Of the most that a row can take.
    [[nodiscard]] double travel_share(std::size_t row, const Pose& pose) const {
        const std::optional<BearingModel>& model = rows_[row].model;
        if (!model) return 0;
        const double lever_mm =
            model->carries_thrust() ? model->geometry().pitch_mm / 2 : model->geometry().length_mm;
        return std::max({std::abs(pose[along_x]), std::abs(pose[along_y]),
                         model->carries_thrust() ? std::abs(pose[along_z]) : 0,
                         std::abs(pose[tilt_x]) * lever_mm, std::abs(pose[tilt_y]) * lever_mm}) /
               travel_limit_mm(*model);
    }

    void respond(RowState& row) const {
        if (row.model) return row.model->respond(row.pose, row.response);
        const Support& spring = supports_[row.support];
        const Pose stiffness{spring.radial_N_mm, spring.radial_N_mm, spring.axial_N_mm,
                             spring.tilt_Nmm, spring.tilt_Nmm};
        Response& response = row.response;
        for (std::size_t i = 0; i < freedoms; ++i)
            response.force[i] = (response.stiffness[i][i] = stiffness[i]) * row.pose[i];
        response.gross_N = std::abs(response.force[along_x]) + std::abs(response.force[along_y]) +
                           std::abs(response.force[along_z]);
    }

    const CondensedShaft& shaft_;
    std::span<const Support> supports_;
    std::vector<RowState>& rows_;
    std::vector<std::vector<Link>> links_;
    MatrixXd elastic_;
    MatrixXd tangent_;
    TangentSolver solver_;
    VectorXd load_;
    VectorXd base_;
    VectorXd step_;
    VectorXd at_;
    VectorXd residual_;
    VectorXd sizes_;
};

std::vector<RowState> rows_of(const Mesh& mesh, std::span<const Support> supports) {
    std::vector<RowState> rows;
    for (std::size_t i = 0; i < supports.size(); ++i) {
        const Support& support = supports[i];
        if (!support.bearing) rows.push_back({i, station_at(mesh, support.x_mm)});
        for (std::size_t k = 0; support.bearing && k < support.bearing->rows.size(); ++k) {
            RowPlace place = support.bearing->rows[k];
            rows.push_back({i, station_at(mesh, support.x_mm + place.z_mm), support.bearing});
            place.z_mm = 0;
            if (rows.back().model) rows.back().model->rows.assign(1, place);
        }
    }
    return rows;
}

/// A one-way bearing that carries load without thrust has been pushed off its shoulders.
bool comes_apart(std::span<const Support> supports, const std::vector<RowState>& rows) {
    return std::any_of(rows.begin(), rows.end(), [&](const RowState& row) {
        const auto& bearing = supports[row.support].bearing;
        return bearing && bearing->is_one_way() && row.response.gross_N > 1e-3 &&
               std::abs(row.response.force[along_z]) < 1e-4 * row.response.gross_N;
    });
}

/// An element's weight goes to its ends with the moments that make it exact there.
std::vector<Pose> station_loads(const Mesh& mesh, std::span<const ShaftLoad> loads,
                                const std::array<double, 3>& gravity_m_s2) {
    std::vector<Pose> all(mesh.size());
    double before_kg_mm = 0;
    for (std::size_t i = 0; i < mesh.size(); ++i) {
        const double after_kg_mm = mesh[i].next.mass_kg * mesh[i].next.length_mm / 12;
        const auto [x, y, z] = gravity_m_s2;
        all[i] = {mesh[i].mass_kg * x, mesh[i].mass_kg * y, mesh[i].mass_kg * z,
                  (before_kg_mm - after_kg_mm) * x, (before_kg_mm - after_kg_mm) * y};
        before_kg_mm = after_kg_mm;
    }
    for (const ShaftLoad& load : loads) {
        for (std::size_t i = 0; i < freedoms; ++i) all[load.station][i] += load.force[i];
    }
    return all;
}

}  // namespace

std::vector<double> row_places_mm(std::span<const Support> supports) {
    std::vector<double> places_mm;
    for (const Support& support : supports) {
        places_mm.push_back(support.x_mm);
        if (!support.bearing) continue;
        for (const RowPlace& row : support.bearing->rows)
            places_mm.push_back(support.x_mm + row.z_mm);
    }
    return places_mm;
}

SpindleState solve_spindle(const Mesh& mesh, std::span<const Support> supports,
                           std::span<const ShaftLoad> loads,
                           const std::array<double, 3>& gravity_m_s2, double speed_rpm) {
    SpindleState state{.rows = rows_of(mesh, supports)};
    std::vector<std::size_t> nodes;
    for (const RowState& row : state.rows) {
        const auto place = std::lower_bound(nodes.begin(), nodes.end(), row.station);
        if (place == nodes.end() || *place != row.station) nodes.insert(place, row.station);
    }
    const CondensedShaft shaft(mesh, std::move(nodes));
    const std::vector<Pose> applied = station_loads(mesh, loads, gravity_m_s2);
    LoadedSpindle spindle(shaft, supports, state.rows);
    spindle.add_loads(applied);
    // Balls at rest cost a thirtieth of those at speed, and give a close start.
    state.balance = find_balance(spindle);
    if (state.balance == Balance::found && speed_rpm > 0) {
        for (RowState& row : state.rows) {
            if (row.model) row.model->speed_rpm = speed_rpm;
        }
        spindle.rest();
        state.balance = find_balance(spindle);
    }
    if (state.balance == Balance::found && comes_apart(supports, state.rows))
        state.balance = Balance::none;
    if (state.balance != Balance::found) return state;

    state.shape = shaft.shape(applied, spindle.displacement());
    const Pose& nose = state.shape.front();
    if (const double size_mm = std::hypot(nose[along_x], nose[along_y]); size_mm > 1e-10)
        state.direction = {nose[along_x] / size_mm, nose[along_y] / size_mm};
    spindle.linearise();
    const std::array radial =
        spindle.probe(state.shape, {0, {state.direction[0], state.direction[1]}});
    const std::array axial = spindle.probe(state.shape, {0, {0, 0, 1}});
    state.radial_mm = radial[0];
    state.radial_mm_N = radial[1];
    state.axial_mm = axial[0];
    state.axial_mm_N = axial[1];
    const auto most =
        std::max_element(loads.begin(), loads.end(), [](const ShaftLoad& a, const ShaftLoad& b) {
            return std::abs(a.force[along_z]) < std::abs(b.force[along_z]);
        });
    if (most != loads.end() && most->force[along_z] != 0 && most->station > 0)
        state.thrust_mm_N = spindle.probe(state.shape, {most->station, {0, 0, 1}})[1].total;
    return state;
}

}  // namespace raceway
