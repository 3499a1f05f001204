// The load builder on its own: masses and forces in, Fr, Fa and M out.
#include "analyses/all.hpp"
#include "service/duty_input.hpp"

namespace raceway {
namespace {

void run_loads(const Job& job, Result& result) {
    const Load load = read_load_model(job.inputs, read_motion(job.inputs), "", true, result).load();
    result.subject = message("subject.loads");
    result.add("key", "Fr_N", quantity(load.Fr_N, Unit::N));
    result.add("key", "Fa_N", quantity(load.Fa_N, Unit::N));
    result.add("key", "M_Nm", quantity(load.M_Nm, Unit::Nm));
    result.note("built_loads");
}

}  // namespace

Analysis loads_analysis() {
    Fields fields = load_model_fields();
    for (const Field& field : motion_fields(false)) fields.push_back(field);
    return {"loads", fields, run_loads};
}

}  // namespace raceway
