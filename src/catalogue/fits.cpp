#include "catalogue/fits.hpp"

#include "catalogue/accuracy.hpp"
#include "catalogue/facts.hpp"
#include "catalogue/pack.hpp"
#include "catalogue/rings.hpp"

namespace raceway {
namespace {

std::optional<RecommendedFit> fit_by_class(const DataTable& table, const Bearing& bearing,
                                           Seat seat, const FitDuty& duty) {
    const std::string& group = fact_text(bearing, "fit_group");
    const std::string clearance = clearance_class(bearing);
    for (const Row& row : table.rows()) {
        const auto holds = [&](std::string_view column, std::string_view value) {
            return row.text(column).empty() || row.text(column) == value;
        };
        const std::string& load = row.text("load");
        if (!holds("series", group.empty() ? bearing.part->series : group) ||
            !holds("clearance", clearance) ||
            !holds("rotating", duty.outer_rotates ? "outer" : "inner") ||
            (!load.empty() && (load == "normal") == duty.shock))
            continue;
        const std::string& name = row.text(seat == Seat::shaft ? "shaft" : "housing");
        if (const auto limits = fit_limits(name, seat_diameter_mm(*bearing.part, seat)))
            return RecommendedFit{.fit_class = name, .deviation = *limits, .row = row};
    }
    return std::nullopt;
}

const DataTable* deviations_table(const Bearing& bearing, Seat seat, const FitDuty& duty) {
    if (seat == Seat::shaft) return fact_table(bearing, "shaft_fit_table");
    const DataTable* floating = duty.floating ? fact_table(bearing, "floating_fit_table") : nullptr;
    return floating ? floating : fact_table(bearing, "housing_fit_table");
}

/// Such tables are for a turning inner ring. Beyond their sizes, the nearest row is taken.
RecommendedFit fit_by_deviations(const DataTable& table, const Bearing& bearing, Seat seat,
                                 const FitDuty& duty) {
    const bool shared = seat == Seat::housing && has_fact(bearing, "housing_fit_of_neighbour");
    const double size_mm = seat_diameter_mm(*bearing.part, seat);
    RecommendedFit fit{.row = table.band(size_mm)};
    fit.extrapolated =
        !fit.row || shared || duty.outer_rotates || has_fact(bearing, "fits_borrowed");
    if (!fit.row) {
        const std::vector<Row> rows = table.rows();
        fit.row = size_mm <= rows.front().number("over_mm") ? rows.front() : rows.back();
    }
    fit.deviation = {fit.row.number("lower_um"), fit.row.number("upper_um")};
    const auto least_um = fit.row.figure("target_min_um");
    const auto most_um = fit.row.figure("target_max_um");
    if (least_um && most_um && !shared) fit.target_interference = {*least_um, *most_um};
    return fit;
}

RingLimits normal_limits(const Part& part, Seat seat) {
    RingLimits limits{.accuracy_class = "0", .assumed = true};
    const DataTable& table =
        reference_table(seat == Seat::shaft ? "normal_bore" : "normal_outside");
    if (const Row row = table.band(seat_diameter_mm(part, seat)))
        limits.deviation = {row.number("lower_um"), 0};
    return limits;
}

RingLimits limits_by_table(const Bearing& bearing, Seat seat) {
    RingLimits limits{.accuracy_class = std::string(accuracy_class_of(bearing))};
    if (limits.accuracy_class.empty()) {
        limits = {.accuracy_class = fact_text(bearing, "assumed_accuracy"), .assumed = true};
        if (limits.accuracy_class.empty()) return normal_limits(*bearing.part, seat);
    }
    const ClassAccuracy accuracy = class_accuracy(bearing, limits.accuracy_class);
    limits.deviation = (seat == Seat::shaft ? accuracy.inner : accuracy.outer).diameter;
    return limits;
}

RingLimits limits_by_column(const Bearing& bearing, Seat seat) {
    RingLimits limits{.accuracy_class = std::string(accuracy_class_of(bearing))};
    if (const auto ring = ring_tolerances(bearing))
        limits.deviation = {seat == Seat::shaft ? ring->bore_um : ring->outside_um, 0};
    return limits;
}

RingLimits limits_by_fit_class(const Bearing& bearing, Seat seat) {
    const std::string& name =
        fact_text(bearing, seat == Seat::shaft ? "bore_fit_class" : "outside_fit_class");
    return {fit_limits(name, seat_diameter_mm(*bearing.part, seat)), name};
}

}  // namespace

RingLimits ring_limits(const Bearing& bearing, Seat seat) {
    const std::string& method = fact_text(bearing, "tolerance_method");
    if (method == "table_per_class") return limits_by_table(bearing, seat);
    if (method == "column_per_class") return limits_by_column(bearing, seat);
    if (method == "fit_class") return limits_by_fit_class(bearing, seat);
    return method == "none" ? RingLimits{} : normal_limits(*bearing.part, seat);
}

std::optional<RecommendedFit> recommended_fit(const Bearing& bearing, Seat seat,
                                              const FitDuty& duty) {
    if (seat == Seat::shaft && has_tapered_bore(bearing)) return std::nullopt;
    if (const DataTable* classes = fact_table(bearing, "fit_class_table"))
        return fit_by_class(*classes, bearing, seat, duty);
    if (const DataTable* deviations = deviations_table(bearing, seat, duty))
        return fit_by_deviations(*deviations, bearing, seat, duty);
    return std::nullopt;
}

double seat_diameter_mm(const Part& part, Seat seat) {
    return seat == Seat::shaft ? part.bore_mm : part.outside_mm;
}

bool has_tapered_bore(const Bearing& bearing) { return has_fact(bearing, "tapered_bore"); }

std::string clearance_class(const Bearing& bearing) {
    if (!fact_table(bearing, "clearance_table")) return "";
    const std::string_view given = bearing.option("clearance");
    return std::string(given.empty() ? fact_text(bearing, "standard_clearance") : given);
}

}  // namespace raceway
