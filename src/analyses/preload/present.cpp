// The preload and stiffness of a set, what a thrust does to it, and how to change its class.
#include <algorithm>

#include "analyses/all.hpp"
#include "bearing/kind.hpp"
#include "bearing/part_data.hpp"
#include "methods/rating/assessment.hpp"
#include "methods/rating/speed_report.hpp"
#include "service/bearing_input.hpp"
#include "service/preload_diagram.hpp"
#include "service/preload_table.hpp"

namespace raceway {
namespace {

Text nsk() { return message("source.nsk.preload"); }

bool uses_oil(const Job& job) { return job.inputs.at("lubrication.kind").text == "oil"; }

RowCount rows_as_loaded(const Job& job, const Variant& set) {
    const RowCount rows = set.arrangement->rows;
    return job.inputs["reversed"].number != 0 ? RowCount{rows.opposing, rows.loaded} : rows;
}

Origin origin_in(const ClassFigures& figures, const char* ending) {
    if (!figures.printed || figures.factors.derived) return Origin::derived;
    return origin_of(figures.printed->row, figures.printed->code + ending);
}

void add_printed_remarks(const ClassFigures& figures, Result& result) {
    for (const Remark& remark : figures.printed->row.remarks()) {
        if (remark.column.starts_with(figures.printed->code + "_"))
            result.note("preload_remark",
                        {literal(figures.printed->code), remark_text(remark.why)});
    }
}

void add_figures(const Job& job, const Part& part, const ClassFigures& figures, Result& result) {
    const Text preload = quantity(figures.preload_N, Unit::N,
                                  figures.printed && figures.factors.preload == 1 ? 0 : 3);
    const Text axial = quantity(figures.axial_N_um, Unit::N_um, 3);
    const Text radial = quantity(figures.radial_N_um, Unit::N_um, 3);
    result.add("key", "preload_N", preload,
               job.inputs.find("preload_N") ? Origin::own : origin_in(figures, "_N"));
    result.add("key", "axial_stiffness_N_um", axial, origin_in(figures, "_N_um"));
    if (figures.radial_N_um > 0)
        result.add("key", "radial_stiffness_N_um", radial, origin_in(figures, "_N_um"));
    if (figures.clearance_um) {
        result.add("gauging", "axial_clearance_um",
                   quantity(*figures.clearance_um, Unit::um, figures.printed ? 0 : 2),
                   origin_in(figures, "_um"));
        const double D = part.outside_mm;
        result.add("gauging", "gauging_load_N",
                   exact(D <= 50 ? 24.5 : (D <= 120 ? 49 : (D <= 200 ? 98 : 196)), Unit::N));
    }
    if (figures.torque_Nm) {
        // NSK: about 1.4 times as much with oil.
        result
            .add("gauging", "starting_torque_Nm",
                 quantity(*figures.torque_Nm * (uses_oil(job) ? 1.4 : 1), Unit::Nm, 3),
                 origin_in(figures, "_Nm"))
            .label = message("column.starting_torque_Nm");
    }
    if (!figures.printed)
        return result.step("between_classes", "K_{a}(F_{ao})", "K_{a}({0})", {figures.preload_N},
                           axial, message("source.between_classes"));
    const SetFactors& factors = figures.factors;
    const double pair_N_um = figures.axial_N_um / factors.axial_stiffness;
    result.add("", "preload_class", literal(figures.printed->code));
    result.step("table_preload", "F_{ao} = F_{table} f_{B}", "{0} × {1}",
                {figures.preload_N / factors.preload, factors.preload}, preload, nsk());
    result.step("table_axial", "K_{a} = K_{table} f_{B}", "{0} × {1}",
                {pair_N_um, factors.axial_stiffness}, axial, nsk());
    if (figures.radial_N_um > 0) {
        result.step("table_radial", "K_{r} = K_{table} f_{A} f_{B}", "{0} × {1} × {2}",
                    {pair_N_um, figures.radial_N_um / pair_N_um / factors.radial_stiffness,
                     factors.radial_stiffness},
                    radial, nsk());
    }
    add_printed_remarks(figures, result);
}

void add_state(const Variant& variant, const AxialState& state, double row_N, Result& result) {
    const Text shift = quantity(std::abs(state.shift_um), Unit::um, 3);
    result.add("under_thrust", "axial_um", shift, Origin::derived);
    result.add("under_thrust", "loaded_stiffness_N_um",
               quantity(state.stiffness_N_um, Unit::N_um, 3), Origin::derived);
    const double limit_N = variant.part->permissible_axial_N /
                           (variant.is_unit() ? variant.arrangement->rows.loaded : 1);
    if (limit_N == 0) return;
    Margins margins;
    margins.at_most(Criterion::axial_load, row_N, limit_N);
    result.check("axial_load", margins.all_met() ? Status::pass : Status::fail,
                 describe(*margins.begin()), margins.begin()->ratio);
}

void add_lift_off(double Fa_N, double lift_N, Status beyond, Result& result) {
    const Text lift = quantity(lift_N, Unit::N, 3);
    result.add("key", "lift_off_N", lift);
    result.check("lift_off", Fa_N < lift_N ? Status::pass : beyond,
                 message(Fa_N < lift_N ? "check.lift_off.met" : "check.lift_off.missed",
                         {exact(Fa_N, Unit::N), lift}),
                 ratio(lift_N, Fa_N));
}

void add_speed(const Job& job, const Variant& variant, Result& result) {
    report_speed_limit(variant, uses_oil(job), "gauging", result);
    const double rpm = job.inputs["speed_rpm"].number;
    Margins margins;
    if (!takes_lubricant(variant, uses_oil(job))) {
        result.check("lubrication", Status::caution,
                     message(uses_oil(job) ? "check.lubrication.grease_only"
                                           : "check.lubrication.oil_only"));
    } else if (const auto limit = speed_limit(variant, uses_oil(job)); limit && rpm > 0) {
        margins.at_most(Criterion::speed, rpm, limit->rpm());
        result.check("speed", margins.all_met() ? Status::pass : Status::fail,
                     describe(*margins.begin()), margins.begin()->ratio);
    }
}

void add_classes(const Job& job, Variant set, const PreloadTable& table, Result& result) {
    const Conditions conditions{
        .duty = {{{job.inputs["Fr_N"].number, job.inputs["Fa_N"].number},
                  {job.inputs["speed_rpm"].number}}},
        .most = {.load = {job.inputs["Fr_N"].number, job.inputs["Fa_N"].number}},
        .reversing_thrust = job.inputs["reversed"].number != 0};
    Table classes{
        "classes",
        {column("preload_class"), column("preload_N", Unit::N),
         column("axial_stiffness_N_um", Unit::N_um), column("radial_stiffness_N_um", Unit::N_um),
         column("axial_clearance_um", Unit::um), column("lift_off_N", Unit::N),
         column("speed_limit_rpm", Unit::rpm), column("L10_h", Unit::hours)}};
    for (const ClassFigures& figures : table.classes()) {
        set.preload = figures.printed;
        const auto limit = speed_limit(set, uses_oil(job));
        const auto life_h = assess(set, conditions, {}).L10_h;
        classes.rows.push_back(
            {literal(figures.printed->code), quantity(figures.preload_N, Unit::N, 3),
             quantity(figures.axial_N_um, Unit::N_um, 3),
             figures.radial_N_um > 0 ? quantity(figures.radial_N_um, Unit::N_um, 3) : Text{},
             figures.clearance_um ? exact(*figures.clearance_um, Unit::um) : Text{},
             quantity(lift_off_N(rows_as_loaded(job, set), figures.preload_N), Unit::N, 3),
             limit ? quantity(limit->rpm(), Unit::rpm, 3) : Text{},
             life_h ? quantity(*life_h, Unit::hours, 3) : Text{}});
    }
    if (uncovered_load(set, conditions))
        result.check("load_kind", Status::fail, message("check.load_kind.radial"));
    result.tables.push_back(std::move(classes));
}

void add_response(const Job& job, const Variant& set, const ClassFigures& figures, Result& result) {
    const double Fa_N = job.inputs["Fa_N"].number;
    const RowCount rows = rows_as_loaded(job, set);
    const PreloadedSet spring(rows, figures.preload_N, figures.axial_N_um);
    const AxialState state = spring.under(Fa_N);
    const double lift_N = lift_off_N(rows, figures.preload_N);
    const Text hertz = message("source.hertz");
    add_lift_off(Fa_N, lift_N, Status::caution, result);
    result.step(
        "lift_off", "F_{lift} = F_{ao} (1 + (n_{1} / n_{2})^{2/3})^{3/2}",
        "{0} × (1 + ({1} / {2})^{2/3})^{3/2}",
        {figures.preload_N, static_cast<double>(rows.loaded), static_cast<double>(rows.opposing)},
        quantity(lift_N, Unit::N, 3), hertz);
    result.add("under_thrust", "loaded_side_N", quantity(state.loaded_N, Unit::N));
    result.add("under_thrust", "opposing_side_N", quantity(state.opposing_N, Unit::N));
    add_state(set, state, std::max(state.loaded_N / rows.loaded, state.opposing_N / rows.opposing),
              result);
    result.step("approach", "δ_{1} = 1.5 F_{ao} (1 + (n_{2} / n_{1})^{2/3}) / K_{a}",
                "1.5 × {0} × (1 + ({1} / {2})^{2/3}) / {3}",
                {figures.preload_N, static_cast<double>(rows.opposing),
                 static_cast<double>(rows.loaded), figures.axial_N_um},
                quantity(spring.loaded_um(), Unit::um, 3), hertz);
    result.step("balance", "F_{a} = F_{ao} ((1 + δ / δ_{1})^{3/2} − (1 − δ / δ_{2})^{3/2})",
                "{0} × ((1 + {1} / {2})^{3/2} − max(0, 1 − {1} / {3})^{3/2})",
                {figures.preload_N, state.shift_um, spring.loaded_um(), spring.opposing_um()},
                quantity(Fa_N, Unit::N), hertz);
    result.figures.push_back(preload_diagram(
        [spring](double shift_um) { return spring.at_shift(shift_um); }, -spring.loaded_um(),
        1.15 * std::max(state.shift_um, spring.opposing_um()), state, false));
}

void run_fixed(const Job& job, Result& result) {
    Variant set = read_opposed_set(job, result);
    if (!result.ok()) return;
    const PreloadTable table(set);
    const auto entered_N = optional_number(job.inputs["preload_N"]);
    const ClassFigures figures =
        entered_N ? table.at(*entered_N) : read_class(job, set, table, result);
    const ClassFigures* target = table.find(job.inputs["target_class"].text);
    if (job.inputs.find("target_class") && !target) {
        std::vector<std::string> codes;
        for (const PreloadClass& printed : set.part->preloads) codes.push_back(printed.code);
        result.refuse(
            "target_class",
            message("input.no_such_class", {literal(set.part->designation), literal_list(codes)}));
    }
    if (!result.ok()) return;
    add_figures(job, *set.part, figures, result);
    if (!table.covers(figures.preload_N))
        result.check("beyond_classes", Status::caution,
                     message("check.beyond_classes", {quantity(figures.preload_N, Unit::N, 3)}));
    add_response(job, set, figures, result);
    // Between two classes, the heavier one's speed limit holds.
    const auto heavier = std::find_if(
        table.classes().begin(), table.classes().end(),
        [&](const ClassFigures& known) { return known.preload_N >= figures.preload_N; });
    if (heavier != table.classes().end()) {
        set.preload = heavier->printed;
        add_speed(job, set, result);
    }
    if (target) report_spacer_change(set, table, figures, *target, result);
    add_classes(job, set, table, result);
    result.note("catalogue_preload");
}

/// The spring presses on the rows that face one way: all of a tandem, or one side of a set.
void run_spring(const Job& job, double spring_N, Result& result) {
    Variant variant = variant_of(job.bearing);
    if (variant.part->preloads.empty())
        return result.refuse("bearing", message("input.no_preloads"));
    if (variant.is_unit()) return result.refuse("spring_N", message("input.no_spring"));
    const int rows = variant.arrangement->rows.loaded;
    Variant pair = variant;
    pair.arrangement = &find_arrangement("DB");
    const PreloadTable table(pair);
    const ClassFigures each = table.at(spring_N / rows);
    const double stiffness_N_um = rows * each.axial_N_um / 2;
    const double Fa_N = job.inputs["Fa_N"].number;
    const bool against = job.inputs["reversed"].number != 0;
    result.add("key", "preload_N", exact(spring_N, Unit::N));
    const Text axial = quantity(stiffness_N_um, Unit::N_um, 3);
    result.add("key", "axial_stiffness_N_um", axial, Origin::derived);
    result.step("spring_stiffness", "K_{a} = n K_{pair}(F_{s} / n) / 2", "{0} × {1} / 2",
                {static_cast<double>(rows), each.axial_N_um}, axial,
                message("source.between_classes"));
    if (each.radial_N_um > 0)
        result.add("key", "radial_stiffness_N_um",
                   quantity(rows * each.radial_N_um / 2, Unit::N_um, 3), Origin::derived);
    if (!table.covers(spring_N / rows))
        result.check("beyond_classes", Status::caution,
                     message("check.beyond_classes", {quantity(spring_N / rows, Unit::N, 3)}));
    add_lift_off(against ? Fa_N : 0, spring_N, Status::fail, result);
    result.note("spring", {exact(rows)});
    variant.preload = nullptr;
    variant.arrangement = &find_arrangement(
        std::array{"", "DT", "DTD", "DTT"}.at(static_cast<std::size_t>(rows - 1)));
    add_speed(job, variant, result);
    if (against && Fa_N >= spring_N) return;
    const AxialState state = under_spring(spring_N, stiffness_N_um, against ? -Fa_N : Fa_N);
    result.add("under_thrust", "loaded_side_N", quantity(state.loaded_N, Unit::N));
    add_state(variant, state, state.loaded_N / rows, result);
    const double pressed_um = 1.5 * spring_N / stiffness_N_um;
    const auto state_at = [=](double shift_um) {
        return AxialState{
            shift_um, spring_N * std::pow(std::max(0.0, 1 + shift_um / pressed_um), 1.5), spring_N};
    };
    result.figures.push_back(preload_diagram(
        state_at, -pressed_um, 1.15 * std::max(state.shift_um, pressed_um), state, true));
}

void run_preload(const Job& job, Result& result) {
    result.subject = bearing_subject(job);
    const auto spring_N = optional_number(job.inputs["spring_N"]);
    spring_N ? run_spring(job, *spring_N, result) : run_fixed(job, result);
    if (result.ok())
        result.figures.push_back(
            bearing_section(job.bearing, {job.inputs["Fr_N"].number, job.inputs["Fa_N"].number}));
}

}  // namespace

Analysis preload_analysis() {
    return {"preload",
            {designation_field(),
             selector_field("@preload", {"class", "entered", "spring"}).under("preload"),
             number_field("preload_N", Unit::N, 0.1, 1e6).required().when("@preload", "entered"),
             number_field("spring_N", Unit::N, 0.1, 1e6).required().when("@preload", "spring"),
             choice_field("target_class", {"EL", "L", "M", "H", "C6", "C7", "C8", "C9", "C10"})
                 .with_option_keys("")
                 .when("@preload", "class entered"),
             number_field("Fa_N", Unit::N, 0, 1e8).or_else(0).under("duty"), flag_field("reversed"),
             number_field("Fr_N", Unit::N, 0, 1e8).or_else(0),
             number_field("speed_rpm", Unit::rpm, 0, 1e6),
             object_field("lubrication", {lubricant_field()})},
            run_preload};
}

}  // namespace raceway
