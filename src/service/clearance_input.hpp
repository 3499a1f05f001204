#pragma once

#include <cstdint>

#include "service/seats.hpp"

/// A bearing between its shaft and its housing, as `clearance` and `fit_search` take it.
namespace raceway {

struct HeatedSeat {
    GivenSeat seat;
    std::optional<double> temperature_C;  ///< absent if it is that of its ring
};

/// Everything but the bearing and the wanted range.
struct InstallationInputs {
    std::optional<Range> initial_um;
    std::optional<double> target_clearance_um;
    std::optional<double> drive_up_mm;
    std::optional<double> inner_raceway_mm;
    std::optional<double> outer_raceway_mm;
    double smoothing_um = 0;
    HeatedSeat shaft;
    HeatedSeat housing;
    double inner_ring_C = reference_C;
    double outer_ring_C = reference_C;
    double speed_rpm = 0;
    GivenFitDuty duty;
    std::optional<double> element_C;  ///< absent if it is that of the inner ring
};

[[nodiscard]] Form<InstallationInputs> installation_form();
[[nodiscard]] Field wanted_field();
/// An open end is unbounded.
[[nodiscard]] Span wanted_span(const Range& wanted_um);

/// Absent where the maker prints no range for that class.
[[nodiscard]] std::optional<Span> printed_clearance_um(const Bearing& bearing);

/// A search leaves open the fits that are not given, and the clearance class.
enum class OpenChoices : std::uint8_t { none, class_and_fits };

/// What is amiss with a tapered bore that has neither a drive-up nor a clearance to set.
enum class UnsetTaper : std::uint8_t { no, fitted, not_driven };

struct InstalledBearing {
    Bearing bearing;
    FitDuty duty;
    ResolvedSeat shaft;
    ResolvedSeat housing;
    Raceways raceways;
    Installation installation;
    Tolerances tolerances;
    std::string clearance_class;  ///< empty if the range was entered
    bool driven = false;          ///< a tapered bore, whose drive-up stands in for the shaft's fit
    bool class_assumed = false;   ///< the designation has none, so the maker's standard is taken
    bool ceramic = false;
    UnsetTaper unset_taper = UnsetTaper::no;
    OpenChoices open = OpenChoices::none;
};

/// After an error nothing in the answer may be used.
[[nodiscard]] InstalledBearing resolve_installation(const Bearing& bearing,
                                                    const InstallationInputs& inputs,
                                                    OpenChoices open, Context& context);

/// How far speed alone widens each face of the ring that turns, and the seat that turns with it.
struct SpinGrowth {
    double raceway_um = 0;
    double ring_um = 0;
    std::optional<double> mate_um;  ///< absent for a massive housing
};

/// Where the clearance goes, from delivery to running.
struct ClearanceBudget {
    ClearanceModel model;
    ClearanceRanges ranges;
    ClearanceState middle;
    std::optional<SpinGrowth> spin;  ///< absent at rest
};

[[nodiscard]] ClearanceBudget clearance_budget(const InstalledBearing& installed,
                                               const ClearanceModel& model);

/// Says what was assumed. The maker's fits are left out where a search chooses the fits.
void present_installation(const InstalledBearing& installed, Result& result);
/// The notes on estimated raceways and on a housing without an outside diameter.
void note_assumed_sizes(const InstalledBearing& installed, Result& result);
void add_clearance_working(const Installation& installation, const ClearanceBudget& budget,
                           Result& result);

}  // namespace raceway
