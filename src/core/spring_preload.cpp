#include "core/spring_preload.hpp"

#include <algorithm>
#include <cmath>

namespace raceway {

double tandem_stiffness_N_um(int rows, double pair_N_um) { return rows * pair_N_um / 2; }

double SprungRows::pressed_um() const { return 1.5 * spring_N / stiffness_N_um; }

AxialState SprungRows::at_shift(double shift_um) const {
    const double depth = std::max(0.0, 1 + shift_um / pressed_um());
    return {shift_um, spring_N * std::pow(depth, 1.5), spring_N};
}

}  // namespace raceway
