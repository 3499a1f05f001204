#pragma once

#include "core/clearance.hpp"
#include "service/seats.hpp"

/// What `clearance` and `fit_search` share: their inputs, and the checks on a pair of fits.
namespace raceway {

/// Everything but the bearing and the wanted range.
[[nodiscard]] Fields installation_fields();
[[nodiscard]] Field wanted_field();
/// An open end is unbounded.
[[nodiscard]] Span read_wanted(const Job& job);

/// Absent where the maker prints no range for that class.
[[nodiscard]] std::optional<Span> printed_clearance_um(const Bearing& bearing);
[[nodiscard]] std::optional<Span> printed_clearance_um(const Catalogue& catalogue,
                                                       const Bearing& bearing);

struct ClearanceInput {
    SeatInput shaft;
    SeatInput housing;
    Raceways raceways;
    Installation installation;
    Tolerances tolerances;
    std::string clearance_class;  ///< empty if the range was entered
    bool driven = false;          ///< a tapered bore, whose drive-up stands in for the shaft's fit
};

/// A search leaves open the fits that are not given, and the clearance class.
/// After an error nothing in the answer may be used.
[[nodiscard]] ClearanceInput read_clearance(const Job& job, Result& result, bool search = false);

/// The inner ring's largest hoop stress, cold or running.
[[nodiscard]] double ring_hoop_MPa(const Installation& installation, const ClearanceRanges& ranges);
[[nodiscard]] Check hoop_check(double hoop_MPa);

/// Hoop stress, yielding, interference on a CC0 ring, and fits that loosen, creep or seize.
[[nodiscard]] std::vector<Check> fit_checks(const Job& job, const ClearanceInput& input,
                                            const ClearanceRanges& ranges);

void add_clearance_working(const ClearanceInput& input, const ClearanceModel& model,
                           Result& result);

}  // namespace raceway
