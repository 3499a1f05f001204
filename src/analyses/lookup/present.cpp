#include <cmath>

#include "analyses/lookup/lookup.hpp"
#include "bearing/kind.hpp"
#include "methods/sheets/sheets.hpp"

namespace raceway {
namespace {

bool prints_speeds(const Part& part) { return part.speed_grease_rpm > 0 || part.speed_oil_rpm > 0; }

bool is_sealed(const Part& part) { return part.row.cell("sealed").number != 0; }

Text differences(const Part& own, const SameSize& same) {
    const Part& other = *same.part;
    std::vector<Text> items;
    if (other.family != own.family) {
        items.push_back(message("family.one." + family_name(other.family)));
    } else if (other.pack && !prints_speeds(other) && other.series != own.series) {
        // Where no speed or angle tells parts of one size apart, their series does.
        items.push_back(message("differs.series", {literal(other.series)}));
    }
    if (other.contact_angle_deg != own.contact_angle_deg && other.contact_angle_deg > 0)
        items.push_back(message("differs.angle", {exact(other.contact_angle_deg, Unit::deg)}));
    if (other.ceramic != own.ceramic)
        items.push_back(message(other.ceramic ? "differs.ceramic" : "differs.steel"));
    if (is_sealed(other) != is_sealed(own))
        items.push_back(message(is_sealed(other) ? "differs.sealed" : "differs.open"));
    const std::string& cage = other.row.text("cage");
    if (other.family == own.family && cage != own.row.text("cage"))
        items.push_back(message("differs.cage", {literal(cage)}));
    for (const auto& [figure, percent] : {std::pair{"differs.C", same.C_change_pct},
                                          {"differs.C0", same.C0_change_pct},
                                          {"differs.Cs", same.Cs_change_pct},
                                          {"differs.speed", same.speed_change_pct}}) {
        if (percent == 0) continue;
        items.push_back(message(percent > 0 ? "differs.more" : "differs.less",
                                {message(figure), exact(std::abs(percent))}));
    }
    return items.empty() ? message("differs.little") : message("differs.list", {list(items)});
}

}  // namespace

Table designation_table(const std::vector<NumberField>& fields) {
    Table table{"designation", {{"field"}, column("code"), column("meaning")}};
    for (const NumberField& field : fields)
        table.rows.push_back({literal(field.name), literal(field.code), field.meaning});
    return table;
}

Table same_size_table(const Part& own, const std::vector<SameSize>& others) {
    Table table{"same_size", {column("designation"), column("differs")}, {}, true};
    const bool pivots = kind_of(own).movement == Movement::pivoting;
    if (pivots) {
        table.columns.push_back(column("Cs_N", Unit::kN));
    } else {
        table.columns.push_back(column("C_N", Unit::kN));
        table.columns.push_back(column("C0_N", Unit::kN));
    }
    if (own.pack && !pivots && prints_speeds(own))
        table.columns.push_back(column("speed_limit_grease_rpm", Unit::rpm));
    for (const SameSize& same : others) {
        const Part& other = *same.part;
        std::vector<Text>& cells = table.rows.emplace_back(
            std::vector{literal(unique_designation(other)), differences(own, same)});
        const double first_N = pivots ? other.row.number("Cs_N") : other.C_N;
        for (const double figure : {first_N, other.C0_N, other.speed_grease_rpm}) {
            if (cells.size() == table.columns.size()) break;
            cells.push_back(figure > 0 ? exact(figure, table.columns[cells.size()].unit) : Text{});
        }
    }
    return table;
}

void present(const LookupInputs& inputs, const LookupOutcome& outcome, Result& result) {
    const Bearing& bearing = inputs.bearing;
    const Part& part = *bearing.part;
    result.add("", "designation", literal(outcome.designation));
    result.add("", "family", literal(family_name(part.family)));
    if (bearing.is_entered()) {
        entered_sheet(bearing, result);
    } else {
        result.add("", "maker", literal(part.maker));
        result.add("", "series", literal(part.series));
        result.tables.push_back(designation_table(outcome.fields));
        kind_of(part).data_sheet(*outcome.catalogue, bearing, result);
    }
    result.tables.push_back(same_size_table(part, outcome.same_size));
    result.figures.push_back(bearing_section(bearing, {}));
}

}  // namespace raceway
