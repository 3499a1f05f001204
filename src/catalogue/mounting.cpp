#include "catalogue/mounting.hpp"

#include "catalogue/facts.hpp"

namespace raceway {

Row chamfer_row(const DataTable& chamfers, const Part& part) {
    for (const Row& row : chamfers.rows()) {
        if (row.figure("fillet_mm") == part.row.figure("fillet_mm") &&
            part.bore_mm <= row.figure("up_to_mm").value_or(part.bore_mm))
            return row;
    }
    return {};
}

Row chamfer_row(const Bearing& bearing) {
    const DataTable* chamfers = fact_table(bearing, "chamfer_table");
    return chamfers ? chamfer_row(*chamfers, *bearing.part) : Row{};
}

Row nut_row(const DataTable& nuts, double bore_mm) {
    Row found;
    for (const Row& row : nuts.rows()) {
        if (row.number("bore_mm") <= bore_mm && bore_mm <= row.number("largest_bore_mm"))
            found = row;
    }
    return found;
}

Row nut_row(const Bearing& bearing) {
    const DataTable* nuts = fact_table(bearing, "nut_table");
    return nuts ? nut_row(*nuts, bearing.part->bore_mm) : Row{};
}

Row grease_fill_row(const Bearing& bearing) {
    const Row& own = bearing.part->row;
    return own.figure("grease_cc") ? own : fact_row(bearing, "fill_table");
}

bool is_prefilled(const Bearing& bearing) {
    return !bearing.option("seal").empty() || has_fact(bearing, "comes_greased");
}

}  // namespace raceway
