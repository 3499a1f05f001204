#pragma once

#include <optional>
#include <variant>

#include "analyses/mounting/arrangement_figure.hpp"
#include "analyses/mounting/flanged_sheet.hpp"
#include "analyses/mounting/lock_nut.hpp"
#include "analyses/mounting/locked_sheet.hpp"
#include "analyses/mounting/seating.hpp"

/// What a drawing and a fitter need to know to mount a part.
namespace raceway {

struct MountingInputs {
    Bearing bearing;
    SeatingInputs seating;
    GivenNut nut;
};

/// A set that comes in its own housing.
struct HousedSheet {};

/// A table that is screwed down.
struct ScrewedSheet {};

/// A plain bearing on a pin.
struct PinnedSheet {
    bool runs_dry = false;
};

using MountingSheet =
    std::variant<LockedSheet, HousedSheet, FlangedSheet, ScrewedSheet, PinnedSheet>;

struct MountingOutcome {
    std::string maker;  ///< whose tables were read; empty if nobody's
    MountedSeats seats;
    std::optional<NutTightening> nut;  ///< absent without a nut, or a force for it
    MountingSheet sheet;
    std::optional<PrintedShoulders> shoulders;  ///< absent where no arrangement is drawn
};

[[nodiscard]] std::optional<MountingOutcome> compute(const MountingInputs& inputs,
                                                     Context& context);
void present(const MountingInputs& inputs, const MountingOutcome& outcome, Result& result);

/// The bearing whose facts lead to its mounting tables. A user's own part has no pack, and borrows
/// that of the first maker who "advises_own_parts", if the catalogue has one.
[[nodiscard]] Bearing advised_bearing(const Bearing& bearing, const Catalogue& catalogue);

/// The holes and order of assembly of a set in its own housing.
void present_housed_sheet(const Part& part, const Text& maker, Result& result);

}  // namespace raceway
