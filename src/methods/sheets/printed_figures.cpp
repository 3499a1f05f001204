#include <array>

#include "analyses/lookup/lookup.hpp"
#include "base/spelling.hpp"
#include "bearing/part_data.hpp"
#include "catalogue/options.hpp"

namespace raceway {

Unit unit_of_column(std::string_view name) {
    static constexpr std::array<std::pair<std::string_view, Unit>, 10> endings{
        {{"_mm", Unit::mm},
         {"_um", Unit::um},
         {"_kN", Unit::kN},
         {"_N", Unit::kN},
         {"_Nm", Unit::Nm},
         {"_kg", Unit::kg},
         {"_deg", Unit::deg},
         {"_rpm", Unit::rpm},
         {"_cc", Unit::cc},
         {"_MPa", Unit::MPa}}};
    for (const auto& [ending, unit] : endings) {
        if (name.ends_with(ending)) return unit;
    }
    return Unit::none;
}

void add_figures(const Row& row, std::string_view group, std::string_view columns, Result& result) {
    for (const std::string& name : split(columns)) {
        add_figure(row, group, name, unit_of_column(name), result);
    }
}

Text micrometres(double low, double high) {
    return range(exact(low, Unit::um), exact(high, Unit::um));
}

void add_clearances(const Job& job, const Row& row, Result& result) {
    const std::string_view given = job.bearing.option("clearance");
    if (!given.empty()) result.add("clearance", "clearance_class", literal(given));
    for (const OptionField& field : option_fields(job.catalogue, job.bearing)) {
        for (const OptionCode& option : field.codes) {
            const std::string& code = option.code;
            const bool wanted = field.name == "clearance" && option.refusal.empty() &&
                                (given.empty() || code == given);
            if (!wanted) continue;
            if (const auto least = row.figure(code + "_torque_min_Nm")) {
                result.add("clearance", "starting_torque_Nm",
                           range(exact(*least, Unit::Nm),
                                 exact(row.number(code + "_torque_max_Nm"), Unit::Nm)));
            } else if (const auto low = row.figure(code + "_min_um")) {
                result
                    .add("clearance", given.empty() ? "clearance_" + code + "_um" : "clearance_um",
                         micrometres(*low, row.number(code + "_max_um")))
                    .label = message("value.clearance_of", {literal(code)});
            }
        }
    }
}

void add_entered_data(const Job& job, Result& result) {
    const Row& row = job.bearing.part->row;
    add_figures(row, "ratings", "C_N C0_N Cu_N f0", result);
    add_figures(row, "dimensions",
                "bore_mm outside_mm width_mm pitch_mm contact_angle_deg arrangement", result);
    add_figures(
        row, "inside",
        "elements element_diameter_mm element_length_mm inner_groove_ratio outer_groove_ratio "
        "clearance_um E_MPa poisson",
        result);
    result.note("lookup_entered");
}

}  // namespace raceway
