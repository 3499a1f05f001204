#include "analyses/spindle/design.hpp"

#include <algorithm>

#include "analyses/spindle/templates.hpp"
#include "catalogue/designation.hpp"
#include "service/bearing_input.hpp"
#include "service/conditions.hpp"

namespace raceway {
namespace {

constexpr double longest_mm = 20000;
/// A seat may be given with its fit, and parts may touch.
constexpr double seat_allowance_mm = 0.1;
constexpr double touching_mm = 1e-6;

Field place_field(double least_mm) {
    return number_field("x_mm", Unit::mm, least_mm, longest_mm)
        .required()
        .labelled("field.from_nose");
}

Field loads_field() {
    const auto force = [](const char* name) {
        return Field(number_field(name, Unit::N, -1e8, 1e8).or_else(0));
    };
    return list_field("loads",
                      {place_field(-2000), force("Fr_N"), force("Fa_N"),
                       number_field("angle_deg", Unit::deg, -360, 360).or_else(0)},
                      0, 50)
        .labelled("field.shaft_loads");
}

Fields support_fields() {
    const auto spring = [](const char* name, Unit unit) {
        return Field(number_field(name, unit, 0, 1e15)
                         .labelled(std::string("value.") + name)
                         .when("@support", "spring"));
    };
    Fields fields{selector_field("@support", {"bearing", "spring"}),
                  place_field(0),
                  bearing_field().when("@support", "bearing"),
                  choice_field("seat", {"locating", "floating"}).when("@support", "bearing"),
                  flag_field("reversed").labelled("field.turned_round").when("@support", "bearing"),
                  spring("radial_stiffness_N_um", Unit::N_um).required(),
                  spring("axial_stiffness_N_um", Unit::N_um),
                  spring("moment_stiffness_Nm_mrad", Unit::Nm_mrad)};
    for (Field& field : setting_fields())
        fields.push_back(field.advanced().when("@support", "bearing"));
    return fields;
}

Shaft read_shaft(const Node& inputs, Result& result) {
    Shaft shaft{.material = {inputs["E_MPa"].number, inputs["poisson"].number, 0,
                             inputs["density_kg_m3"].number},
                .timoshenko = inputs["beam"].text != "euler",
                .elements = static_cast<int>(inputs["beam_elements"].number)};
    for (const Node& given : inputs["sections"].children) {
        if (given["bore_mm"].number > given["outside_mm"].number - 0.001)
            result.refuse(
                item_path("sections", shaft.sections.size()) + ".bore_mm",
                message("input.no_shaft_wall", {exact(given["outside_mm"].number, Unit::mm)}));
        shaft.sections.push_back(
            {given["length_mm"].number, given["outside_mm"].number, given["bore_mm"].number});
    }
    for (const Node& given : inputs["masses"].children)
        shaft.discs.push_back(
            {given["x_mm"].number, given["mass_kg"].number, given["diameter_mm"].number});
    return shaft;
}

void refuse_beyond(const Node& items, const std::string& path, double length_mm, Result& result) {
    for (std::size_t i = 0; i < items.children.size(); ++i) {
        if (items.children[i]["x_mm"].number > length_mm + touching_mm)
            result.refuse(item_path(path, i) + ".x_mm",
                          message("input.beyond_shaft", {exact(length_mm, Unit::mm)}));
    }
}

void read_bearing_support(const Catalogue& catalogue, const Node& given, Support& support,
                          SeatedSupport& seating, Result& result) {
    seating.part = read_bearing(catalogue, given["bearing"], "bearing", result);
    if (result.ok()) require_entered(seating.part, "bore_mm outside_mm width_mm", result);
    if (result.ok())
        seating.bearing = read_contact_bearing(catalogue, seating.part, given, "", result);
    if (!seating.bearing) return;
    const Variant& variant = seating.bearing->variant;
    BearingModel& model = support.bearing.emplace(seating.bearing->model);
    seating.name =
        seating.part.owner ? message("spindle.entered") : literal(compose(catalogue, seating.part));
    seating.width_mm =
        variant.is_unit() || model.rows.front().facing == 0 || !model.geometry().has_balls()
            ? variant.width_mm()
            : std::abs(model.rows.back().z_mm - model.rows.front().z_mm) + variant.part->width_mm;
    support.thrust_only = variant.part->family == Family::thrust_angular_contact;
    // A one-way bearing's preload comes from another at a fixed distance, unless a spring is named.
    const bool sprung = given.find("spring_N") && !model.is_opposed();
    if (!given.find("spring_N")) model.spring_N = 0;
    support.floating = sprung || given["seat"].text == "floating";
    if (given["seat"].text == "locating" && (sprung || !model.carries_thrust()))
        result.refuse("seat", message(sprung ? "input.spring_floats" : "input.rollers_float"));
    if (support.floating && model.is_one_way())
        result.refuse("spring_N", message("input.needs_spring"));
    if (given["reversed"].number == 0) return;
    for (RowPlace& row : model.rows)
        row = {-row.z_mm, -row.facing, row.facing == 0 ? -row.pressed_mm : row.pressed_mm,
               row.sprung, row.staggered};
    if (model.rows.front().facing == 0) model.spring_N *= -1;
}

void read_supports(const Catalogue& catalogue, const Node& items, SpindleDesign& design,
                   Result& result) {
    for (const Node& given : items.children) {
        const std::string path = item_path("supports", design.supports.size());
        Support& support =
            design.supports.emplace_back(Support{given["x_mm"].number,
                                                 {},
                                                 1e3 * given["radial_stiffness_N_um"].number,
                                                 1e3 * given["axial_stiffness_N_um"].number,
                                                 1e6 * given["moment_stiffness_Nm_mrad"].number});
        SeatedSupport& seating =
            design.seatings.emplace_back(SeatedSupport{message("option.@support.spring")});
        if (!given.find("bearing")) continue;
        Result own;
        read_bearing_support(catalogue, given, support, seating, own);
        for (const FieldError& error : own.errors)
            result.errors.push_back({member_path(path, error.field), error.message});
        for (const Check& check : own.checks)
            result.check(check.id, check.status,
                         formula("{0}: {1}", {seating.name, check.message}));
        for (const Note& note : own.notes)
            result.notes.push_back(
                {note.id, formula("{0}: {1}", {seating.name, note.id == "zero_clearance"
                                                                 ? message("note.seat_clearance")
                                                                 : note.message})});
    }
}

/// Refuses a bearing that is off its seat or into a neighbour, and finds the room that it has.
void seat_support(std::size_t index, SpindleDesign& design, Result& result) {
    SeatedSupport& seating = design.seatings[index];
    const std::string path = item_path("supports", index);
    const double x_mm = design.supports[index].x_mm;
    const double half_mm = seating.width_mm / 2;
    double from_mm = 0;
    double to_mm = design.shaft.length_mm();
    if (x_mm - half_mm < -touching_mm || x_mm + half_mm > to_mm + touching_mm)
        return result.refuse(path + ".x_mm",
                             message("input.off_shaft",
                                     {exact(seating.width_mm, Unit::mm), exact(to_mm, Unit::mm)}));
    const auto keep_clear = [&](double start_mm, double end_mm) {
        if (end_mm <= x_mm - half_mm + touching_mm) from_mm = std::max(from_mm, end_mm);
        if (start_mm >= x_mm + half_mm - touching_mm) to_mm = std::min(to_mm, start_mm);
        return end_mm <= x_mm - half_mm + touching_mm || start_mm >= x_mm + half_mm - touching_mm;
    };
    double start_mm = 0;
    for (const ShaftSection& section : design.shaft.sections) {
        const double bore_mm = seating.part.part ? seating.part.part->bore_mm : section.outside_mm;
        if (std::abs(section.outside_mm - bore_mm) > seat_allowance_mm &&
            !keep_clear(start_mm, start_mm + section.length_mm)) {
            return result.refuse(
                path + ".bearing",
                message("input.seat_differs",
                        {exact(bore_mm, Unit::mm), exact(x_mm - half_mm, Unit::mm),
                         exact(x_mm + half_mm, Unit::mm), exact(section.outside_mm, Unit::mm)}));
        }
        start_mm += section.length_mm;
    }
    for (std::size_t other = 0; other < design.supports.size() && seating.bearing; ++other) {
        const double middle_mm = design.supports[other].x_mm;
        const double reach_mm = design.seatings[other].width_mm / 2;
        if (other != index && reach_mm > 0 &&
            !keep_clear(middle_mm - reach_mm, middle_mm + reach_mm) && other < index)
            return result.refuse(
                path + ".x_mm", message("input.overlaps", {design.seatings[other].name,
                                                           exact(middle_mm - reach_mm, Unit::mm),
                                                           exact(middle_mm + reach_mm, Unit::mm)}));
    }
    seating.least_x_mm = from_mm + half_mm;
    seating.most_x_mm = to_mm - half_mm;
}

void read_steps(const Node& inputs, SpindleDesign& design, Result& result) {
    const bool located = std::any_of(design.supports.begin(), design.supports.end(),
                                     [](const Support& support) { return support.locates(); });
    const auto with_loads = [&](std::vector<PlacedLoad> loads, const Node& items,
                                const std::string& path) {
        refuse_beyond(items, path, design.shaft.length_mm(), result);
        for (const Node& given : items.children) {
            if (given["Fa_N"].number != 0 && !located)
                result.refuse(
                    item_path(path, static_cast<std::size_t>(&given - items.children.data())) +
                        ".Fa_N",
                    message("input.not_located"));
            loads.push_back({given["x_mm"].number, given["Fr_N"].number, given["angle_deg"].number,
                             given["Fa_N"].number});
        }
        return loads;
    };
    const std::vector<PlacedLoad> always = with_loads({}, inputs["loads"], "loads");
    double shares = 0;
    for (const Node& given : inputs["steps"].children) {
        design.steps.push_back(
            {with_loads(always, given["loads"], item_path("steps", design.steps.size()) + ".loads"),
             optional_number(given["speed_rpm"]).value_or(inputs["speed_rpm"].number),
             given["time_share"].number});
        shares += design.steps.back().share;
    }
    if (design.steps.empty())
        design.steps.push_back({always, inputs["speed_rpm"].number, shares = 1});
    if (shares == 0) result.refuse("steps[0].time_share", message("input.no_share"));
    design.top_rpm = inputs["speed_rpm"].number;
    for (SpindleStep& step : design.steps) {
        step.share = ratio(step.share, shares);
        design.top_rpm = std::max(design.top_rpm, step.speed_rpm);
    }
    const std::string& lying = inputs["gravity"].text;
    design.gravity_m_s2 = {lying == "horizontal" ? 9.80665 : 0, 0,
                           lying == "nose_up" ? 9.80665 : (lying == "nose_down" ? -9.80665 : 0)};
    if (design.gravity_m_s2[2] != 0 && !located)
        result.refuse("gravity", message("input.not_located"));
    for (std::size_t i = 0; i < design.supports.size() && !located; ++i) {
        const auto& model = design.supports[i].bearing;
        if (model && model->spring_N != 0 && !model->is_opposed())
            result.refuse(item_path("supports", i) + ".spring_N", message("input.not_located"));
    }
}

/// By two places that hold it radially, or by one that also holds it against tilting.
bool is_supported(const std::vector<Support>& supports) {
    std::optional<double> first_mm;
    bool against_tilt = false;
    for (const Support& support : supports) {
        against_tilt = against_tilt || support.tilt_Nmm > 0;
        if (support.thrust_only || (!support.bearing && support.radial_N_mm == 0)) continue;
        if (std::abs(first_mm.value_or(support.x_mm) - support.x_mm) > 1e-3 ||
            (support.bearing && support.bearing->is_opposed()))
            return true;
        first_mm = support.x_mm;
    }
    return first_mm && against_tilt;
}

}  // namespace

Mesh SpindleDesign::mesh() const {
    std::vector<double> places_mm = row_places_mm(supports);
    for (const SpindleStep& step : steps) {
        for (const PlacedLoad& load : step.loads) places_mm.push_back(load.x_mm);
    }
    return mesh_of(shaft, std::move(places_mm));
}

SpindleState SpindleDesign::solve(const Mesh& mesh, const SpindleStep& step) const {
    std::vector<ShaftLoad> loads;
    for (const PlacedLoad& load : step.loads) {
        const double x_N = load.Fr_N * std::cos(radians(load.angle_deg));
        const double y_N = load.Fr_N * std::sin(radians(load.angle_deg));
        const double tool_mm = std::max(0.0, -load.x_mm);
        loads.push_back(
            {station_at(mesh, load.x_mm), {x_N, y_N, load.Fa_N, x_N * tool_mm, y_N * tool_mm}});
    }
    return solve_spindle(mesh, supports, loads, gravity_m_s2, step.speed_rpm);
}

Fields spindle_fields() {
    const auto size = [](const char* name, double least) {
        return number_field(name, Unit::mm, least, longest_mm);
    };
    const Field speed = number_field("speed_rpm", Unit::rpm, 0, 1e6);
    return {selector_field("@design", {"custom", "template"}).under("design"),
            template_field().when("@design", "template"),
            list_field("sections",
                       {size("length_mm", 0.001).required().labelled("field.section_length"),
                        size("outside_mm", 0.1).required(), size("bore_mm", 0).or_else(0)},
                       1, 2000)
                .when("@design", "custom"),
            list_field("supports", support_fields(), 1, 12).when("@design", "custom"),
            Field(speed).or_else(0).labelled("field.top_speed").under("in_service"),
            object_field("lubrication", {lubricant_field()}),
            choice_field("gravity", {"horizontal", "nose_down", "nose_up"}),
            loads_field().under("shaft_loads"),
            list_field(
                "steps",
                {speed,
                 number_field("time_share", Unit::none, 0, 1e9).or_else(1).labelled("field.share"),
                 loads_field()},
                0, 20)
                .under("steps"),
            list_field("masses",
                       {place_field(0), number_field("mass_kg", Unit::kg, 0, 1e5).required(),
                        size("diameter_mm", 0).or_else(0).labelled("field.disc_diameter")},
                       0, 50)
                .under("masses"),
            choice_field("alternatives", {"arrangements", "classes"}).under("compare"),
            object_field("require",
                         {number_field("L10r_h", Unit::hours, 0, 1e12).labelled("field.L10_h")}),
            number_field("E_MPa", Unit::MPa, 1000, 1e6).or_else(Material{}.E_MPa).advanced(),
            number_field("poisson", Unit::none, 0, 0.49).or_else(Material{}.poisson).advanced(),
            number_field("density_kg_m3", Unit::kg_m3, 0.001, 25000)
                .or_else(Material{}.density_kg_m3)
                .advanced(),
            choice_field("beam", {"timoshenko", "euler"}).or_else("timoshenko").advanced(),
            integer_field("beam_elements", 20, 1000).or_else(Shaft{}.elements).advanced()};
}

SpindleDesign read_spindle(const Catalogue& catalogue, const Node& inputs, Result& result) {
    SpindleDesign design{.shaft = read_shaft(inputs, result),
                         .oil = inputs.at("lubrication.kind").text == "oil"};
    refuse_beyond(inputs["masses"], "masses", design.shaft.length_mm(), result);
    read_supports(catalogue, inputs["supports"], design, result);
    if (!result.ok()) return design;
    for (std::size_t i = 0; i < design.supports.size(); ++i) seat_support(i, design, result);
    if (!is_supported(design.supports)) result.refuse("supports", message("input.unsupported"));
    read_steps(inputs, design, result);
    return design;
}

}  // namespace raceway
