#include "core/contact/mounted_set.hpp"

namespace raceway {
namespace {

Installation installation_of_set(const InnerGeometry& row, const SetMounting& mounting) {
    Installation installation{.inner = mounting.inner,
                              .outer = mounting.outer,
                              .shaft_C = mounting.inner_C,
                              .inner_C = mounting.inner_C,
                              .element_C = mounting.inner_C,
                              .outer_C = mounting.outer_C,
                              .housing_C = mounting.outer_C,
                              .element_expansion_per_K = row.element.expansion_per_K,
                              .speed_rpm = mounting.speed_rpm};
    installation.inner.raceway_mm = row.pitch_mm * (1 - row.gamma());
    installation.outer.raceway_mm = row.pitch_mm * (1 + row.gamma());
    return installation;
}

}  // namespace

BearingModel changed_set(BearingModel delivered, const SetChange& change) {
    delivered.clearance_mm = change.clearance_um / 1000;
    delivered.speed_rpm = change.speed_rpm;
    add_overlap(delivered, change.overlap_um / 1000);
    return delivered;
}

MountedSet mount_set(const BearingModel& delivered, double preload_N, const SetMounting& mounting) {
    const Installation installation = installation_of_set(delivered.geometry(), mounting);
    const RingFit& inner = installation.inner;
    const double distance_mm = side_distance_mm(delivered);
    const bool takes_up_preload = mounting.nut_N > 0 && distance_mm > 0;
    const Clamped nut =
        clamp_rings(inner, distance_mm, mounting.nut_N - (takes_up_preload ? preload_N : 0));
    // A ring that swells under the nut also sits less tightly on its shaft.
    const double eased_um = 1000 * nut.swelling_mm * inner.ring_ratio();
    const ClearanceModel fits(installation);
    const ClearanceState fitted = fits.at(0, mounting.shaft_um, mounting.housing_um);
    const ClearanceState built =
        fits.at(-1000 * nut.swelling_mm, mounting.shaft_um - eased_um, mounting.housing_um);
    const double shortening_um = 1000 * nut.shortening_mm;
    const double growth_um =
        1000 * inner.ring.expansion_per_K * (mounting.inner_C - mounting.outer_C) * distance_mm;
    return {.distance_mm = distance_mm,
            .inner_factor = fits.inner_factor,
            .outer_factor = fits.outer_factor,
            .nut = nut,
            .growth_um = growth_um,
            .fitted = {fitted.mounted_um},
            .clamped = {built.mounted_um, shortening_um},
            .warm = {built.warm_um, shortening_um - growth_um},
            .running = {built.operating_um, shortening_um - growth_um, mounting.speed_rpm}};
}

}  // namespace raceway
