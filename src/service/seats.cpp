#include "service/seats.hpp"

#include <algorithm>
#include <numbers>

#include "catalogue/rings.hpp"

namespace raceway {
namespace {

constexpr double most_deviation_um = 5000;

const char* far_name(Seat seat) { return seat == Seat::shaft ? "bore_mm" : "outside_mm"; }

std::vector<std::string> material_names() {
    std::vector<std::string> names;
    for (const char* column : {"plain", "name"}) {
        for (const Row& row : reference_table("materials").rows()) {
            if (!row.text(column).empty()) names.push_back(row.text(column));
        }
    }
    return names;
}

void read_material(const Job& job, SeatInput& input, Result& result) {
    const std::string path = seat_name(input.seat);
    const Node& given = job.inputs[path];
    const std::string name = given.find("material") ? given["material"].text : "steel";
    const std::vector<Row> rows = job.catalogue.table("materials").rows();
    const Row row = *std::find_if(rows.begin(), rows.end(), [&](const Row& candidate) {
        return candidate.text("name") == name || candidate.text("plain") == name;
    });
    const auto property = [&](const char* column) {
        const auto value = given.find(column) ? given[column].number : row.figure(column);
        if (!value)
            result.refuse(member_path(path, column), message("input.no_property", {literal(name)}));
        return value.value_or(1);
    };
    input.fit.mate = {property("E_MPa"), row.number("poisson"), property("expansion_um_m_K") / 1e6,
                      row.number("density_kg_m3")};
    input.yield_MPa = row.figure("yield_MPa");
    if (name == "steel") return;
    const Material& used = input.fit.mate;
    result.notes.push_back(
        {path + "_material",
         message("note.seat_material",
                 {message("field." + path), literal(row.text("name")), exact(used.E_MPa, Unit::MPa),
                  quantity(used.expansion_per_K * 1e6), exact(used.poisson)})});
}

void read_geometry(const Job& job, SeatInput& input, Result& result) {
    const Part& part = *job.bearing.part;
    const bool shaft = input.seat == Seat::shaft;
    const std::string path = member_path(seat_name(input.seat), far_name(input.seat));
    const Raceways raceways = raceway_diameters(job.bearing);
    RingFit& fit = input.fit;
    fit.seat_mm = seat_diameter_mm(part, input.seat);
    fit.raceway_mm = shaft ? raceways.inner_mm : raceways.outer_mm;
    fit.far_mm = job.inputs.at(path).number;
    fit.ring.E_MPa = part.row.figure("E_MPa").value_or(fit.ring.E_MPa);
    fit.ring.poisson = part.row.figure("poisson").value_or(fit.ring.poisson);
    if (fit.far_mm == 0 || (shaft ? fit.far_mm < fit.seat_mm : fit.far_mm > fit.seat_mm)) return;
    result.errors.push_back(field_error(
        path, message("field." + path),
        message(shaft ? "input.no_shaft_wall" : "input.no_wall", {exact(fit.seat_mm, Unit::mm)})));
}

void read_fit(const Job& job, SeatInput& input, bool needed, Result& result) {
    const std::string path = seat_name(input.seat);
    const Node& given = job.inputs[path];
    input.recommended = recommended_fit(job.bearing, input.seat, read_fit_duty(job));
    input.fit_class = given["fit"].text;
    input.is_given = given.find("fit") || given.find("deviation_um");
    if (given.find("deviation_um")) {
        input.deviation = read_limits(job, path + ".deviation_um", result);
    } else if (input.is_given) {
        input.deviation = fit_limits(input.fit_class, input.fit.seat_mm);
        if (!input.deviation)
            result.refuse(path + ".fit",
                          message("input.no_such_fit",
                                  {literal(input.fit_class), exact(input.fit.seat_mm, Unit::mm)}));
    } else if (input.recommended) {
        const RecommendedFit& fit = *input.recommended;
        input.fit_class = fit.fit_class;
        input.deviation = fit.deviation;
        const std::vector<Text> words{
            message("field." + path), literal(job.bearing.part->maker),
            fit.fit_class.empty() ? limits_text(fit.deviation) : literal(fit.fit_class)};
        if (fit.extrapolated) {
            result.check(path + "_fit", Status::caution, message("check.fit_extrapolated", words));
        } else {
            result.notes.push_back({path + "_fit", message("note.fit_recommended", words)});
        }
    } else if (needed) {
        result.refuse(path + ".fit", message("input.no_recommended_fit"));
    }
}

void read_ring(const Job& job, SeatInput& input, bool needed, Result& result) {
    const std::string path = seat_name(input.seat) + ".ring_deviation_um";
    if (job.inputs.at(path).exists()) {
        input.ring = {read_limits(job, path, result)};
        return;
    }
    input.ring = ring_limits(job.bearing, input.seat);
    if (!input.ring.deviation) {
        if (needed) result.refuse(path, message("input.no_ring_limits"));
    } else if (input.ring.assumed &&
               std::none_of(result.notes.begin(), result.notes.end(),
                            [](const Note& note) { return note.id == "ring_class_assumed"; })) {
        result.note("ring_class_assumed", {literal(input.ring.accuracy_class)});
    }
}

}  // namespace

std::string seat_name(Seat seat) { return seat == Seat::shaft ? "shaft" : "housing"; }

Field seat_field(Seat seat) {
    const std::string name = seat_name(seat);
    std::vector<std::string> classes = fit_classes(seat);
    if (seat == Seat::housing) classes.insert(classes.end(), {"Js6", "Js7"});
    Field far = number_field(far_name(seat), Unit::mm, 0, 1e6);
    far.labelled("field." + member_path(name, far.name));
    if (seat == Seat::housing) far.above_min();
    const auto limits = [](const char* field) {
        return range_field(field, Unit::um, -most_deviation_um, most_deviation_um);
    };
    return object_field(name,
                        {selector_field("@fit", {"class", "limits"}),
                         choice_field("fit", classes).with_option_keys("").when("@fit", "class"),
                         limits("deviation_um").when("@fit", "limits"), far,
                         choice_field("material", material_names()).or_else("steel"),
                         limits("ring_deviation_um").advanced(),
                         number_field("E_MPa", Unit::MPa, 1000, 1e6).advanced(),
                         number_field("expansion_um_m_K", Unit::none, 0, 200).advanced()})
        .under(name);
}

Fields fit_duty_fields() {
    return {choice_field("rotating_ring", {"inner", "outer"}).labelled("field.usual_ring"),
            flag_field("shock").only_for({Family::crossed_roller_ring, Family::rod_end}),
            flag_field("floating").only_for({Family::angular_contact, Family::deep_groove})};
}

FitDuty read_fit_duty(const Job& job) {
    const std::string& ring = job.inputs["rotating_ring"].text;
    return {ring.empty() ? job.bearing.part->series == "RE" : ring == "outer",
            job.inputs["shock"].number != 0, job.inputs["floating"].number != 0};
}

Raceways raceway_diameters(const Bearing& bearing) {
    const Part& part = *bearing.part;
    if (const auto ball_mm = part.row.figure("ball_mm")) return {*ball_mm, *ball_mm, false, false};
    const double across_mm = part.bore_mm + part.outside_mm;
    if (const auto Ew = part.row.figure("outer_raceway_mm"))
        return {across_mm - *Ew, *Ew, true, false};
    if (const auto Fw = part.row.figure("inner_raceway_mm"))
        return {*Fw, across_mm - *Fw, false, true};
    // The element's reach across the radius, within the room on its narrower side.
    const double room_mm = std::min(part.pitch_mm - part.bore_mm, part.outside_mm - part.pitch_mm);
    const bool crossed = part.family == Family::crossed_roller_ring;
    const double slope = crossed ? std::numbers::sqrt2 / 2 : 1;
    double reach_mm = room_mm * (crossed || part.family == Family::cylindrical_roller ? 0.5 : 0.6);
    if (crossed && !bearing.is_entered()) reach_mm = slope * ring_roller_room_mm(part);
    if (const auto Dw = part.row.figure("element_diameter_mm"); Dw && slope * *Dw < room_mm)
        reach_mm = slope * *Dw;
    return {part.pitch_mm - reach_mm, part.pitch_mm + reach_mm};
}

SeatInput read_seat(const Job& job, Seat seat, Result& result, SeatNeeds needs) {
    SeatInput input{.seat = seat};
    read_geometry(job, input, result);
    read_material(job, input, result);
    read_fit(job, input, needs.fit, result);
    read_ring(job, input, needs.ring_limits, result);
    if (input.deviation && input.ring.deviation)
        input.interference = interference_of(seat, *input.deviation, *input.ring.deviation);
    return input;
}

std::optional<Deviation> read_limits(const Job& job, const std::string& path, Result& result) {
    const Node& given = job.inputs.at(path);
    if (!given.exists()) return std::nullopt;
    if (given.children[0].exists() && given.children[1].exists())
        return Deviation{given.children[0].number, given.children[1].number};
    result.refuse(path, message("input.both_ends"));
    return std::nullopt;
}

Text limits_text(const Deviation& limits, int digits) {
    return range(quantity(limits.lower_um, Unit::um, digits),
                 quantity(limits.upper_um, Unit::um, digits));
}

}  // namespace raceway
