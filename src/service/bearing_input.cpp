#include "service/bearing_input.hpp"

#include <algorithm>

#include "base/spelling.hpp"
#include "bearing/kind.hpp"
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

/// The kinds that can be entered, in the order of their options.
std::vector<const Kind*> entered_kinds() {
    std::vector<const Kind*> found;
    for (const Kind& kind : kinds()) {
        if (!kind.entry.name.empty()) found.push_back(&kind);
    }
    std::stable_sort(found.begin(), found.end(),
                     [](const Kind* a, const Kind* b) { return a->entry.place < b->entry.place; });
    return found;
}

const Kind& entered_kind(std::string_view name) {
    const std::vector<const Kind*> all = entered_kinds();
    for (const Kind* kind : all) {
        if (kind->entry.name == name) return *kind;
    }
    return *all.front();
}

/// Such a part has a contact angle of its own, and may be part of a set.
bool is_entered_in_sets(const Kind& kind) {
    return !kind.entry.name.empty() && kind.sets == Sets::matched;
}

std::vector<DecodedBearing::Problem> shape_faults(const Part& part, const Node& given) {
    std::vector<DecodedBearing::Problem> faults;
    const double outside_mm = part.outside_mm > 0 ? part.outside_mm : unbounded;
    if (outside_mm <= part.bore_mm) {
        faults.push_back(
            {"outside_mm", message("input.not_above_bore", {exact(part.bore_mm, Unit::mm)})});
    } else if (part.pitch_mm > 0 &&
               (part.pitch_mm <= part.bore_mm || part.pitch_mm >= outside_mm)) {
        faults.push_back({"pitch_mm", message("input.pitch_outside")});
    }
    const Kind& kind = kind_of(part);
    if (!given.find("kind") || is_entered_in_sets(kind)) return faults;
    if (!given["arrangement"].text.empty() && given["arrangement"].text != "single")
        faults.push_back({"arrangement", message("input.angular_only")});
    if (given.find("contact_angle_deg") && part.contact_angle_deg != kind.fixed_angle_deg)
        faults.push_back({"contact_angle_deg", message("input.angular_only")});
    return faults;
}

DecodedBearing entered_bearing(const Node& given) {
    Node definition;
    definition.make("columns").push(Node::of_string("designation"));
    definition.make("rows[0]").push(
        Node::of_string(given.find("designation") ? trimmed(given["designation"].text) : "–"));
    definition.set("common", given);
    const auto entered =
        std::make_shared<EnteredPart>(EnteredPart{DataTable(std::move(definition))});
    const Kind& kind = entered_kind(given["kind"].text);
    entered->part = read_part(entered->table.rows().front(), kind.family);
    entered->part.traits.comes_in_sets = is_entered_in_sets(kind);
    Bearing bearing{.part = &entered->part, .owner = entered};
    if (given["arrangement"].text != "single")
        bearing.set_option("arrangement", given["arrangement"].text);
    return {bearing, shape_faults(entered->part, given)};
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
    std::vector<std::string> kind_names;
    for (const Kind* kind : entered_kinds()) kind_names.emplace_back(kind->entry.name);
    const std::vector<Family> in_sets = families_where(is_entered_in_sets);
    Field field = designation_field();
    field.members = {choice_field("kind", kind_names),
                     positive("C_N", Unit::N, 1e9),
                     positive("C0_N", Unit::N, 1e9),
                     positive("bore_mm", Unit::mm, 1e5),
                     positive("outside_mm", Unit::mm, 1e5),
                     positive("width_mm", Unit::mm, 1e4),
                     number_field("contact_angle_deg", Unit::deg, 0, 90).only_for(in_sets),
                     choice_field("arrangement", sets).only_for(in_sets),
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

DecodedBearing decode_bearing(const Catalogue& catalogue, const Node& given) {
    if (given.is(Node::Kind::object)) return entered_bearing(given);
    if (!given.is(Node::Kind::string) && !given.is(Node::Kind::typed)) return {};
    Reading reading = decode(catalogue, given.text);
    DecodedBearing decoded{std::move(reading.bearing),
                           {},
                           std::move(reading.cautions),
                           std::move(reading.alternatives)};
    for (Text& error : reading.errors) decoded.problems.push_back({"", std::move(error)});
    return decoded;
}

bool accept_bearing(const DecodedBearing& decoded, const std::string& path, Context& context) {
    for (const auto& [member, why] : decoded.problems)
        context.refuse(member.empty() ? path : member_path(path, member), why);
    return decoded.problems.empty();
}

void add_designation_cautions(const DecodedBearing& decoded, Result& result) {
    for (const Text& caution : decoded.cautions)
        result.check("designation", Status::caution, caution);
}

Bearing read_bearing(const Catalogue& catalogue, const Node& given, const std::string& path,
                     Result& result) {
    DecodedBearing decoded = decode_bearing(catalogue, given);
    Context context{catalogue, result.errors};
    accept_bearing(decoded, path, context);
    add_designation_cautions(decoded, result);
    if (path == "bearing") result.suggestions = std::move(decoded.suggestions);
    return std::move(decoded.bearing);
}

void require_entered(const Bearing& bearing, std::string_view names, Context& context) {
    if (!bearing.is_entered()) return;
    for (const std::string& name : split(names)) {
        const bool pitch = name == "pitch_mm";
        if (pitch ? bearing.part->pitch_mm > 0 : bearing.part->row.cell(name).exists()) continue;
        context.refuse("bearing." + name, message(pitch ? "input.needs_pitch" : "input.missing"));
    }
}

}  // namespace raceway
