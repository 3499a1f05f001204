#pragma once

#include "compat/analysis/seats.hpp"
#include "service/clearance_input.hpp"

/// What `clearance` and `fit_search` shared in release 0.1, read from a Job.
namespace raceway {

/// Everything but the bearing and the wanted range.
[[nodiscard]] Fields installation_fields();
/// An open end is unbounded.
[[nodiscard]] Span read_wanted(const Job& job);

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

[[nodiscard]] Check hoop_check(double hoop_MPa);
[[nodiscard]] std::vector<Check> fit_checks(const Job& job, const ClearanceInput& input,
                                            const ClearanceRanges& ranges);

void add_clearance_working(const ClearanceInput& input, const ClearanceModel& model,
                           Result& result);
[[nodiscard]] Figure tolerance_zones(const ClearanceInput& input);

/// Life and stiffness against the operating clearance, under the case's Fr_N, Fa_N and M_Nm.
void report_clearance_life(const Job& job, const Span& operating_um, Result& result);

}  // namespace raceway
