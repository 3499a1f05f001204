#include "compat/analysis/preload_table.hpp"

#include "service/opposed_set.hpp"
#include "service/spacer_change.hpp"

namespace raceway {

Variant read_opposed_set(const Job& job, Result& result) {
    Context context = context_of(job, result);
    const auto set = resolve_opposed_set(job.bearing, context);
    if (!set) return variant_of(job.bearing);
    present_opposed_set(*set, result);
    return set->variant;
}

ClassFigures read_class(const Job& job, const Variant& set, const PreloadTable& table,
                        Result& result) {
    Context context = context_of(job, result);
    const ChosenClass chosen = resolve_preload_class(job.bearing, set, table, context);
    present_preload_class(chosen, result);
    return chosen.figures;
}

void report_spacer_change(const Variant& set, const PreloadTable& table, const ClassFigures& from,
                          const ClassFigures& to, Result& result) {
    present_spacer_change(spacer_change(set, table, from, to), result);
}

}  // namespace raceway
