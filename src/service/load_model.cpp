#include "service/load_model.hpp"

#include <array>

namespace raceway {
namespace {

constexpr double max_distance_mm = 1e5;

Form<Vector3> vector_form(const std::array<const char*, 3>& names, Unit unit, double most) {
    const auto component = [&](std::size_t i) {
        return number_field(names.at(i), unit, -most, most).or_else(0);
    };
    return {input(&Vector3::x, component(0)), input(&Vector3::y, component(1)),
            input(&Vector3::z, component(2))};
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

}  // namespace

Form<Motion> motion_form(bool with_stroke) {
    Field selector =
        selector_field("@motion", {"rotation", "swing", "stroke", "static"}).or_else("static");
    if (!with_stroke) std::erase(selector.options, "stroke");
    Form<Motion> form{
        selector,
        input(&Motion::speed_rpm,
              number_field("speed_rpm", Unit::rpm, 0, 1e6).required().when("@motion", "rotation")),
        input(&Motion::swing_deg, number_field("swing_deg", Unit::deg, 0, 36000)
                                      .above_min()
                                      .required()
                                      .when("@motion", "swing"))};
    if (with_stroke) {
        form.append(
            input(&Motion::stroke_mm, number_field("stroke_mm", Unit::mm, 0, max_distance_mm)
                                          .above_min()
                                          .required()
                                          .when("@motion", "stroke")));
    }
    return form.append(
        input(&Motion::cycles_per_min, number_field("cycles_per_min", Unit::per_min, 0, 1e5)
                                           .required()
                                           .when("@motion", "swing stroke")));
}

Form<LoadModel> load_model_form() {
    const Form<Vector3> position = vector_form({"x_mm", "y_mm", "z_mm"}, Unit::mm, max_distance_mm);
    const Form<PointMass> mass{
        input(&PointMass::mass_kg, number_field("mass_kg", Unit::kg, 0, 1e7).required()),
        embedded(&PointMass::position_mm, position)};
    const Form<PointForce> force{
        embedded(&PointForce::force_N,
                 vector_form({"Fx_N", "Fy_N", "Fz_N"}, Unit::N, max_input_force_N)),
        embedded(&PointForce::position_mm, position),
        input(&PointForce::turns, flag_field("turns"))};
    return {input(&LoadModel::axis_tilt_deg,
                  number_field("axis_tilt_deg", Unit::deg, 0, 180).or_else(0)),
            nested(&LoadModel::masses, list_field("masses", {}, 0, 1000), mass),
            nested(&LoadModel::forces, list_field("forces", {}, 0, 1000), force),
            input(&LoadModel::angular_speed_rad_s,
                  number_field("angular_speed_rad_s", Unit::rad_s, 0, 1e5).advanced()),
            input(&LoadModel::angular_acceleration_rad_s2,
                  number_field("angular_acceleration_rad_s2", Unit::rad_s2, 0, 1e7).advanced()),
            input(&LoadModel::gravity_m_s2, number_field("gravity_m_s2", Unit::m_s2, 0, 1000)
                                                .or_else(LoadModel{}.gravity_m_s2)
                                                .advanced())};
}

BuiltLoad resolve_load_model(const LoadModel& model, const Motion& motion, const std::string& path,
                             Context& context) {
    const BuiltLoad built = build_load(model, motion);
    const Load load = built.load();
    if (model.masses.empty() && model.forces.empty()) {
        context.refuse(member_path(path, "masses"), message("input.no_masses"));
    } else if (load.Fr_N > max_input_force_N || load.Fa_N > max_input_force_N ||
               load.M_Nm > max_input_moment_Nm) {
        context.refuse(member_path(path, "masses"),
                       message("input.built_absurd",
                               {quantity(load.Fr_N, Unit::N), quantity(load.Fa_N, Unit::N),
                                quantity(load.M_Nm, Unit::Nm)}));
    }
    return built;
}

void present_load_working(const LoadModel& model, const BuiltLoad& built, Result& result) {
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

}  // namespace raceway
