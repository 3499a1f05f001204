#include "service/preload_table.hpp"

#include <algorithm>

#include "base/typed_number.hpp"

namespace raceway {
namespace {

std::size_t heaviness_of(const PreloadClass& printed) {
    return std::min<std::size_t>(std::string_view("ELMH").find(printed.code.front()), 3);
}

ClassFigures figures_of(Variant variant, const PreloadClass& pair) {
    variant.preload = &pair;
    const SetPreload set = set_preload(variant);
    const RowCount rows = variant.arrangement->rows;
    const double radial =
        radial_stiffness_factor(variant.part->contact_angle_deg, heaviness_of(pair));
    ClassFigures figures{&pair, set.preload_N, set.axial_stiffness_N_um,
                         radial * pair.axial_stiffness_N_um * set.factors.radial_stiffness,
                         pair.row.figure(pair.code + "_um")};
    const char* size = rows.all() == 3 ? "_DBD" : (rows.loaded == 2 ? "_DBB" : "_DBT");
    figures.torque_Nm =
        pair.row.figure(pair.code + (rows.all() == 2 || variant.is_unit() ? "" : size) + "_Nm");
    figures.factors = set.factors;
    return figures;
}

}  // namespace

PreloadTable::PreloadTable(const Variant& variant) : rows_(variant.arrangement->rows) {
    for (const PreloadClass& pair : variant.part->preloads)
        classes_.push_back(figures_of(variant, pair));
}

const ClassFigures* PreloadTable::find(std::string_view code) const {
    for (const ClassFigures& figures : classes_) {
        if (figures.printed->code == code) return &figures;
    }
    return nullptr;
}

const ClassFigures& PreloadTable::nearest(double preload_N) const {
    return *std::min_element(classes_.begin(), classes_.end(),
                             [&](const ClassFigures& a, const ClassFigures& b) {
                                 return std::abs(std::log(a.preload_N / preload_N)) <
                                        std::abs(std::log(b.preload_N / preload_N));
                             });
}

bool PreloadTable::covers(double preload_N) const {
    return preload_N >= classes_.front().preload_N && preload_N <= classes_.back().preload_N;
}

double PreloadTable::overlap_um(const ClassFigures& figures) const {
    const PreloadedSet set(rows_, figures.preload_N, figures.axial_N_um);
    return set.loaded_um() + set.opposing_um();
}

ClassFigures PreloadTable::at(double preload_N) const {
    const auto along = [&](double (*figure)(const ClassFigures&), double exponent) {
        std::vector<CurvePoint> points;
        for (const ClassFigures& known : classes_)
            points.push_back({known.preload_N, figure(known)});
        return along_power_laws(points, preload_N, exponent);
    };
    const ClassFigures& near = nearest(preload_N);
    ClassFigures figures{.preload_N = preload_N,
                         .axial_N_um = along([](auto& known) { return known.axial_N_um; }, 1.0 / 3),
                         .factors = near.factors};
    if (near.radial_N_um > 0)
        figures.radial_N_um = along([](auto& known) { return known.radial_N_um; }, 1.0 / 3);
    if (near.torque_Nm)
        figures.torque_Nm = along([](auto& known) { return known.torque_Nm.value_or(0); }, 4.0 / 3);
    if (!near.clearance_um) return figures;
    // Between two classes the clearance goes with the Hertz approach, F^(2/3).
    const auto above =
        std::find_if(classes_.begin(), classes_.end(),
                     [&](const ClassFigures& known) { return known.preload_N > preload_N; });
    if (above == classes_.begin() || above == classes_.end()) {
        figures.clearance_um = *near.clearance_um + overlap_um(near) - overlap_um(figures);
    } else {
        const ClassFigures& below = *(above - 1);
        const auto approach = [&](double force_N) {
            return std::pow(force_N / below.preload_N, 2.0 / 3) - 1;
        };
        figures.clearance_um = *below.clearance_um + (*above->clearance_um - *below.clearance_um) *
                                                         approach(preload_N) /
                                                         approach(above->preload_N);
    }
    return figures;
}

Variant read_opposed_set(const Job& job, Result& result) {
    Variant set = variant_of(job.bearing);
    if (set.part->preloads.empty()) {
        result.refuse("bearing", message("input.no_preloads"));
    } else if (set.arrangement->rows.all() == 1) {
        set.arrangement =
            &find_arrangement(set.part->family == Family::ball_screw_support ? "DF" : "DB");
        result.note("as_pair", {literal(set.arrangement->code)});
    } else if (!set.arrangement->rows.opposed()) {
        result.refuse("bearing", message("input.tandem"));
    }
    if (job.bearing.option("arrangement") == "DU") result.note("as_pair", {literal("DB")});
    if (set.ceramic_option) result.note("steel_preload");
    return set;
}

ClassFigures read_class(const Job& job, const Variant& set, const PreloadTable& table,
                        Result& result) {
    const std::string_view code = set.preload ? set.preload->code : job.bearing.option("preload");
    if (const ClassFigures* printed = table.find(code)) return *printed;
    const ClassFigures* standard = &table.classes().front();
    for (const char* usual : {"L", "C10"}) {
        if (table.find(usual)) standard = table.find(usual);
    }
    if (code.empty()) {
        result.check("preload_class", Status::caution,
                     message("check.class_assumed", {literal(standard->printed->code)}));
        return *standard;
    }
    // CP12 is a measured clearance of -12 um, and CA3 one of +3.
    const TypedNumber figure =
        read_typed_number(code.substr(std::min<std::size_t>(2, code.size())), Unit::um);
    const double clearance_um = code.starts_with("CP") ? -figure.value : figure.value;
    if (!figure.error.empty() || !standard->clearance_um) {
        result.refuse("bearing", message("input.special_preload", {literal(code)}));
        return *standard;
    }
    const double least_N = table.classes().front().preload_N / 1000;
    const double most_N = table.classes().back().preload_N * 5;
    const auto overlap_um = [&](double preload_N) { return -*table.at(preload_N).clearance_um; };
    if (-clearance_um <= overlap_um(least_N) || -clearance_um >= overlap_um(most_N)) {
        result.refuse("bearing", message("input.special_beyond", {literal(code)}));
    }
    return table.at(solve_rising(overlap_um, -clearance_um, least_N, most_N));
}

void report_spacer_change(const Variant& set, const PreloadTable& table, const ClassFigures& from,
                          const ClassFigures& to, Result& result) {
    const bool measured = from.clearance_um && to.clearance_um;
    const double from_um = measured ? *from.clearance_um : -table.overlap_um(from);
    const double to_um = measured ? *to.clearance_um : -table.overlap_um(to);
    const bool printed = measured && from.printed && to.printed;
    const Text change = printed ? exact(std::abs(to_um - from_um), Unit::um)
                                : quantity(std::abs(to_um - from_um), Unit::um, 2);
    result.add("spacer", "spacer_change_um", change, printed ? Origin::own : Origin::derived);
    result.step(measured ? "spacer_change" : "spacer_change_hertz", "Δ = |s_{2} − s_{1}|",
                "|{0} − {1}|", {to_um, from_um}, change,
                message(measured ? "source.nsk.preload" : "source.hertz"));
    if (to_um == from_um) return;
    // Back to back, a shorter inner spacer raises the preload; face to face, a shorter outer one.
    const std::string spacer =
        (to_um < from_um) != set.arrangement->face_to_face ? "inner" : "outer";
    result.add("", "spacer", literal(spacer));
    result.check("spacer", Status::pass,
                 message("check.spacer." + spacer, {change, quantity(from.preload_N, Unit::N, 3),
                                                    quantity(to.preload_N, Unit::N, 3)}),
                 0);
    result.note("spacer");
}

}  // namespace raceway
