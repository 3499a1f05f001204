#include <cmath>

#include "analyses/lookup/lookup.hpp"
#include "bearing/kind.hpp"
#include "catalogue/designation.hpp"

namespace raceway {
namespace {

bool has_same_size(const Part& a, const Part& b) {
    if (a.bore_mm != b.bore_mm || a.outside_mm != b.outside_mm || a.width_mm != b.width_mm)
        return false;
    const Movement movement = kind_of(a).movement;
    if (movement != kind_of(b).movement) return false;
    for (const char* column : {"height_mm", "outer_width_mm", "flange_mm"}) {
        if (a.row.figure(column) != b.row.figure(column)) return false;
    }
    return movement != Movement::sliding || a.row.figure("length_mm") == b.row.figure("length_mm");
}

double change_pct(double own, double other) {
    return own > 0 && other > 0 ? std::round(100 * (other / own - 1)) : 0;
}

SameSize compared(const Part& own, const Part& other) {
    const bool rated_alike = kind_of(own).rated_axially == kind_of(other).rated_axially;
    return {&other, rated_alike ? change_pct(own.C_N, other.C_N) : 0,
            rated_alike ? change_pct(own.C0_N, other.C0_N) : 0,
            change_pct(own.row.cell("Cs_N").number, other.row.cell("Cs_N").number),
            change_pct(own.speed_grease_rpm, other.speed_grease_rpm)};
}

}  // namespace

std::optional<LookupOutcome> compute(const LookupInputs& inputs, Context& context) {
    const Bearing& bearing = inputs.bearing;
    LookupOutcome outcome{&context.catalogue, compose(context.catalogue, bearing),
                          number_fields(*bearing.part)};
    for (const OptionField& field : option_fields(context.catalogue, bearing)) {
        const OptionCode* option = field.find(field.code_of(bearing));
        if (option && !option->meaning.empty())
            outcome.fields.push_back({field.name, option->code, option->meaning});
    }
    for (const Part& other : context.catalogue.parts()) {
        if (&other != bearing.part && has_same_size(*bearing.part, other))
            outcome.same_size.push_back(compared(*bearing.part, other));
    }
    return outcome;
}

}  // namespace raceway
