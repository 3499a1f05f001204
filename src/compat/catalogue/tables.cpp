#include "compat/catalogue/tables.hpp"

#include "catalogue/facts.hpp"
#include "catalogue/mounting.hpp"

namespace raceway {

std::string_view nsk_accuracy_class(const Bearing& bearing) { return accuracy_class_of(bearing); }

NskAccuracy nsk_accuracy(const Catalogue& /*catalogue*/, const Bearing& bearing,
                         std::string_view accuracy_class) {
    const ClassAccuracy found = class_accuracy(bearing, accuracy_class);
    return {found.inner, found.outer, found.width};
}

Row roller_clearance_row(const Catalogue& /*catalogue*/, const Bearing& bearing) {
    return fact_row(bearing, "clearance_table");
}

std::vector<OptionField> nsk_option_fields(const Catalogue& catalogue, const Bearing& bearing) {
    return option_fields(catalogue, bearing);
}

std::optional<std::string> nsk_accuracy_code(const Part& part, int iso_class) {
    return accuracy_code(builtin_catalogue(), part, iso_class);
}

bool ring_has_holes(const Part& part) {
    return part.family == Family::crossed_roller_ring && part.traits.mounting_holes;
}

Row ring_row(const Catalogue& /*catalogue*/, const Bearing& bearing) { return ring_row(bearing); }

std::string ring_accuracy_class(const Bearing& bearing) {
    return std::string(accuracy_class_of(bearing).empty() ? "0" : accuracy_class_of(bearing));
}

std::optional<Runout> ring_runout(const Catalogue& /*catalogue*/, const Bearing& bearing,
                                  RingSide side) {
    return ring_runout(bearing, side);
}

RingTolerances ring_tolerances(const Catalogue& /*catalogue*/, const Bearing& bearing) {
    return ring_tolerances(bearing).value();
}

Row ring_clearance_row(const Catalogue& /*catalogue*/, const Bearing& bearing) {
    return fact_row(bearing, "clearance_table");
}

std::vector<OptionField> ring_option_fields(const Catalogue& catalogue, const Bearing& bearing) {
    return option_fields(catalogue, bearing);
}

std::optional<std::string> ring_accuracy_code(const Catalogue& catalogue, const Part& part,
                                              int iso_class) {
    return accuracy_code(catalogue, part, iso_class);
}

std::optional<Deviation> fit_limits(const Catalogue& /*catalogue*/, std::string_view fit_class,
                                    double diameter_mm) {
    return fit_limits(fit_class, diameter_mm);
}

RingLimits ring_limits(const Catalogue& /*catalogue*/, const Bearing& bearing, Seat seat) {
    return ring_limits(bearing, seat);
}

std::optional<RecommendedFit> recommended_fit(const Catalogue& /*catalogue*/,
                                              const Bearing& bearing, Seat seat,
                                              const FitDuty& duty) {
    return recommended_fit(bearing, seat, duty);
}

Row shoulder_row(const Catalogue& /*catalogue*/, const Part& part) {
    return fact_row({&part}, "shoulder_table");
}

Row chamfer_row(const Catalogue& catalogue, const Part& part) {
    return chamfer_row(catalogue.table("nsk.chamfers"), part);
}

Row spacer_row(const Catalogue& /*catalogue*/, const Part& part) {
    return fact_row({&part}, "spacer_table");
}

Row sealed_spacer_row(const Catalogue& /*catalogue*/, const Part& part) {
    return fact_row({&part}, "sealed_spacer_table");
}

Row nut_row(const Catalogue& catalogue, double bore_mm) {
    return nut_row(catalogue.table("nsk.nuts"), bore_mm);
}

Row nozzle_row(const Catalogue& /*catalogue*/, const Part& part) {
    return fact_row({&part}, "nozzle_table");
}

Row grease_fill_row(const Catalogue& /*catalogue*/, const Part& part) {
    return grease_fill_row(Bearing{&part});
}

TypedCode read_typed_code(std::string_view text) {
    return read_typed_code(text, builtin_catalogue().words());
}

void add_spellings(const Part& part, std::vector<Spelling>& spellings) {
    add_spellings(part, builtin_catalogue().words(), spellings);
}

}  // namespace raceway
