// Life and static safety of one bearing under a duty.
#include "analyses/all.hpp"
#include "analyses/contact/joins.hpp"
#include "bearing/part_data.hpp"
#include "methods/rating/report.hpp"
#include "service/bearing_input.hpp"

namespace raceway {
namespace {

/// A motion or a load that has no meaning for the family is a slip, and no result.
void refuse_other_motions(const Job& job, Result& result) {
    const bool table = job.bearing.part->family == Family::crossed_roller_table;
    const std::vector<const char*> foreign =
        table ? std::vector{"speed_rpm", "swing_deg", "loads"}
              : std::vector{"stroke_mm", "MA_Nm", "MB_Nm", "MC_Nm"};
    const std::vector<Node>& steps = job.inputs["duty"].children;
    for (std::size_t i = 0; i < steps.size() && result.ok(); ++i) {
        for (const char* name : foreign) {
            if (steps[i][name].number == 0 && !steps[i][name].is(Node::Kind::object)) continue;
            result.refuse(member_path(item_path("duty", i), name),
                          message(table ? "input.not_for_tables" : "input.tables_only"));
        }
    }
}

void require_ratings(const Job& job, const Conditions& conditions, Result& result) {
    const Bearing& bearing = job.bearing;
    const Part& part = *bearing.part;
    if (!bearing.is_entered()) return;
    const bool angular = part.family == Family::angular_contact;
    const bool ring = part.family == Family::crossed_roller_ring;
    const bool lubricated = conditions.factors.lubrication.has_value();
    const bool by_thrust = conditions.most.load.Fa_N > 0 && part.contact_angle_deg < 18 &&
                           part.family != Family::cylindrical_roller;
    require_entered(bearing, angular ? "kind C_N contact_angle_deg" : "kind C_N", result);
    if (ring || by_thrust || (lubricated && !part.row.figure("Cu_N")))
        require_entered(bearing, "C0_N", result);
    if (ring || lubricated) require_entered(bearing, "pitch_mm", result);
    if (angular && result.ok() && !has_load_factors(part.contact_angle_deg)) {
        result.refuse("bearing.contact_angle_deg", message("input.no_load_factors"));
    }
}

void run_rating(const Job& job, Result& result) {
    refuse_other_motions(job, result);
    const Conditions conditions = read_conditions(job, result);
    if (!result.ok()) return;
    const Requirements requirements = read_requirements(job.inputs["require"], conditions, result);
    require_ratings(job, conditions, result);
    if (!result.ok()) return;
    result.subject = bearing_subject(job);
    const Variant variant = variant_of(job.bearing);
    const RatedJob rated{job, conditions, variant, assess(variant, conditions, requirements)};
    // A life that leaves out part of the load would mislead.
    if (uncovered_load(variant, conditions)) return add_checks(rated.assessment.margins, result);
    switch (rated.part().family) {
        case Family::crossed_roller_ring: report_ring_rating(rated, result); break;
        case Family::crossed_roller_table: report_table_rating(rated, result); break;
        case Family::rod_end: report_rod_end_rating(rated, result); break;
        default: report_rolling_rating(rated, result);
    }
    report_reference_life(rated, requirements, result);
    add_remarks(rated.part().row,
                {"C_kN", "C0_kN", "pitch_mm", "permissible_axial_kN", "limiting_axial_kN"}, result);
}

}  // namespace

Analysis rating_analysis() {
    Fields fields = condition_fields();
    fields.insert(fields.begin(), bearing_field());
    fields.push_back(object_field("require", requirement_fields()).under("require"));
    return {"rating", fields, run_rating};
}

}  // namespace raceway
