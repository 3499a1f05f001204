#include "bearing/part_data.hpp"
#include "catalogue/options.hpp"
#include "methods/sheets/sheets.hpp"

namespace raceway {

void add_clearances(const Catalogue& catalogue, const Bearing& bearing, const Row& row,
                    Result& result) {
    const std::string_view given = bearing.option("clearance");
    if (!given.empty()) result.add("clearance", "clearance_class", literal(given));
    for (const OptionField& field : option_fields(catalogue, bearing)) {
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

}  // namespace raceway
