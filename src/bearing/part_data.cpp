#include "bearing/part_data.hpp"

#include <algorithm>

#include "base/json.hpp"
#include "base/spelling.hpp"
#include "catalogue/designation.hpp"

namespace raceway {
namespace {

Origin origin_of(const Remark& remark) {
    if (remark.kind == Remark::Kind::corrected) return Origin::corrected;
    return remark.kind == Remark::Kind::derived ? Origin::derived : Origin::flagged;
}

/// "C_kN" is reported as "C_N".
std::string value_name(const std::string& column) {
    return column.ends_with("_kN") ? column.substr(0, column.size() - 2) + "N" : column;
}

}  // namespace

Text bearing_subject(const Job& job) {
    const Part& part = *job.bearing.part;
    if (job.bearing.is_entered() && !job.bearing.owner) {
        return message("subject.own", {literal(compose(job.catalogue, job.bearing)),
                                       message("family.one." + family_name(part.family))});
    }
    if (job.bearing.is_entered())
        return message("subject.entered", {message("family.one." + family_name(part.family))});
    return message("subject.bearing",
                   {literal(compose(job.catalogue, job.bearing)), literal(part.maker),
                    message("family.one." + family_name(part.family))});
}

Origin origin_of(const Row& row, std::string_view column) {
    for (const Remark& remark : row.remarks()) {
        if (remark.column == column) return origin_of(remark);
    }
    return Origin::own;
}

void add_figure(const Row& row, std::string_view group, const std::string& column, Unit unit,
                Result& result) {
    if (!row.cell(column).exists()) return;
    const auto figure = column.ends_with("_kN") ? row.newtons(column) : row.figure(column);
    result.add(group, value_name(column), figure ? exact(*figure, unit) : literal(row.text(column)),
               origin_of(row, column));
}

void add_remarks(const Row& row, const std::vector<std::string>& columns, Result& result) {
    for (const Remark& remark : row.remarks()) {
        const bool wanted = columns.empty() || std::find(columns.begin(), columns.end(),
                                                         remark.column) != columns.end();
        if (!wanted) continue;
        result.note(origin_name(origin_of(remark)),
                    {message("value." + value_name(remark.column)), remark_text(remark.why),
                     literal(write_json(remark.printed)), literal(write_json(remark.used))});
    }
}

void add_figures(const Row& row, std::string_view group, std::string_view columns, Result& result) {
    for (const std::string& name : split(columns)) {
        add_figure(row, group, name, unit_of_column(name), result);
    }
}

Text micrometres(double low, double high) {
    return range(exact(low, Unit::um), exact(high, Unit::um));
}

}  // namespace raceway
