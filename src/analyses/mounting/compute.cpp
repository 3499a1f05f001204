#include <algorithm>

#include "analyses/mounting/mounting.hpp"
#include "bearing/kind.hpp"
#include "catalogue/facts.hpp"

namespace raceway {
namespace {

bool is_held_by_nut(const Part& part) { return kind_of(part).fixing == Fixing::nut_and_cover; }

Text why_no_nut(const Part& part) {
    if (part.pack &&
        std::none_of(part.pack->parts().begin(), part.pack->parts().end(), is_held_by_nut))
        return message("input.no_nut", {literal(part.maker)});
    return message("input.part_has_no_nut");
}

MountingSheet mounting_sheet(const Bearing& bearing, const MountedSeats& seats) {
    switch (kind_of(*bearing.part).fixing) {
        case Fixing::nut_and_cover:
            if (bearing.part->traits.housed) return HousedSheet{};
            return locked_sheet(bearing);
        case Fixing::flanges: return flanged_sheet(bearing, seats.housing_outside_mm);
        case Fixing::screws: return ScrewedSheet{};
        case Fixing::pin: return PinnedSheet{has_fact(bearing, "runs_dry")};
    }
    return {};
}

std::optional<PrintedShoulders> shoulders_of_sheet(const MountingSheet& sheet) {
    if (const auto* locked = std::get_if<LockedSheet>(&sheet)) {
        const Row& row = locked->shoulders;
        return PrintedShoulders{.shaft_least_mm = row.figure("shaft_shoulder_min_mm"),
                                .taper_least_mm = locked->tapered_bore
                                                      ? row.figure("taper_shoulder_min_mm")
                                                      : std::nullopt,
                                .housing_most_mm = row.figure("housing_shoulder_max_mm")};
    }
    if (const auto* flanged = std::get_if<FlangedSheet>(&sheet)) {
        return PrintedShoulders{
            .shaft_most_mm = flanged->dimensions.figure("shaft_shoulder_mm"),
            .housing_least_mm = flanged->dimensions.figure("housing_shoulder_mm")};
    }
    return std::nullopt;
}

}  // namespace

Bearing advised_bearing(const Bearing& bearing, const Catalogue& catalogue) {
    if (bearing.part->pack) return bearing;
    for (const auto& pack : catalogue.packs()) {
        const auto part = std::make_shared<Part>(*bearing.part);
        part->pack = pack.get();
        part->maker = pack->maker();
        Bearing advised{part.get(), bearing.options, part};
        if (has_fact(advised, "advises_own_parts")) return advised;
    }
    return bearing;
}

std::optional<MountingOutcome> compute(const MountingInputs& inputs, Context& context) {
    const Part& part = *inputs.bearing.part;
    if (!is_held_by_nut(part) && !inputs.nut.empty())
        return context.refuse("nut", why_no_nut(part));
    MountingOutcome outcome;
    outcome.seats = mount_on_seats(inputs.bearing, inputs.seating, context);
    if (!context.ok()) return std::nullopt;
    const Bearing advised = advised_bearing(inputs.bearing, context.catalogue);
    if (advised.part->pack) outcome.maker = advised.part->maker;
    if (is_held_by_nut(part))
        outcome.nut = tighten_nut(advised, inputs.nut, outcome.seats.press_on_N, context);
    if (!context.ok()) return std::nullopt;
    outcome.sheet = mounting_sheet(advised, outcome.seats);
    if (!inputs.bearing.is_entered()) outcome.shoulders = shoulders_of_sheet(outcome.sheet);
    return outcome;
}

}  // namespace raceway
