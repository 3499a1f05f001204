#include "compat/analysis/lookup.hpp"

#include "analyses/lookup/lookup.hpp"
#include "bearing/kind.hpp"
#include "methods/sections/rolling_profile.hpp"
#include "methods/sheets/sheets.hpp"

namespace raceway {
namespace {

LookupOutcome looked_up(const Job& job, Result& result) {
    Context context = context_of(job, result);
    return compute(LookupInputs{job.bearing}, context).value();
}

}  // namespace

void add_decoded(const Job& job, Result& result) {
    result.tables.push_back(designation_table(looked_up(job, result).fields));
}

void add_same_size(const Job& job, Result& result) {
    result.tables.push_back(same_size_table(*job.bearing.part, looked_up(job, result).same_size));
}

void add_ring_runouts(const Job& job, Result& result) { add_ring_runouts(job.bearing, result); }

void add_ring_data(const Job& job, Result& result) {
    ring_sheet(job.catalogue, job.bearing, result);
}

void add_table_data(const Job& job, Result& result) {
    table_sheet(job.catalogue, job.bearing, result);
}

void add_rod_end_data(const Job& job, Result& result) {
    rod_end_sheet(job.catalogue, job.bearing, result);
}

void add_nsk_data(const Job& job, Result& result) {
    rolling_sheet(job.catalogue, job.bearing, result);
}

void add_entered_data(const Job& job, Result& result) { entered_sheet(job.bearing, result); }

void add_clearances(const Job& job, const Row& row, Result& result) {
    add_clearances(job.catalogue, job.bearing, row, result);
}

Profile rolling_profile(const Bearing& bearing) {
    return bearing.part->family == Family::crossed_roller_ring
               ? crossed_roller_profile(bearing)
               : kind_of(*bearing.part).profile(bearing);
}

}  // namespace raceway
