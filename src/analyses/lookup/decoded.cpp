#include "analyses/lookup/lookup.hpp"
#include "catalogue/options.hpp"

namespace raceway {
namespace {

/// The fields of an NSK part number after its series, as rows of field, code and meaning.
void add_number_fields(const Part& part, Table& table) {
    const auto add = [&](std::string_view field, std::string_view code, Text meaning) {
        table.rows.push_back({literal(field), literal(code), std::move(meaning)});
    };
    const std::string number = part_number(part);
    const std::string& series = part.series;
    const Text bore = message("nsk.number.bore", {exact(part.bore_mm, Unit::mm)});
    // 7014C, NN3020 and 6208 have a bore code after the series; the others give millimetres.
    const bool coded = number.starts_with(series) && series != "WBK";
    std::size_t first = coded ? series.size() : number.find_first_of("0123456789");
    std::size_t size = coded ? 2 : number.find_first_not_of("0123456789", first) - first;
    if (series == "miniature") {
        first = 2;
        size = 1;
    }
    add("size", number.substr(first, size), bore);
    if (series == "TAC-B") {
        add("outside", number.substr(size + 3, number.size() - size - 4),
            message("nsk.number.outside", {exact(part.outside_mm, Unit::mm)}));
    }
    if (part.family == Family::angular_contact && (coded || series == "miniature")) {
        add("contact_angle", number.substr(first + size),
            message("nsk.number.angle", {exact(part.contact_angle_deg, Unit::deg)}));
    }
    const std::string& type = part.row.text("type");
    if (!type.empty()) add("type", type, message("nsk.number.type." + type));
    if (part.row.figure("low_heat").value_or(0) != 0) add("low_heat", "Z", message("nsk.number.Z"));
}

}  // namespace

void add_decoded(const Job& job, Result& result) {
    const Part& part = *job.bearing.part;
    Table table{"designation", {{"field"}, column("code"), column("meaning")}};
    table.rows.push_back(
        {literal("part"), literal(part_number(part)), message("series." + part.series)});
    if (part.maker == "NSK") add_number_fields(part, table);
    for (const OptionField& field : option_fields(job.catalogue, job.bearing)) {
        const OptionCode* option = field.find(field.code_of(job.bearing));
        if (!option || option->meaning.empty()) continue;
        table.rows.push_back({literal(field.name), literal(option->code), option->meaning});
    }
    result.tables.push_back(std::move(table));
}

}  // namespace raceway
