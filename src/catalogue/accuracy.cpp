#include "catalogue/accuracy.hpp"

#include "catalogue/facts.hpp"

namespace raceway {
namespace {

RingAccuracy read_ring_accuracy(const Bearing& graded, const char* tolerance_fact,
                                const char* runout_fact) {
    const Row runout = fact_row(graded, runout_fact);
    RingAccuracy ring{.radial_runout_um = runout.figure("radial_um"), .runout_row = runout};
    if (const Row diameter = fact_row(graded, tolerance_fact))
        ring.diameter = {diameter.number("lower_um"), diameter.number("upper_um")};
    if (!has_fact(graded, "no_axial_runout")) ring.axial_runout_um = runout.figure("axial_um");
    return ring;
}

}  // namespace

std::string_view accuracy_class_of(const Bearing& bearing) {
    const std::string_view given = bearing.option("accuracy");
    return given.empty() ? fact_text(bearing, "standard_accuracy") : given;
}

ClassAccuracy class_accuracy(const Bearing& bearing, std::string_view accuracy_class) {
    if (accuracy_class.empty()) return {};
    Bearing graded = bearing;
    graded.set_option("accuracy", accuracy_class);
    ClassAccuracy accuracy{
        read_ring_accuracy(graded, "bore_tolerance_table", "inner_runout_table"),
        read_ring_accuracy(graded, "outside_tolerance_table", "outer_runout_table")};
    if (const auto lower_um = fact_row(graded, "width_tolerance_table").figure("width_um"))
        accuracy.width = {*lower_um, 0};
    return accuracy;
}

}  // namespace raceway
