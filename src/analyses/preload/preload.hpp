#pragma once

#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "bearing/margins.hpp"
#include "core/spring_preload.hpp"
#include "service/conditions.hpp"
#include "service/opposed_set.hpp"
#include "service/spacer_change.hpp"

/// The preload and stiffness of a set, what a thrust does to it, and how to change its class.
namespace raceway {

/// With neither `preload_N` nor `spring_N`, the preload is that of the designation's class.
struct PreloadInputs {
    Bearing bearing;
    std::optional<double> preload_N;
    std::optional<double> spring_N;
    std::optional<std::string> target_class;
    double Fa_N = 0;
    bool reversed = false;  ///< the thrust acts on the side with fewer rows, or against the spring
    double Fr_N = 0;
    double speed_rpm = 0;
    LubricationInput lubrication;
};

struct LiftOffVerdict {
    double thrust_N = 0;
    double lift_off_N = 0;
    Status status = Status::pass;
    double margin = 0;
};

struct UnderThrust {
    AxialState state;
    std::optional<Margin> axial_load;  ///< of the most loaded row, if the maker prints a limit
};

struct PreloadSpeed {
    std::optional<SpeedLimit> limit;
    bool takes_lubricant = true;
    std::optional<Margin> margin;  ///< absent without a limit or a speed
};

/// What the figures of a printed class were worked out from.
struct PairFigures {
    double preload_N = 0;
    double axial_N_um = 0;
    double radial_factor = 0;  ///< the radial stiffness over the axial one
};

/// What the set would be in one of the printed classes.
struct ComparedClass {
    ClassFigures figures;
    double lift_off_N = 0;
    std::optional<double> speed_limit_rpm;
    std::optional<double> L10_h;
};

/// Rows that are clamped against each other.
struct FixedPreloadOutcome {
    OpposedSet set;
    ChosenClass chosen;
    RowCount rows;  ///< `loaded` are those that this thrust acts on
    PreloadedSet response;
    bool beyond_classes = false;
    bool own_factors = false;  ///< for rows and contact angle: the part's maker prints them
    PairFigures pair;
    std::optional<double> gauging_load_N;
    std::optional<double> starting_torque_Nm;  ///< with the case's lubricant
    LiftOffVerdict lift_off;
    UnderThrust under_thrust;
    std::optional<PreloadSpeed> speed;  ///< absent above the heaviest class
    std::optional<SpacerChange> spacer;
    std::vector<ComparedClass> classes;
    bool load_uncovered = false;  ///< by the method that gives the lives of `classes`
};

/// A spring presses on the rows that face one way: all of a tandem, or one side of a set.
struct SpringPreloadOutcome {
    int rows = 1;
    ClassFigures pair;  ///< with the preload that each row has
    SprungRows response;
    double radial_N_um = 0;  ///< 0 if unknown
    bool beyond_classes = false;
    LiftOffVerdict lift_off;
    PreloadSpeed speed;
    std::optional<UnderThrust> under_thrust;  ///< absent once the rows have lifted off
};

using PreloadOutcome = std::variant<FixedPreloadOutcome, SpringPreloadOutcome>;

[[nodiscard]] std::optional<PreloadOutcome> compute(const PreloadInputs& inputs, Context& context);
void present(const PreloadInputs& inputs, const PreloadOutcome& outcome, Result& result);

}  // namespace raceway
