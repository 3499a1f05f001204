// Seeded loads on bearings from all over the catalogue. RACEWAY_TRIALS sets how many.
#include <algorithm>
#include <cstdio>
#include <cstdlib>

#include "bearing/part_geometry.hpp"
#include "catalogue/catalogue.hpp"
#include "core/contact/equilibrium.hpp"
#include "core/contact/set_preload.hpp"
#include "support/expect.hpp"

namespace raceway::test {
namespace {

struct Trial {
    BearingModel model;
    ContactLoad load;
};

Trial random_trial(Random& random, const Part& part, const PartGeometry& geometry) {
    Variant variant = standard_variant(part);
    if (!variant.is_unit())
        variant.arrangement = &arrangements()[random.below(arrangements().size())];
    Trial trial{bearing_model(variant, geometry, random.chance(0.3) ? random.between(0, 100) : 0)};
    BearingModel& model = trial.model;
    const InnerGeometry& row = geometry.row;
    const double C0_N = static_rating_N(row) * (row.axially_rated ? 0.3 : 1);
    const double play_mm = row.has_balls() ? 0.5 * row.groove_distance_mm() : 0.02 * row.element_mm;
    if (row.has_balls() && model.rows.front().facing != 0 && random.chance(0.8)) {
        const double preload_N = C0_N * random.magnitude(1e-3, 0.1);
        if (random.chance(0.2)) {
            model.preload_by_spring(preload_N);
        } else if (variant.arrangement->rows.opposed()) {
            model.preload(preload_N);
        }
    } else if (random.chance(0.7)) {
        model.clearance_mm = random.chance(0.3)
                                 ? -row.element_mm * random.magnitude(1e-5, 2e-3)
                                 : play_mm * random.magnitude(1e-3, row.axially_rated ? 0.2 : 1);
    }
    if (row.has_balls() && random.chance(0.3))
        model.speed_rpm =
            std::max(part.speed_oil_rpm, part.speed_grease_rpm) * random.magnitude(0.01, 1.2);
    const auto some = [&](double most) {
        return random.chance(0.25)
                   ? 0
                   : most * random.magnitude(1e-4, 1) * (random.chance(0.3) ? -1 : 1);
    };
    const double most_Nmm = C0_N * (model.carries_thrust() ? row.pitch_mm : row.length_mm) / 8;
    const bool skew = random.chance(0.5);
    trial.load.force = {some(C0_N), skew ? some(C0_N) : 0, model.carries_thrust() ? some(C0_N) : 0,
                        some(most_Nmm), skew ? some(most_Nmm) : 0};
    if (random.chance(0.03)) trial.load.force = {};
    if (random.chance(0.25))
        trial.load.held_tilt = random.chance(0.5) ? 0 : random.between(-5e-4, 5e-4);
    return trial;
}

Pose levers(const BearingModel& model) {
    const double R = model.geometry().pitch_mm / 2;
    return {1, 1, 1, R, R, 1};
}

/// Adds up the loads that are reported for the elements, by plain statics.
double imbalance(const Trial& trial, const Equilibrium& found) {
    const BearingModel& model = trial.model;
    const double R = model.geometry().pitch_mm / 2;
    Pose sum{};
    double scale_N = 0;
    for (const RowPlace& row : model.rows) {
        std::size_t index = 0;
        for (const ElementLoad& element : model.element_loads(row, found.pose)) {
            const double sign = row.facing < 0 ? -1 : 1;
            const double radial_N = element.inner_N * std::cos(radians(element.inner_deg));
            const double axial_N = sign * element.inner_N * std::sin(radians(element.inner_deg));
            double moment_Nmm = R * axial_N - row.z_mm * radial_N;
            if (!model.geometry().has_balls()) {
                const LaminaLoads slices = model.lamina_loads(row, found.pose, index++);
                for (std::size_t k = 0; k < laminae; ++k)
                    moment_Nmm -= sign * slices[k / 2][k % 2] * (static_cast<double>(k) - 15) / 31 *
                                  model.geometry().length_mm;
            }
            const double c = std::cos(radians(element.at_deg));
            const double s = std::sin(radians(element.at_deg));
            sum = {sum[0] + radial_N * c,   sum[1] + radial_N * s,
                   sum[2] + axial_N,        sum[3] + moment_Nmm * c,
                   sum[4] + moment_Nmm * s, sum[5] + (row.sprung ? sign * axial_N : 0)};
            scale_N += element.inner_N;
        }
    }
    Pose wanted = trial.load.force;
    wanted[model.rows.back().sprung ? slide : along_z] += model.spring_N;
    double worst_N = 0;
    for (std::size_t i = 0; i < freedoms; ++i) {
        if (trial.load.held_tilt && (i == tilt_x || i == tilt_y)) continue;
        worst_N = std::max(worst_N, std::abs(sum[i] - wanted[i]) / levers(model)[i]);
    }
    return worst_N / std::max(scale_N, 0.01);
}

/// Against central differences, over the largest stiffness. Differences fail across the point where
/// an element starts to touch, and symmetry often puts one exactly there. So this looks a little
/// beside the equilibrium, and the best of four step sizes counts.
double jacobian_error(const BearingModel& model, Equilibrium found) {
    const Pose lever = levers(model);
    const Stiffness& analytic = found.response.stiffness;
    const double largest_N_mm = std::max({analytic[0][0], analytic[1][1], analytic[2][2]});
    if (found.response.gross_N < 0.01) return 0;
    for (std::size_t i = 0; i < slide; ++i)
        found.pose[i] += 0.03 * std::sin(i + 1) * found.response.gross_N / largest_N_mm / lever[i];
    model.respond(found.pose, found.response);
    double best = unbounded;
    for (const double share : {1e-5, 1e-3, 1e-7, 1e-9}) {
        double worst = 0;
        for (std::size_t j = 0; j < freedoms; ++j) {
            const double step = share * found.response.gross_N / largest_N_mm / lever[j];
            std::array<Response, 2> ends;
            for (std::size_t end = 0; end < 2; ++end) {
                Pose pose = found.pose;
                pose[j] += end == 0 ? -step : step;
                model.respond(pose, ends[end]);
            }
            for (std::size_t i = 0; i < freedoms; ++i) {
                const double slope = (ends[1].force[i] - ends[0].force[i]) / (2 * step);
                worst = std::max(
                    worst, std::abs(slope - analytic[i][j]) / lever[i] / lever[j] / largest_N_mm);
            }
        }
        best = std::min(best, worst);
        if (best < 1e-6) break;
    }
    return best;
}

/// Balls that face one way, or that only a spring holds, can be forced apart. Nothing else can.
bool may_come_apart(const BearingModel& model) { return model.is_one_way() || model.spring_N > 0; }

}  // namespace

TEST_CASE("seeded contact trials balance, and their Jacobian matches finite differences") {
    const char* wanted = std::getenv("RACEWAY_TRIALS");
    const long count = wanted ? std::strtol(wanted, nullptr, 10) : 2500;
    std::vector<std::pair<const Part*, PartGeometry>> parts;
    for (const Part& part : builtin_catalogue().parts()) {
        if (has_contact_model(part))
            parts.emplace_back(&part, part_geometry(standard_variant(part)));
    }
    Random random(16281);
    long balanced = 0;
    long unloaded = 0;
    long lifted = 0;
    double worst_imbalance = 0;
    double worst_jacobian = 0;
    for (long i = 0; i < count; ++i) {
        const auto& chosen = parts[random.below(parts.size())];
        const Part* part = chosen.first;
        const Trial trial = random_trial(random, *part, chosen.second);
        const Equilibrium found = solve_contact(trial.model, trial.load);
        INFO(i, " ", part->designation, " rows ", trial.model.rows.size(), " rpm ",
             trial.model.speed_rpm, " load ", trial.load.force[0], " ", trial.load.force[2], " ",
             trial.load.force[3]);
        CHECK(found.balance != Balance::unsettled);
        if (found.balance == Balance::none) {
            CHECK(may_come_apart(trial.model));
            continue;
        }
        ++balanced;
        unloaded += trial.load.force == Pose{} ? 1 : 0;
        const auto lift_N = contact_lift_off_N(trial.model);
        lifted += lift_N && trial.load.force[along_z] > *lift_N ? 1 : 0;
        const double off = imbalance(trial, found);
        const double error = jacobian_error(trial.model, found);
        CHECK(off <= 1e-8);
        CHECK(error <= 1e-4);  // the differences' own error, beside a contact that is opening
        worst_imbalance = std::max(worst_imbalance, off);
        worst_jacobian = std::max(worst_jacobian, error);
    }
    CHECK(balanced > count * 3 / 4);
    CHECK(unloaded > count / 50);
    CHECK(lifted > count / 100);
    if (wanted)
        std::printf("trials %ld %ld %ld %ld %.1e %.1e\n", count, balanced, unloaded, lifted,
                    worst_imbalance, worst_jacobian);
}

}  // namespace raceway::test
