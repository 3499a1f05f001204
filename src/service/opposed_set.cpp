#include "service/opposed_set.hpp"

#include "base/typed_number.hpp"
#include "bearing/kind.hpp"
#include "catalogue/facts.hpp"

namespace raceway {
namespace {

/// The figure after the letters that the fact names, if the code is of that form.
std::optional<double> figure_after_um(const Bearing& bearing, std::string_view fact,
                                      std::string_view code) {
    const std::string& letters = fact_text(bearing, fact);
    if (letters.empty() || !code.starts_with(letters)) return std::nullopt;
    const TypedNumber figure = read_typed_number(code.substr(letters.size()), Unit::um);
    if (!figure.error.empty()) return std::nullopt;
    return figure.value;
}

/// The measured axial clearance that a special preload code states, if it states one.
std::optional<double> coded_clearance_um(const Bearing& bearing, std::string_view code) {
    if (const auto overlap_um = figure_after_um(bearing, "negative_clearance_code", code))
        return -*overlap_um;
    return figure_after_um(bearing, "positive_clearance_code", code);
}

}  // namespace

std::optional<OpposedSet> resolve_opposed_set(const Bearing& bearing, Context& context) {
    Variant set = variant_of(bearing);
    if (set.part->preloads.empty()) return context.refuse("bearing", message("input.no_preloads"));
    const bool single = set.arrangement->rows.all() == 1;
    if (single)
        set.arrangement = &find_arrangement(kind_of(*set.part).usually_face_to_face ? "DF" : "DB");
    if (!set.arrangement->rows.opposed()) return context.refuse("bearing", message("input.tandem"));
    const bool universal = bearing.option("arrangement") == "DU";
    return OpposedSet{set, single || universal ? set.arrangement->code : std::string_view()};
}

void present_opposed_set(const OpposedSet& set, Result& result) {
    if (!set.paired_as.empty()) result.note("as_pair", {literal(set.paired_as)});
    if (set.variant.ceramic_option) result.note("steel_preload");
}

ChosenClass resolve_preload_class(const Bearing& bearing, const Variant& set,
                                  const PreloadTable& table, Context& context) {
    const std::string_view code =
        set.preload ? std::string_view(set.preload->code) : bearing.option("preload");
    if (const ClassFigures* printed = table.find(code)) return {*printed};
    if (code.empty()) return {table.usual(), true};
    const auto clearance_um = coded_clearance_um(bearing, code);
    if (!clearance_um || !table.has_clearances()) {
        context.refuse("bearing", message("input.special_preload", {literal(code)}));
    } else if (const auto special = table.at_clearance(*clearance_um)) {
        return {*special};
    } else {
        context.refuse("bearing", message("input.special_beyond", {literal(code)}));
    }
    return {table.usual()};
}

void present_preload_class(const ChosenClass& chosen, Result& result) {
    if (!chosen.assumed) return;
    result.check("preload_class", Status::caution,
                 message("check.class_assumed", {literal(chosen.figures.printed->code)}));
}

std::optional<double> starting_torque_factor(const Bearing& bearing, bool oil) {
    if (!oil) return 1.0;
    return fact_number(bearing, "oil_torque_factor");
}

Text between_classes_source(const Part& part) {
    return message("source.between_classes", {literal(part.maker)});
}

void add_beyond_classes(double preload_N, Result& result) {
    result.check("beyond_classes", Status::caution,
                 message("check.beyond_classes", {quantity(preload_N, Unit::N, 3)}));
}

}  // namespace raceway
