#include "service/duty_input.hpp"

#include <array>

#include "service/masses.hpp"

namespace raceway {
namespace {

// Far beyond the largest ring (C0 is 4 MN), so that only a slip of the finger is refused.
constexpr double max_force_N = 1e8;
constexpr double max_moment_Nm = 1e8;
constexpr double max_distance_mm = 1e5;

Fields with_position(Fields fields) {
    for (const char* name : {"x_mm", "y_mm", "z_mm"}) {
        fields.push_back(
            number_field(name, Unit::mm, -max_distance_mm, max_distance_mm).or_else(0));
    }
    return fields;
}

Vector3 position_of(const Node& item) {
    return {item["x_mm"].number, item["y_mm"].number, item["z_mm"].number};
}

Fields step_fields() {
    Fields fields{
        selector_field("@loads", {"direct", "masses"}),
        number_field("Fr_N", Unit::N, 0, max_force_N).or_else(0).when("@loads", "direct"),
        number_field("Fa_N", Unit::N, 0, max_force_N).or_else(0).when("@loads", "direct"),
        number_field("M_Nm", Unit::Nm, 0, max_moment_Nm).or_else(0).when("@loads", "direct"),
        object_field("loads", load_model_fields()).required().when("@loads", "masses")};
    for (const char* name : {"MA_Nm", "MB_Nm", "MC_Nm"}) {
        fields.push_back(number_field(name, Unit::Nm, 0, max_moment_Nm)
                             .when("@loads", "direct")
                             .only_for({Family::crossed_roller_table}));
    }
    for (const Field& field : motion_fields(true)) fields.push_back(field);
    fields.push_back(number_field("share", Unit::none, 0, 1e9).or_else(1));
    return fields;
}

/// `formulas` are those of the standing and the turning part, and the symbol of their resultant.
void add_transverse_working(const std::string& name, const Transverse& load, Unit unit,
                            const std::array<std::string, 3>& formulas, Result& result) {
    const Text source = message("source.statics");
    if (load.standing > 0) {
        result.step("standing_" + name, formulas[0], "", {}, quantity(load.standing, unit), source);
    }
    if (load.turning > 0) {
        result.step("turning_" + name, formulas[1], "", {}, quantity(load.turning, unit), source);
    }
    if (load.standing == 0 || load.turning == 0) {
        return result.step("built_" + name, formulas[2] + " = A + B", "{0} + {1}",
                           {load.standing, load.turning}, quantity(load.peak, unit), source);
    }
    result.step("closest_" + name, formulas[2] + " = √(A^{2} + B^{2} + 2 A B cos δ)",
                "√({0}^{2} + {1}^{2} + 2 × {0} × {1} × cos {2}°)",
                {load.standing, load.turning, load.closest_deg}, quantity(load.peak, unit), source);
}

void add_load_working(const LoadModel& model, const BuiltLoad& built, Result& result) {
    const Text source = message("source.statics");
    double pushing_N = 0;
    for (const PointForce& force : model.forces) pushing_N += force.force_N.z;
    result.step("built_axial", "F_{a} = |Σ F_{z} − g cos β Σ m|", "|{0} − {1} × cos {2}° × {3}|",
                {pushing_N, model.gravity_m_s2, model.axis_tilt_deg, built.mass_kg},
                quantity(built.Fa_N, Unit::N), source);
    if (built.angular_speed_rad_s > 0) {
        result.step("angular_speed", "ω", "", {}, quantity(built.angular_speed_rad_s, Unit::rad_s),
                    message("source.motion"));
    }
    if (built.angular_acceleration_rad_s2 > 0) {
        result.step("angular_acceleration", "α", "", {},
                    quantity(built.angular_acceleration_rad_s2, Unit::rad_s2),
                    message("source.motion"));
    }
    add_transverse_working(
        "radial", built.radial_N, Unit::N,
        {"A = |Σ F + g sin β Σ m|", "B = |Σ m (ω^{2} r + r × α) + Σ F|", "F_{r}"}, result);
    add_transverse_working("moment", built.moment_Nm, Unit::Nm,
                           {"A = |Σ r × F + g sin β Σ m z|",
                            "B = |Σ m (g cos β r + z ω^{2} r + z r × α) + Σ r × F|", "M"},
                           result);
}

}  // namespace

Fields motion_fields(bool with_stroke) {
    Fields fields{
        selector_field("@motion", {"rotation", "swing", "stroke", "static"}).or_else("static"),
        number_field("speed_rpm", Unit::rpm, 0, 1e6).required().when("@motion", "rotation"),
        number_field("swing_deg", Unit::deg, 0, 36000)
            .above_min()
            .required()
            .when("@motion", "swing"),
        number_field("stroke_mm", Unit::mm, 0, max_distance_mm)
            .above_min()
            .required()
            .when("@motion", "stroke"),
        number_field("cycles_per_min", Unit::per_min, 0, 1e5)
            .required()
            .when("@motion", "swing stroke")};
    if (!with_stroke) {
        std::erase(fields.front().options, "stroke");
        fields.erase(fields.begin() + 3);
    }
    return fields;
}

Fields load_model_fields() {
    Fields force;
    for (const char* name : {"Fx_N", "Fy_N", "Fz_N"}) {
        force.push_back(number_field(name, Unit::N, -max_force_N, max_force_N).or_else(0));
    }
    force = with_position(force);
    force.push_back(flag_field("turns"));
    return {
        number_field("axis_tilt_deg", Unit::deg, 0, 180).or_else(0),
        list_field("masses", with_position({number_field("mass_kg", Unit::kg, 0, 1e7).required()}),
                   0, 1000),
        list_field("forces", force, 0, 1000),
        number_field("angular_speed_rad_s", Unit::rad_s, 0, 1e5).advanced(),
        number_field("angular_acceleration_rad_s2", Unit::rad_s2, 0, 1e7).advanced(),
        number_field("gravity_m_s2", Unit::m_s2, 0, 1000)
            .or_else(LoadModel{}.gravity_m_s2)
            .advanced()};
}

Field duty_field() { return list_field("duty", step_fields(), 1, max_duty_steps).under("duty"); }

Motion read_motion(const Node& step) {
    return {step["speed_rpm"].number, step["swing_deg"].number, step["cycles_per_min"].number,
            step["stroke_mm"].number};
}

BuiltLoad read_load_model(const Node& model, const Motion& motion, const std::string& path,
                          bool with_working, Result& result) {
    LoadModel read{
        .axis_tilt_deg = model["axis_tilt_deg"].number,
        .gravity_m_s2 = model["gravity_m_s2"].number,
        .angular_speed_rad_s = optional_number(model["angular_speed_rad_s"]),
        .angular_acceleration_rad_s2 = optional_number(model["angular_acceleration_rad_s2"])};
    for (const Node& mass : model["masses"].children) {
        read.masses.push_back({mass["mass_kg"].number, position_of(mass)});
    }
    for (const Node& force : model["forces"].children) {
        read.forces.push_back({{force["Fx_N"].number, force["Fy_N"].number, force["Fz_N"].number},
                               position_of(force),
                               force["turns"].number != 0});
    }
    const BuiltLoad built = build_load(read, motion);
    const Load load = built.load();
    if (read.masses.empty() && read.forces.empty()) {
        result.refuse(member_path(path, "masses"), message("input.no_masses"));
    } else if (load.Fr_N > max_force_N || load.Fa_N > max_force_N || load.M_Nm > max_moment_Nm) {
        result.refuse(member_path(path, "masses"),
                      message("input.built_absurd",
                              {quantity(load.Fr_N, Unit::N), quantity(load.Fa_N, Unit::N),
                               quantity(load.M_Nm, Unit::Nm)}));
    }
    if (with_working) add_load_working(read, built, result);
    if (result.figures.empty()) result.figures.push_back(masses_figure(read));
    return built;
}

std::vector<DutyStep> read_duty(const Node& steps, Result& result) {
    std::vector<DutyStep> duty;
    const std::size_t count = steps.children.size();
    duty.reserve(count);
    double total_share = 0;
    bool any_built = false;
    for (const Node& given : steps.children) {
        DutyStep step{{given["Fr_N"].number,
                       given["Fa_N"].number,
                       given["M_Nm"].number,
                       {given["MA_Nm"].number, given["MB_Nm"].number, given["MC_Nm"].number}},
                      read_motion(given),
                      given["share"].number};
        if (const Node* model = given.find("loads")) {
            const std::size_t index = duty.size();
            const std::size_t first = result.steps.size();
            step.load = read_load_model(*model, step.motion, item_path("duty", index) + ".loads",
                                        count <= max_worked_steps, result)
                            .load();
            if (count > 1) attribute_to_step(result, first, index);
            if (step.motion.stroke_mm > 0)
                result.refuse(item_path("duty", index) + ".loads", message("input.not_for_tables"));
            any_built = true;
        }
        total_share += step.share;
        duty.push_back(step);
    }
    if (total_share == 0) result.refuse("duty[0].share", message("input.no_share"));
    for (DutyStep& step : duty) step.share = ratio(step.share, total_share);
    if (any_built) result.note("built_loads");
    return duty;
}

void attribute_to_step(Result& result, std::size_t first, std::size_t step) {
    for (std::size_t i = first; i < result.steps.size(); ++i) {
        Text& title = result.steps[i].title;
        title = message("step.of_duty", {exact(static_cast<double>(step + 1)), title});
    }
}

}  // namespace raceway
