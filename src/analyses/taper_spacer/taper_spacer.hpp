#pragma once

#include <optional>
#include <string>

#include "service/fit_checks.hpp"

/// The spacer that sets a tapered-bore roller bearing's clearance.
/// Source of the method: NSK Super Precision Bearings, part 6, section 3.4. Its figures, its gauge
/// and its advice are used only for a part whose pack names that method.
namespace raceway {

struct TaperSpacerInputs {
    Bearing bearing;
    double target_clearance_um = 0;
    double shaft_bore_ratio = 0;
    double measured_clearance_um = 0;  ///< with a dial gauge, like the housing's fit
    double housing_fit_um = 0;
    std::optional<double> gn_reading;  ///< in place of those two
    double gauge_width_mm = 0;
};

/// K, the drive-up for a unit of clearance.
struct DriveUpFactor {
    double K = 0;
    bool printed = false;            ///< or else derived from Lamé's thick rings
    bool maker_prints_some = false;  ///< for other shafts, if not for this one
    double ring_ratio = 0;
};

/// What the housing's fit does to the outer raceway.
struct RacewayChange {
    double change_um = 0;
    double shrinkage = 0;
    bool from_maker = false;    ///< or else derived from Lamé's thick rings
    std::string borrowed_note;  ///< the id of a note, if the figure is printed for another series
    bool beyond_advice = false;
};

/// From first contact with the taper, for the ends of the clearance class.
struct WholeTravel {
    std::string clearance_class;
    bool class_assumed = false;
    Span travel_mm;
    bool grips = true;  ///< even at the tight end of the class
    HoopVerdict hoop;
};

struct TaperSpacerOutcome {
    DriveUpFactor factor;
    std::optional<RacewayChange> raceway;  ///< absent with a GN gauge, whose reading includes it
    double measured_um = 0;
    double further_mm = 0;
    double spacer_mm = 0;
    bool too_far = false;  ///< the ring is already beyond its place
    bool poor_measurement = false;
    std::optional<double> gn_target_reading;  ///< absent unless the maker's method has that gauge
    std::optional<WholeTravel> whole;         ///< absent without a printed clearance
};

[[nodiscard]] std::optional<TaperSpacerOutcome> compute(const TaperSpacerInputs& inputs,
                                                        Context& context);
void present(const TaperSpacerInputs& inputs, const TaperSpacerOutcome& outcome, Result& result);

}  // namespace raceway
