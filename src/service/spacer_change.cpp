#include "service/spacer_change.hpp"

#include <cmath>

namespace raceway {

Spacer spacer_to_grind(bool raises_preload, bool back_to_back) {
    return raises_preload == back_to_back ? Spacer::inner : Spacer::outer;
}

SpacerChange spacer_change(const Variant& set, const PreloadTable& table, const ClassFigures& from,
                           const ClassFigures& to) {
    SpacerChange change{.from_N = from.preload_N, .to_N = to.preload_N};
    if (from.clearance_um && to.clearance_um) {
        change.from_um = *from.clearance_um;
        change.to_um = *to.clearance_um;
        change.measured = true;
        change.printed = from.printed && to.printed;
    } else {
        change.from_um = -table.overlap_um(from);
        change.to_um = -table.overlap_um(to);
    }
    change.grind_um = std::abs(change.to_um - change.from_um);
    if (change.grind_um > 0)
        change.spacer =
            spacer_to_grind(change.to_um < change.from_um, !set.arrangement->face_to_face);
    return change;
}

void present_spacer_change(const SpacerChange& change, Result& result) {
    const Text amount =
        change.printed ? exact(change.grind_um, Unit::um) : quantity(change.grind_um, Unit::um, 2);
    result.add("spacer", "spacer_change_um", amount,
               change.printed ? Origin::own : Origin::derived);
    result.step(change.measured ? "spacer_change" : "spacer_change_hertz", "Δ = |s_{2} − s_{1}|",
                "|{0} − {1}|", {change.to_um, change.from_um}, amount,
                message(change.measured ? "source.nsk.preload" : "source.hertz"));
    if (!change.spacer) return;
    result.add("", "spacer", spacer_text(*change.spacer));
    result.checks.push_back(grinding_check(*change.spacer, amount,
                                           quantity(change.from_N, Unit::N, 3),
                                           quantity(change.to_N, Unit::N, 3)));
    result.note("spacer");
}

Text spacer_text(Spacer spacer) { return literal(spacer == Spacer::inner ? "inner" : "outer"); }

Check grinding_check(Spacer spacer, const Text& amount, const Text& from, const Text& to) {
    return {"spacer", Status::pass,
            message(spacer == Spacer::inner ? "check.spacer.inner" : "check.spacer.outer",
                    {amount, from, to}),
            0};
}

}  // namespace raceway
