#include "analyses/clearance/life.hpp"
#include "compat/analysis/clearance.hpp"

namespace raceway {

void report_clearance_life(const Job& job, const Span& operating_um, Result& result) {
    const ClearanceLifeTerms terms{life_load_form().read(job), job.inputs["speed_rpm"].number,
                                   read_fit_duty(job).outer_rotates, operating_um};
    present_clearance_life(compute_clearance_life(job.catalogue, job.bearing, terms), result);
}

}  // namespace raceway
