#include "analyses/preload/delivery.hpp"

#include "bearing/part_data.hpp"

namespace raceway {
namespace {

/// Of the figure in the class's column with this ending.
Origin class_origin(const ClassFigures& figures, const char* ending) {
    if (!figures.printed || figures.factors.derived) return Origin::derived;
    return origin_of(figures.printed->row, figures.printed->code + ending);
}

/// The same once it has been multiplied by a factor, which may be another maker's.
Origin factored_origin(const FixedPreloadOutcome& fixed, const char* ending, double factor) {
    if (!fixed.own_factors && factor != 1) return Origin::estimated;
    return class_origin(fixed.chosen.figures, ending);
}

void add_gauging(const FixedPreloadOutcome& fixed, Result& result) {
    const ClassFigures& figures = fixed.chosen.figures;
    if (figures.clearance_um) {
        result.add("gauging", "axial_clearance_um",
                   quantity(*figures.clearance_um, Unit::um, figures.printed ? 0 : 2),
                   class_origin(figures, "_um"));
    }
    if (fixed.gauging_load_N)
        result.add("gauging", "gauging_load_N", exact(*fixed.gauging_load_N, Unit::N));
    if (fixed.starting_torque_Nm) {
        result
            .add("gauging", "starting_torque_Nm", quantity(*fixed.starting_torque_Nm, Unit::Nm, 3),
                 class_origin(figures, "_Nm"))
            .label = message("column.starting_torque_Nm");
    } else if (figures.torque_Nm) {
        result.note("no_oil_torque", {literal(fixed.set.variant.part->maker)});
    }
}

void add_class_remarks(const PreloadClass& printed, Result& result) {
    for (const Remark& remark : printed.row.remarks()) {
        if (remark.column.starts_with(printed.code + "_"))
            result.note("preload_remark", {literal(printed.code), remark_text(remark.why)});
    }
}

}  // namespace

void present_delivery(const PreloadInputs& inputs, const FixedPreloadOutcome& fixed,
                      Result& result) {
    const ClassFigures& figures = fixed.chosen.figures;
    const SetFactors& factors = figures.factors;
    const PairFigures& pair = fixed.pair;
    const bool as_printed = figures.printed && factors.preload == 1;
    const Text preload = quantity(figures.preload_N, Unit::N, as_printed ? 0 : 3);
    const Text axial = quantity(figures.axial_N_um, Unit::N_um, 3);
    const Text radial = quantity(figures.radial_N_um, Unit::N_um, 3);
    result.add("key", "preload_N", preload,
               inputs.preload_N ? Origin::own : factored_origin(fixed, "_N", factors.preload));
    result.add("key", "axial_stiffness_N_um", axial,
               factored_origin(fixed, "_N_um", factors.axial_stiffness));
    if (figures.radial_N_um > 0)
        result.add("key", "radial_stiffness_N_um", radial,
                   factored_origin(fixed, "_N_um", pair.radial_factor));
    add_gauging(fixed, result);
    if (!figures.printed)
        return result.step("between_classes", "K_{a}(F_{ao})", "K_{a}({0})", {figures.preload_N},
                           axial, between_classes_source(*inputs.bearing.part));

    const Text source = message("source.nsk.preload");
    result.add("", "preload_class", literal(figures.printed->code));
    result.step("table_preload", "F_{ao} = F_{table} f_{B}", "{0} × {1}",
                {pair.preload_N, factors.preload}, preload, source);
    result.step("table_axial", "K_{a} = K_{table} f_{B}", "{0} × {1}",
                {pair.axial_N_um, factors.axial_stiffness}, axial, source);
    if (figures.radial_N_um > 0)
        result.step("table_radial", "K_{r} = K_{table} f_{A} f_{B}", "{0} × {1} × {2}",
                    {pair.axial_N_um, pair.radial_factor, factors.radial_stiffness}, radial,
                    source);
    add_class_remarks(*figures.printed, result);
}

Table preload_classes_table(const std::vector<ComparedClass>& classes) {
    Table table{
        "classes",
        {column("preload_class"), column("preload_N", Unit::N),
         column("axial_stiffness_N_um", Unit::N_um), column("radial_stiffness_N_um", Unit::N_um),
         column("axial_clearance_um", Unit::um), column("lift_off_N", Unit::N),
         column("speed_limit_rpm", Unit::rpm), column("L10_h", Unit::hours)}};
    for (const ComparedClass& compared : classes) {
        const ClassFigures& figures = compared.figures;
        table.rows.push_back(
            {literal(figures.printed->code), quantity(figures.preload_N, Unit::N, 3),
             quantity(figures.axial_N_um, Unit::N_um, 3),
             figures.radial_N_um > 0 ? quantity(figures.radial_N_um, Unit::N_um, 3) : Text{},
             figures.clearance_um ? exact(*figures.clearance_um, Unit::um) : Text{},
             quantity(compared.lift_off_N, Unit::N, 3),
             compared.speed_limit_rpm ? quantity(*compared.speed_limit_rpm, Unit::rpm, 3) : Text{},
             compared.L10_h ? quantity(*compared.L10_h, Unit::hours, 3) : Text{}});
    }
    return table;
}

}  // namespace raceway
