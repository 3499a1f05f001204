#include "service/preload_table.hpp"

#include <algorithm>

#include "core/preload_classes.hpp"

namespace raceway {
namespace {

/// What a preload table's columns add to the class's code for this set.
const char* set_column_suffix(const Variant& variant) {
    const RowCount rows = variant.arrangement->rows;
    if (rows.all() == 2 || variant.is_unit()) return "";
    if (rows.all() == 3) return "_DBD";
    return rows.loaded == 2 ? "_DBB" : "_DBT";
}

ClassFigures class_figures(Variant variant, const PreloadClass& pair) {
    variant.preload = &pair;
    const SetPreload set = set_preload(variant);
    const double radial = radial_stiffness_factor(variant.part->contact_angle_deg, pair.heaviness);
    return {.printed = &pair,
            .preload_N = set.preload_N,
            .axial_N_um = set.axial_stiffness_N_um,
            .radial_N_um = radial * pair.axial_stiffness_N_um * set.factors.radial_stiffness,
            .clearance_um = pair.row.figure(pair.code + "_um"),
            .torque_Nm = pair.row.figure(pair.code + set_column_suffix(variant) + "_Nm"),
            .factors = set.factors};
}

std::vector<PreloadPoint> preload_points(const std::vector<ClassFigures>& classes) {
    std::vector<PreloadPoint> points;
    points.reserve(classes.size());
    for (const ClassFigures& known : classes) {
        points.push_back({known.preload_N, known.axial_N_um, known.radial_N_um, known.clearance_um,
                          known.torque_Nm});
    }
    return points;
}

}  // namespace

PreloadTable::PreloadTable(const Variant& variant) : rows_(variant.arrangement->rows) {
    for (const PreloadClass& pair : variant.part->preloads)
        classes_.push_back(class_figures(variant, pair));
}

const ClassFigures* PreloadTable::find(std::string_view code) const {
    for (const ClassFigures& figures : classes_) {
        if (figures.printed->code == code) return &figures;
    }
    return nullptr;
}

const ClassFigures& PreloadTable::usual() const {
    for (const ClassFigures& figures : classes_) {
        if (figures.printed->usual) return figures;
    }
    return classes_.front();
}

ClassFigures PreloadTable::at(double preload_N) const {
    const std::vector<PreloadPoint> points = preload_points(classes_);
    const PreloadPoint point = between_classes(rows_, points, preload_N);
    return {.preload_N = preload_N,
            .axial_N_um = point.axial_N_um,
            .radial_N_um = point.radial_N_um,
            .clearance_um = point.clearance_um,
            .torque_Nm = point.torque_Nm,
            .factors = classes_[nearest_class(points, preload_N)].factors};
}

const ClassFigures& PreloadTable::nearest(double preload_N) const {
    return classes_[nearest_class(preload_points(classes_), preload_N)];
}

bool PreloadTable::covers(double preload_N) const {
    return preload_N >= classes_.front().preload_N && preload_N <= classes_.back().preload_N;
}

bool PreloadTable::has_clearances() const {
    return std::all_of(classes_.begin(), classes_.end(),
                       [](const ClassFigures& known) { return known.clearance_um.has_value(); });
}

bool PreloadTable::has_torques() const {
    return std::all_of(classes_.begin(), classes_.end(),
                       [](const ClassFigures& known) { return known.torque_Nm.value_or(0) > 0; });
}

std::optional<ClassFigures> PreloadTable::at_clearance(double clearance_um) const {
    const auto preload_N = preload_for_clearance_N(rows_, preload_points(classes_), clearance_um);
    if (!preload_N) return std::nullopt;
    return at(*preload_N);
}

double PreloadTable::overlap_um(const ClassFigures& figures) const {
    return set_overlap_um(rows_, figures.preload_N, figures.axial_N_um);
}

}  // namespace raceway
