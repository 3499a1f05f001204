#include "analyses/mounting/sheet.hpp"
#include "bearing/part_data.hpp"
#include "bearing/variant.hpp"
#include "catalogue/accuracy.hpp"
#include "catalogue/facts.hpp"
#include "catalogue/fits.hpp"
#include "catalogue/mounting.hpp"
#include "methods/sheets/sheets.hpp"

namespace raceway {
namespace {

void add_form(const Job& job, Result& result) {
    const Part& part = *job.bearing.part;
    const std::string_view given = accuracy_class_of(job.bearing);
    const bool fine = given.starts_with("P2") || given == "P3";
    Table table{"form", {column("seat")}};
    table.sideways = true;
    for (const char* name :
         {"roundness_um", "cylindricity_um", "runout_um", "coaxiality_um", "roughness_um"})
        table.columns.push_back(column(name, Unit::um));
    for (const std::string seat : {"shaft", "housing"}) {
        const Row row = job.catalogue.table("nsk.form." + seat + (fine ? ".P2" : ".P4"))
                            .band(seat == "shaft" ? part.bore_mm : part.outside_mm);
        if (!row) {
            result.note("no_form." + seat);
            continue;
        }
        std::vector<Text>& cells = table.rows.emplace_back(1, message("column." + seat));
        for (std::size_t i = 1; i < table.columns.size(); ++i)
            cells.push_back(exact(row.number(table.columns[i].name), Unit::um));
    }
    result.tables.push_back(std::move(table));
    if (given.empty() || given.starts_with("PN")) result.note("form_class");
}

void add_shoulders(const Job& job, Result& result) {
    const Part& part = *job.bearing.part;
    const Row row = fact_row(job.bearing, "shoulder_table");
    const Row chamfer = chamfer_row(job.bearing);
    add_figures(row, "shoulders",
                has_tapered_bore(job.bearing) ? "shaft_shoulder_min_mm taper_shoulder_min_mm"
                                              : "shaft_shoulder_min_mm",
                result);
    add_figures(row, "shoulders",
                "housing_shoulder_min_mm housing_shoulder_max_mm front_shoulder_max_mm", result);
    add_figures(row ? row : chamfer, "shoulders", "corner_mm front_corner_mm", result);
    add_figures(part.row, "shoulders", "d1_mm d2_mm inside_D1_mm inside_D2_mm fillet_mm", result);
    add_figures(chamfer, "shoulders", "chamfer_radial_mm chamfer_axial_mm", result);
    add_remarks(row, {}, result);
    if (!row) result.note("no_shoulders");
}

void add_spacers(const Job& job, Result& result) {
    const Part& part = *job.bearing.part;
    const Row row = fact_row(job.bearing, "spacer_table");
    add_figures(row, "spacers",
                "outer_spacer_outside_mm outer_spacer_bore_mm inner_spacer_outside_mm "
                "inner_spacer_bore_mm spacer_chamfer_mm",
                result);
    add_figures(part.row, "spacers", "spacer_L1_mm spacer_L2_mm", result);
    add_remarks(row, {}, result);
    result.note(row ? "spacers" : "no_spacers");
    const Row sealed = fact_row(job.bearing, "sealed_spacer_table");
    add_figures(sealed, "accessories", "sealed_spacer sealed_spacer_width_mm", result);
    add_remarks(sealed, {}, result);
    if (sealed) result.note("sealed_spacer");
}

void add_gauges(const Job& job, Result& result) {
    const Part& part = *job.bearing.part;
    if (job.catalogue.table("nsk.ring_gauges").row(part.outside_mm)) {
        result.add("accessories", "ring_gauge", formula("GR {0}", {exact(part.outside_mm)}));
    } else {
        result.note("no_ring_gauge");
    }
    if (part.series == "NN30" && has_tapered_bore(job.bearing)) {
        add_figures(job.catalogue.table("nsk.taper_gauges").row(part.bore_mm), "accessories",
                    "taper_gauge clearance_gauge", result);
    }
}

std::string order_of_assembly(const Bearing& bearing) {
    const Arrangement& set = *variant_of(bearing).arrangement;
    const Family family = bearing.part->family;
    std::string steps = "on_shaft nut into_housing cover";
    if (family == Family::cylindrical_roller) {
        steps = has_tapered_bore(bearing) ? "outer_ring drive_up nut join cover"
                                          : "outer_ring on_shaft nut join cover";
    } else if (set.face_to_face) {
        steps = "face_to_face cover_preload shaft_through nut";
    } else if (set.rows.opposed()) {
        steps = "back_to_back nut_preload into_housing cover";
    } else if (family != Family::deep_groove) {
        steps = "one_way " + steps;
    }
    return (is_prefilled(bearing) ? "measure unwashed " : "measure wash ") + steps + " run_in";
}

}  // namespace

void add_nsk_sheet(const Job& job, Result& result) {
    const Part& part = *job.bearing.part;
    if (part.series == "WBK") {
        add_figures(part.row, "holes",
                    "outside_mm flange_mm W_mm X_mm Y_mm Z_mm pilot_mm pilot_depth_mm "
                    "cover_pcd_mm cover_thread",
                    result);
        add_figures(part.row, "nut", "nut_D3_mm nut_L3_mm shaft_L4_mm shaft_L5_mm", result);
        result.note("unit_unprinted");
        return add_assembly("unit unit_bolts unit_nut", result);
    }
    add_form(job, result);
    add_shoulders(job, result);
    add_spacers(job, result);
    add_gauges(job, result);
    add_assembly(order_of_assembly(job.bearing), result);
}

}  // namespace raceway
