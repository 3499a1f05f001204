#include "service/clearance_input.hpp"

#include <cmath>

#include "catalogue/facts.hpp"
#include "catalogue/rings.hpp"
#include "core/duty.hpp"
#include "service/bearing_input.hpp"

namespace raceway {
namespace {

/// A customary figure for silicon nitride; the catalogue prints none.
constexpr double ceramic_expansion_per_K = 3e-6;

Field temperature(std::string_view name) { return number_field(name, Unit::celsius, -60, 300); }

Field seat_with_temperature(Seat seat) {
    Field field = seat_field(seat);
    field.members.push_back(temperature("temperature_C").labelled("field.seat_C").advanced());
    return field;
}

void read_initial(const Job& job, bool search, ClearanceInput& input, Result& result) {
    Span& initial = input.tolerances.initial_um;
    if (job.inputs.find("initial_um")) {
        initial = span_of(read_limits(job, "initial_um", result).value_or(Deviation{}));
        return;
    }
    if (const auto own_um = optional_number(job.inputs.at("bearing.clearance_um"))) {
        initial = {*own_um, *own_um};
        return;
    }
    input.clearance_class = clearance_class(job.bearing);
    if (search && fact_row(job.bearing, "clearance_table")) return;
    const auto printed = printed_clearance_um(job.catalogue, job.bearing);
    if (!printed) return result.refuse("initial_um", message("input.no_clearance_table"));
    initial = *printed;
    if (job.bearing.option("clearance").empty())
        result.note("clearance_class_assumed", {literal(input.clearance_class)});
}

void read_raceways(const Job& job, ClearanceInput& input, Result& result) {
    Raceways& raceways = input.raceways;
    raceways = raceway_diameters(job.bearing);
    const auto inner_mm = optional_number(job.inputs["inner_raceway_mm"]);
    const auto outer_mm = optional_number(job.inputs["outer_raceway_mm"]);
    raceways = {inner_mm.value_or(raceways.inner_mm), outer_mm.value_or(raceways.outer_mm),
                raceways.inner_estimated && !inner_mm, raceways.outer_estimated && !outer_mm};
    const auto between = [&](const char* name, double value, double low, double high) {
        if (result.ok() && (value <= low || value >= high))
            result.refuse(name, message("input.raceway_outside",
                                        {quantity(low, Unit::mm), quantity(high, Unit::mm)}));
    };
    const Part& part = *job.bearing.part;
    if (outer_mm)
        between("outer_raceway_mm", *outer_mm, inner_mm ? part.bore_mm : raceways.inner_mm,
                part.outside_mm);
    between("inner_raceway_mm", raceways.inner_mm, part.bore_mm, raceways.outer_mm);
    between("outer_raceway_mm", raceways.outer_mm, raceways.inner_mm, part.outside_mm);
    input.shaft.fit.raceway_mm = raceways.inner_mm;
    input.housing.fit.raceway_mm = raceways.outer_mm;
}

/// Decides whether a drive-up stands in for the shaft's fit.
void read_taper(const Job& job, bool search, ClearanceInput& input, Result& result) {
    const bool fitted =
        job.inputs.at("shaft.fit").exists() || job.inputs.at("shaft.deviation_um").exists();
    const bool tapered = has_tapered_bore(job.bearing);
    bool set = false;
    for (const char* name : {"drive_up_mm", "target_clearance_um"}) {
        if (!job.inputs.find(name)) continue;
        if (!tapered && !job.bearing.is_entered()) {
            result.refuse(name, message("input.not_tapered"));
        } else if (set || fitted) {
            result.refuse(name, message("input.set_twice"));
        }
        set = true;
    }
    input.driven = set || (tapered && !fitted);
    if (!tapered || set) return;
    if (search && !fitted) return result.refuse("target_clearance_um", message("input.needs_set"));
    result.check("taper", Status::caution,
                 message(fitted ? "check.taper.fitted" : "check.taper.not_driven"));
}

void read_conditions(const Job& job, ClearanceInput& input, Result& result) {
    const auto given = [&](const char* path, double otherwise) {
        return optional_number(job.inputs.at(path)).value_or(otherwise);
    };
    const double inner_C = given("inner_ring_C", reference_C);
    const double outer_C = given("outer_ring_C", reference_C);
    input.installation = {.inner = input.shaft.fit,
                          .outer = input.housing.fit,
                          .shaft_C = given("shaft.temperature_C", inner_C),
                          .inner_C = inner_C,
                          .element_C = given("element_C", inner_C),
                          .outer_C = outer_C,
                          .housing_C = given("housing.temperature_C", outer_C),
                          .speed_rpm = given("speed_rpm", 0),
                          .outer_rotates = read_fit_duty(job).outer_rotates,
                          .smoothing_um = given("smoothing_um", 0),
                          .set_um = optional_number(job.inputs["target_clearance_um"])};
    if (job.bearing.part->ceramic || job.bearing.option("material") == "SN24") {
        input.installation.element_expansion_per_K = ceramic_expansion_per_K;
        result.note("ceramic_expansion");
    }
}

}  // namespace

Fields installation_fields() {
    const auto clearance = [](const char* name) {
        return range_field(name, Unit::um, -1000, 5000);
    };
    Fields fields{
        clearance("initial_um"),
        number_field("target_clearance_um", Unit::um, -100, 1000)
            .only_for({Family::cylindrical_roller}),
        number_field("drive_up_mm", Unit::mm, 0, 50).only_for({Family::cylindrical_roller}),
        number_field("inner_raceway_mm", Unit::mm, 0, 1e5).above_min().advanced(),
        number_field("outer_raceway_mm", Unit::mm, 0, 1e5).above_min().advanced(),
        number_field("smoothing_um", Unit::um, 0, 50).or_else(0).advanced(),
        seat_with_temperature(Seat::shaft),
        seat_with_temperature(Seat::housing),
        temperature("inner_ring_C").or_else(reference_C).under("in_service"),
        temperature("outer_ring_C").or_else(reference_C),
        number_field("speed_rpm", Unit::rpm, 0, 1e6)};
    for (Field& field : fit_duty_fields()) fields.push_back(std::move(field));
    fields.push_back(temperature("element_C").advanced());
    return fields;
}

Field wanted_field() { return range_field("wanted_um", Unit::um, -1000, 5000).under("clearance"); }

Span read_wanted(const Job& job) {
    return {optional_number(job.inputs.at("wanted_um[0]")).value_or(-unbounded),
            optional_number(job.inputs.at("wanted_um[1]")).value_or(unbounded)};
}

std::optional<Span> printed_clearance_um(const Catalogue& /*catalogue*/, const Bearing& bearing) {
    return printed_clearance_um(bearing);
}

std::optional<Span> printed_clearance_um(const Bearing& bearing) {
    const Row row = fact_row(bearing, "clearance_table");
    const std::string code = clearance_class(bearing);
    const auto least_um = row.figure(code + "_min_um");
    if (!least_um) return std::nullopt;
    return Span{*least_um, row.number(code + "_max_um")};
}

ClearanceInput read_clearance(const Job& job, Result& result, bool search) {
    ClearanceInput input;
    const Part& part = *job.bearing.part;
    require_entered(job.bearing, "bore_mm outside_mm", result);
    if (part.family == Family::crossed_roller_table || part.family == Family::rod_end ||
        part.series == "WBK")
        result.refuse("bearing", message("input.no_radial_clearance"));
    if (!result.ok()) return input;

    read_initial(job, search, input, result);
    read_taper(job, search, input, result);
    input.shaft = read_seat(job, Seat::shaft, result, {!search && !input.driven, !input.driven});
    input.housing = read_seat(job, Seat::housing, result, {.fit = !search});
    read_raceways(job, input, result);
    read_conditions(job, input, result);

    const auto limits = [](const std::optional<Deviation>& known) {
        return span_of(known.value_or(Deviation{}));
    };
    Tolerances& t = input.tolerances;
    t.housing_um = limits(input.housing.deviation);
    t.outside_um = limits(input.housing.ring.deviation);
    const double driven_um = job.inputs["drive_up_mm"].number * 1000 / taper_length;
    t.shaft_um = input.driven ? Span{driven_um, driven_um} : limits(input.shaft.deviation);
    if (!input.driven) t.bore_um = limits(input.shaft.ring.deviation);
    return input;
}

}  // namespace raceway
