#include "service/bearing_input.hpp"

#include "base/spelling.hpp"
#include "bearing/variant.hpp"
#include "catalogue/designation.hpp"

namespace raceway {
namespace {

/// A table of one row, so that an entered part reads like any other.
struct EnteredPart {
    DataTable table;
    Part part;
};

Field positive(std::string_view name, Unit unit, double max) {
    return number_field(name, unit, 0, max).above_min();
}

Family family_of(const std::string& kind) {
    if (kind == "angular_contact_ball") return Family::angular_contact;
    if (kind == "cylindrical_roller") return Family::cylindrical_roller;
    return kind == "crossed_roller" ? Family::crossed_roller_ring : Family::deep_groove;
}

void check_shape(const Part& part, const Node& given, const std::string& path, Result& result) {
    const auto refuse = [&](const char* name, const Text& why) {
        result.refuse(member_path(path, name), why);
    };
    const double outside_mm = part.outside_mm > 0 ? part.outside_mm : unbounded;
    if (outside_mm <= part.bore_mm) {
        refuse("outside_mm", message("input.not_above_bore", {exact(part.bore_mm, Unit::mm)}));
    } else if (part.pitch_mm > 0 &&
               (part.pitch_mm <= part.bore_mm || part.pitch_mm >= outside_mm)) {
        refuse("pitch_mm", message("input.pitch_outside"));
    }
    const bool other_kind = given.find("kind") && part.family != Family::angular_contact;
    if (other_kind && !given["arrangement"].text.empty() && given["arrangement"].text != "single") {
        refuse("arrangement", message("input.angular_only"));
    }
    const double own_angle_deg = part.family == Family::crossed_roller_ring ? 45 : 0;
    if (other_kind && given.find("contact_angle_deg") && part.contact_angle_deg != own_angle_deg) {
        refuse("contact_angle_deg", message("input.angular_only"));
    }
}

Bearing entered_bearing(const Node& given, const std::string& path, Result& result) {
    Node definition;
    definition.make("columns").push(Node::of_string("designation"));
    definition.make("rows[0]").push(
        Node::of_string(given.find("designation") ? trimmed(given["designation"].text) : "–"));
    definition.set("common", given);
    const auto entered =
        std::make_shared<EnteredPart>(EnteredPart{DataTable(std::move(definition))});
    entered->part = read_part(entered->table.rows().front(), family_of(given["kind"].text));
    check_shape(entered->part, given, path, result);
    Bearing bearing{.part = &entered->part, .owner = entered};
    if (given["arrangement"].text != "single")
        bearing.set_option("arrangement", given["arrangement"].text);
    return bearing;
}

}  // namespace

Field designation_field() {
    Field field = object_field("bearing", {}).required();
    field.kind = Field::Kind::bearing;
    return field;
}

Field bearing_field() {
    std::vector<std::string> sets;
    for (const Arrangement& set : arrangements())
        sets.emplace_back(set.code.empty() ? "single" : set.code);
    Field field = designation_field();
    field.members = {
        choice_field("kind", {"deep_groove_ball", "angular_contact_ball", "cylindrical_roller",
                              "crossed_roller"}),
        positive("C_N", Unit::N, 1e9),
        positive("C0_N", Unit::N, 1e9),
        positive("bore_mm", Unit::mm, 1e5),
        positive("outside_mm", Unit::mm, 1e5),
        positive("width_mm", Unit::mm, 1e4),
        number_field("contact_angle_deg", Unit::deg, 0, 90).only_for({Family::angular_contact}),
        choice_field("arrangement", sets).only_for({Family::angular_contact}),
        positive("pitch_mm", Unit::mm, 1e5).advanced(),
        number_field("f0", Unit::none, 1, 100).advanced(),
        positive("Cu_N", Unit::N, 1e9).advanced(),
        integer_field("elements", 3, 1000).advanced(),
        positive("element_diameter_mm", Unit::mm, 1000).advanced(),
        positive("element_length_mm", Unit::mm, 1000).advanced(),
        number_field("inner_groove_ratio", Unit::none, 0.501, 1).advanced(),
        number_field("outer_groove_ratio", Unit::none, 0.501, 1).advanced(),
        number_field("clearance_um", Unit::um, -1000, 5000).advanced(),
        number_field("E_MPa", Unit::MPa, 1000, 1e6).advanced(),
        number_field("poisson", Unit::none, 0, 0.49).advanced()};
    return field;
}

Bearing read_bearing(const Catalogue& catalogue, const Node& given, const std::string& path,
                     Result& result) {
    if (given.is(Node::Kind::object)) return entered_bearing(given, path, result);
    if (!given.is(Node::Kind::string) && !given.is(Node::Kind::typed)) return {};
    Reading reading = decode(catalogue, given.text);
    for (const Text& error : reading.errors) result.refuse(path, error);
    for (const Text& caution : reading.cautions)
        result.check("designation", Status::caution, caution);
    if (path == "bearing") result.suggestions = std::move(reading.alternatives);
    return std::move(reading.bearing);
}

void require_entered(const Bearing& bearing, std::string_view names, Result& result) {
    if (!bearing.is_entered()) return;
    for (const std::string& name : split(names)) {
        const bool pitch = name == "pitch_mm";
        if (pitch ? bearing.part->pitch_mm > 0 : bearing.part->row.cell(name).exists()) continue;
        result.refuse("bearing." + name, message(pitch ? "input.needs_pitch" : "input.missing"));
    }
}

}  // namespace raceway
