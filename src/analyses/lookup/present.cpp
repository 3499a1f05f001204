// What a designation means, and everything the catalogue says of the part.
#include "analyses/lookup/lookup.hpp"

#include "analyses/all.hpp"
#include "bearing/part_data.hpp"
#include "catalogue/designation.hpp"
#include "methods/sections/bearing_section.hpp"
#include "service/bearing_input.hpp"

namespace raceway {
namespace {

void add_catalogue_data(const Job& job, Result& result) {
    const Part& part = *job.bearing.part;
    result.add("", "maker", literal(part.maker));
    result.add("", "series", literal(part.series));
    add_decoded(job, result);
    switch (part.family) {
        case Family::crossed_roller_ring: add_ring_data(job, result); break;
        case Family::crossed_roller_table: add_table_data(job, result); break;
        case Family::rod_end: add_rod_end_data(job, result); break;
        default: add_nsk_data(job, result);
    }
}

void run_lookup(const Job& job, Result& result) {
    result.subject = bearing_subject(job);
    result.add("", "designation", literal(compose(job.catalogue, job.bearing)));
    result.add("", "family", literal(family_name(job.bearing.part->family)));
    (job.bearing.is_entered() ? add_entered_data : add_catalogue_data)(job, result);
    add_same_size(job, result);
    Figure section = bearing_section(job.bearing, {});
    if (section.draw) result.figures.push_back(std::move(section));
}

}  // namespace

Analysis lookup_analysis() { return {"lookup", {bearing_field()}, run_lookup}; }

}  // namespace raceway
