#include <cmath>

#include "analyses/lookup/lookup.hpp"

namespace raceway {
namespace {

bool is_rolling(const Part& part) {
    return part.family != Family::crossed_roller_table && part.family != Family::rod_end;
}

bool rated_axially(const Part& part) {
    return part.family == Family::thrust_angular_contact ||
           part.family == Family::ball_screw_support;
}

bool same_size(const Part& a, const Part& b) {
    if (a.bore_mm != b.bore_mm || a.outside_mm != b.outside_mm || a.width_mm != b.width_mm) {
        return false;
    }
    if (a.family != b.family && !(is_rolling(a) && is_rolling(b))) return false;
    for (const char* column : {"height_mm", "outer_width_mm", "flange_mm"}) {
        if (a.row.figure(column) != b.row.figure(column)) return false;
    }
    return a.family != Family::crossed_roller_table ||
           a.row.figure("length_mm") == b.row.figure("length_mm");
}

Text differences(const Part& own, const Part& other) {
    std::vector<Text> items;
    const auto compare = [&](const std::string& name, double mine, double theirs) {
        const double percent = mine > 0 && theirs > 0 ? std::round(100 * (theirs / mine - 1)) : 0;
        if (percent == 0) return;
        items.push_back(message(percent > 0 ? "differs.more" : "differs.less",
                                {message("differs." + name), exact(std::abs(percent))}));
    };
    if (other.family != own.family) {
        items.push_back(message("family.one." + family_name(other.family)));
    } else if (other.maker == "THK" && other.series != own.series) {
        items.push_back(message("differs.series", {literal(other.series)}));
    }
    if (other.contact_angle_deg != own.contact_angle_deg && other.contact_angle_deg > 0) {
        items.push_back(message("differs.angle", {exact(other.contact_angle_deg, Unit::deg)}));
    }
    if (other.ceramic != own.ceramic) {
        items.push_back(message(other.ceramic ? "differs.ceramic" : "differs.steel"));
    }
    const auto sealed = [](const Part& part) { return part.row.figure("sealed").value_or(0) != 0; };
    if (sealed(other) != sealed(own)) {
        items.push_back(message(sealed(other) ? "differs.sealed" : "differs.open"));
    }
    const std::string& cage = other.row.text("cage");
    if (other.family == own.family && cage != own.row.text("cage")) {
        items.push_back(message("differs.cage", {literal(cage)}));
    }
    if (rated_axially(own) == rated_axially(other)) {
        compare("C", own.C_N, other.C_N);
        compare("C0", own.C0_N, other.C0_N);
    }
    compare("Cs", own.row.figure("Cs_N").value_or(0), other.row.figure("Cs_N").value_or(0));
    compare("speed", own.speed_grease_rpm, other.speed_grease_rpm);
    return items.empty() ? message("differs.little") : message("differs.list", {list(items)});
}

}  // namespace

void add_same_size(const Job& job, Result& result) {
    const Part& own = *job.bearing.part;
    Table table{"same_size", {column("designation"), column("differs")}, {}, true};
    const bool sliding = own.family == Family::rod_end;
    if (sliding) {
        table.columns.push_back(column("Cs_N", Unit::kN));
    } else {
        table.columns.push_back(column("C_N", Unit::kN));
        table.columns.push_back(column("C0_N", Unit::kN));
    }
    if (own.maker == "NSK") table.columns.push_back(column("speed_limit_grease_rpm", Unit::rpm));
    for (const Part& other : job.catalogue.parts()) {
        if (&other == &own || !same_size(own, other)) continue;
        std::vector<Text>& cells = table.rows.emplace_back(
            std::vector{literal(other.designation), differences(own, other)});
        const double first_N = sliding ? other.row.number("Cs_N") : other.C_N;
        for (const double figure : {first_N, other.C0_N, other.speed_grease_rpm}) {
            if (cells.size() == table.columns.size()) break;
            cells.push_back(figure > 0 ? exact(figure, table.columns[cells.size()].unit) : Text{});
        }
    }
    result.tables.push_back(std::move(table));
}

}  // namespace raceway
