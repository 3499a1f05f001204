#include "catalogue/part.hpp"

#include "core/support_loads.hpp"

namespace raceway {

std::string unique_designation(const Part& part) {
    return part.shadowed ? part.maker + " " + part.designation : part.designation;
}

Part read_part(const Row& row, Family family) {
    const auto figure = [&](std::string_view column) { return row.figure(column).value_or(0); };
    Part part{.designation = row.text("designation"),
              .family = family,
              .series = row.text("series"),
              .bore_mm = figure("bore_mm"),
              .outside_mm = figure("outside_mm"),
              .width_mm = figure("width_mm"),
              .pitch_mm = figure("pitch_mm"),
              .C_N = row.newtons("C_kN").value_or(figure("C_N")),
              .C0_N = row.newtons("C0_kN").value_or(figure("C0_N")),
              .mass_kg = figure("mass_kg"),
              .contact_angle_deg = figure("contact_angle_deg"),
              .f0 = figure("f0"),
              .permissible_axial_N = row.newtons("permissible_axial_kN").value_or(0),
              .speed_grease_rpm = figure("speed_limit_grease_rpm"),
              .speed_oil_rpm = figure("speed_limit_oil_rpm"),
              .ceramic = figure("ceramic") != 0,
              .row = row};
    if (part.pitch_mm == 0 && part.bore_mm > 0 && part.outside_mm > 0) {
        part.pitch_mm = (part.bore_mm + part.outside_mm) / 2;
    }
    if (const auto limit_N = row.newtons("limiting_axial_kN"))
        part.permissible_axial_N = permissible_of_limiting_N(*limit_N);
    return part;
}

std::string_view Bearing::option(std::string_view field) const {
    for (const auto& [name, code] : options) {
        if (name == field) return code;
    }
    return {};
}

void Bearing::set_option(std::string_view field, std::string_view code) {
    std::erase_if(options, [&](const auto& given) { return given.first == field; });
    if (!code.empty()) options.emplace_back(field, code);
}

}  // namespace raceway
