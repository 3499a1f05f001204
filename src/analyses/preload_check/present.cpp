// The preload of a built spindle, from its axial resonance, its stiffness or its starting torque.
#include "analyses/all.hpp"
#include "bearing/part_data.hpp"
#include "drawing/plot.hpp"
#include "service/bearing_input.hpp"
#include "service/conditions.hpp"
#include "service/preload_table.hpp"

namespace raceway {
namespace {

/// NSK gives no tolerance. A preload within this factor of the class's passes, by Raceway's choice.
constexpr double tolerated_factor = 1.5;
constexpr double reading_error = 0.05;

/// What the instrument would show at each preload.
struct Method {
    std::string field;
    Unit unit;
    std::function<double(double preload_N)> reading;
};

Method method_of(const Job& job, const Variant& set, const PreloadTable& table,
                 const ClassFigures& meant, Result& result) {
    const Node& inputs = job.inputs;
    if (inputs.find("resonance_Hz")) {
        const double mass_kg = inputs["rotor_mass_kg"].number;
        const Text stiffness = quantity(
            resonant_stiffness_N_um(inputs["resonance_Hz"].number, mass_kg), Unit::N_um, 3);
        result.step("resonance", "K_{a} = m (2π f)^{2} / 10^{6}", "{0} × (2π × {1})^{2} / 10^{6}",
                    {mass_kg, inputs["resonance_Hz"].number}, stiffness,
                    message("source.nsk.preload_check"));
        return {"resonance_Hz", Unit::Hz, [=](double preload_N) {
                    return std::sqrt(table.at(preload_N).axial_N_um /
                                     resonant_stiffness_N_um(1, mass_kg));
                }};
    }
    if (inputs.find("deflection_um")) {
        return {"deflection_um", Unit::um,
                [table, rows = set.arrangement->rows,
                 load_N = inputs["test_load_N"].number](double preload_N) {
                    return PreloadedSet(rows, preload_N, table.at(preload_N).axial_N_um)
                        .under(load_N)
                        .shift_um;
                }};
    }
    if (const auto known_Nm = optional_number(inputs["class_torque_Nm"])) {
        return {"starting_torque_Nm", Unit::Nm, [=](double preload_N) {
                    return *known_Nm * std::pow(preload_N / meant.preload_N, 4.0 / 3);
                }};
    }
    if (!meant.torque_Nm) result.refuse("class_torque_Nm", message("input.no_torque"));
    const double lubricant = inputs.at("lubrication.kind").text == "oil" ? 1.4 : 1;
    return {"starting_torque_Nm", Unit::Nm, [=](double preload_N) {
                return lubricant * table.at(preload_N).torque_Nm.value_or(0);
            }};
}

Figure reading_curve(const Method& method, const PreloadTable& table, Point found) {
    const double most_N = 1.2 * std::max(found.x, table.classes().back().preload_N);
    return {
        "preload_reading", message("figure.preload_reading.caption"),
        [=](double width, const Locale& locale) {
            const double least_N = std::min(found.x, table.classes().front().preload_N) / 2;
            std::vector<Point> curve;
            for (int i = 0; i <= 50; ++i) {
                const double preload_N = least_N * std::pow(most_N / least_N, i / 50.0);
                curve.push_back({preload_N, method.reading(preload_N)});
            }
            Plot plot(width, locale, {message("value.preload_N"), Unit::N, 0, most_N},
                      {message("field." + method.field), method.unit, 0,
                       std::max(curve.front().y, curve.back().y)});
            plot.curve(curve, {Ink::muted, 1.5});
            for (const ClassFigures& known : table.classes()) {
                const Point at{known.preload_N, method.reading(known.preload_N)};
                plot.marker(at, Ink::muted, quantity(at.y, method.unit, 3), 6);
                plot.scene().label({plot.at(at).x + 4, plot.at(at).y + 13}, known.printed->code);
            }
            plot.marker(found, Ink::accent, quantity(found.x, Unit::N, 3));
            plot.legend_marker(Ink::accent, message("figure.preload_reading.measured"));
            return plot.finish();
        }};
}

void run_preload_check(const Job& job, Result& result) {
    const Variant set = read_opposed_set(job, result);
    if (!result.ok()) return;
    const PreloadTable table(set);
    const ClassFigures meant = read_class(job, set, table, result);
    const Method method = method_of(job, set, table, meant, result);
    if (!result.ok()) return;
    const double least_N = table.classes().front().preload_N / 20;
    const double most_N = table.classes().back().preload_N * 10;
    const double sign = method.field == "deflection_um" ? -1 : 1;
    const auto rising = [&](double preload_N) { return sign * method.reading(preload_N); };
    const auto preload_for = [&](double reading) {
        return solve_rising(rising, sign * reading, least_N, most_N);
    };
    const double measured = job.inputs[method.field].number;
    if (sign * measured < rising(least_N) || sign * measured > rising(most_N)) {
        return result.refuse(method.field,
                             message("input.reading_beyond",
                                     {quantity(method.reading(meant.preload_N), method.unit, 3)}));
    }
    const ClassFigures found = table.at(preload_for(measured));
    const Text preload = quantity(found.preload_N, Unit::N, 3);
    const double over_meant = found.preload_N / meant.preload_N;
    const bool near = over_meant <= tolerated_factor && over_meant >= 1 / tolerated_factor;
    result.subject = bearing_subject(job);
    result.check("preload", near ? Status::pass : Status::caution,
                 message(near ? "check.built.met" : "check.built.missed",
                         {preload, quantity(meant.preload_N, Unit::N, 3),
                          quantity(over_meant, Unit::none, 3), exact(tolerated_factor)}),
                 -1);
    if (!table.covers(found.preload_N))
        result.check("beyond_classes", Status::caution, message("check.beyond_classes", {preload}));
    result.add("key", "preload_N", preload, Origin::derived);
    result.add("key", "axial_stiffness_N_um", quantity(found.axial_N_um, Unit::N_um, 3));
    result.add("key", "nearest_class", literal(table.nearest(found.preload_N).printed->code));
    result
        .add("reading", "expected_" + method.field,
             quantity(method.reading(meant.preload_N), method.unit, 3))
        .label = message("value.expected_reading");
    result.add("reading", "preload_range_N",
               range(quantity(preload_for(measured * (1 - sign * reading_error)), Unit::N, 3),
                     quantity(preload_for(measured * (1 + sign * reading_error)), Unit::N, 3)));
    result.step("read_preload", "F_{ao}", "", {}, preload, message("source.between_classes"));
    report_spacer_change(set, table, found, meant, result);
    result.note("method_" + method.field);
    result.figures.push_back(reading_curve(method, table, {found.preload_N, measured}));
}

Field measured(const char* name, Unit unit, double max, const char* method) {
    return number_field(name, unit, 0, max).above_min().required().when("@method", method);
}

}  // namespace

Analysis preload_check_analysis() {
    return {
        "preload_check",
        {designation_field(),
         selector_field("@method", {"resonance", "stiffness", "torque"}).under("measurement"),
         measured("resonance_Hz", Unit::Hz, 1e5, "resonance"),
         measured("rotor_mass_kg", Unit::kg, 1e5, "resonance"),
         measured("test_load_N", Unit::N, 1e7, "stiffness"),
         measured("deflection_um", Unit::um, 1e4, "stiffness"),
         measured("starting_torque_Nm", Unit::Nm, 1e4, "torque"),
         number_field("class_torque_Nm", Unit::Nm, 0, 1e4).above_min().when("@method", "torque"),
         object_field("lubrication", {lubricant_field()}).when("@method", "torque")},
        run_preload_check};
}

}  // namespace raceway
