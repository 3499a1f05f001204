#include "catalogue/rings.hpp"

#include "base/spelling.hpp"
#include "catalogue/accuracy.hpp"
#include "catalogue/facts.hpp"

namespace raceway {
namespace {

/// As the columns of a run-out table name it.
std::string runout_class(const Bearing& bearing) {
    const std::string& other = fact_text(bearing, "runout_class");
    const std::string_view own = accuracy_class_of(bearing);
    if (!other.empty()) return other;
    return own.empty() || own == "0" ? "P0" : std::string(own);
}

/// Where a class has no figure, the best coarser class that has one applies.
std::optional<double> diameter_deviation_um(const Bearing& bearing, const char* table_fact) {
    const Row row = fact_row(bearing, table_fact);
    for (const std::string& grade : split(fact_text(bearing, "size_classes"))) {
        if (const auto lower_um = row.figure("lower_" + grade + "_um")) return lower_um;
    }
    return row.figure("lower_P0_um");
}

std::optional<double> width_deviation_um(const Bearing& bearing, RingSide side) {
    const Row row = fact_row(bearing, "width_deviations_table");
    if (const auto both_um = row.figure("lower_um")) return both_um;
    return row.figure(ring_may_rotate(*bearing.part, side) ? "whole_lower_um" : "split_lower_um");
}

}  // namespace

bool ring_may_rotate(const Part& part, RingSide side) {
    return side == RingSide::inner ? part.traits.inner_may_rotate : part.traits.outer_may_rotate;
}

RingSide usual_rotating_ring(const Part& part) {
    return part.traits.inner_may_rotate ? RingSide::inner : RingSide::outer;
}

double ring_roller_room_mm(const Part& part) {
    return (part.row.number("housing_shoulder_mm") - part.row.number("shaft_shoulder_mm")) / 2;
}

Row ring_row(const Bearing& bearing) {
    const Row graded = fact_row(bearing, "dimension_table");
    return graded ? graded : bearing.part->row;
}

std::optional<Runout> ring_runout(const Bearing& bearing, RingSide side) {
    const bool inner = side == RingSide::inner;
    Bearing graded = bearing;
    if (fact_text(bearing, "ungraded_ring") == (inner ? "inner" : "outer"))
        graded.set_option("accuracy", "");
    const std::string grade = runout_class(graded);
    const Row row = fact_row(graded, inner ? "inner_runouts_table" : "outer_runouts_table");
    const auto radial_um = row.figure("radial_" + grade + "_um");
    const auto axial_um = row.figure("axial_" + grade + "_um");
    if (!radial_um || !axial_um) return std::nullopt;
    return Runout{*radial_um, *axial_um, row.text("special_order").find(grade) != std::string::npos,
                  row};
}

std::optional<RingTolerances> ring_tolerances(const Bearing& bearing) {
    const auto bore_um = diameter_deviation_um(bearing, "bore_deviations_table");
    const auto outside_um = diameter_deviation_um(bearing, "outside_deviations_table");
    const auto inner_um = width_deviation_um(bearing, RingSide::inner);
    const auto outer_um = width_deviation_um(bearing, RingSide::outer);
    if (!bore_um || !outside_um || !inner_um || !outer_um) return std::nullopt;
    return RingTolerances{*bore_um, *outside_um, *inner_um, *outer_um};
}

}  // namespace raceway
