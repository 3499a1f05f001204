#include "compat/analysis/mounting.hpp"

#include "analyses/mounting/mounting.hpp"
#include "analyses/mounting/wording.hpp"

namespace raceway {

Fields seating_fields() { return seating_form().fields(); }

Seating add_seating(const Job& job, Result& result) {
    Context context = context_of(job, result);
    const MountedSeats mounted = mount_on_seats(job.bearing, seating_form().read(job), context);
    present_seating(*job.bearing.part, mounted, result);
    return {mounted.press_on_N, mounted.housing_outside_mm};
}

Field nut_field() { return lock_nut_field(); }

void add_lock_nut(const Job& job, const Seating& seating, Result& result) {
    Context context = context_of(job, result);
    const Bearing advised = advised_bearing(job.bearing, job.catalogue);
    const GivenNut given = lock_nut_form().read(job.inputs["nut"], job);
    const auto tightening = tighten_nut(advised, given, seating.press_on_N, context);
    if (context.ok()) present_lock_nut(tightening, maker_in_notes(advised.part->maker), result);
}

void add_nsk_sheet(const Job& job, Result& result) {
    const Part& part = *job.bearing.part;
    const Bearing advised = advised_bearing(job.bearing, job.catalogue);
    const Text maker = maker_in_notes(advised.part->maker);
    if (part.traits.housed) return present_housed_sheet(part, maker, result);
    present_locked_sheet(part, locked_sheet(advised), maker, result);
}

void add_ring_sheet(const Job& job, const Seating& seating, Result& result) {
    present_flanged_sheet(job.bearing, flanged_sheet(job.bearing, seating.housing_outside_mm),
                          maker_in_notes(job.bearing.part->maker), result);
}

void add_assembly(std::string_view keys, Result& result) {
    result.tables.push_back(assembly_table(keys));
}

Figure arrangement_figure(const Bearing& bearing, const Result& sheet) {
    const auto shown = [&](std::string_view name) {
        const Value* value = sheet.find(name);
        return value ? std::optional(value->value.number) : std::nullopt;
    };
    return arrangement_figure(bearing,
                              PrintedShoulders{.shaft_least_mm = shown("shaft_shoulder_min_mm"),
                                               .taper_least_mm = shown("taper_shoulder_min_mm"),
                                               .shaft_most_mm = shown("shaft_shoulder_mm"),
                                               .housing_most_mm = shown("housing_shoulder_max_mm"),
                                               .housing_least_mm = shown("housing_shoulder_mm")});
}

}  // namespace raceway
