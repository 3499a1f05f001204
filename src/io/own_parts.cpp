#include "io/own_parts.hpp"

#include <algorithm>
#include <set>

#include "base/json.hpp"
#include "base/spelling.hpp"
#include "catalogue/designation.hpp"
#include "catalogue/typed_code.hpp"
#include "core/load_factors.hpp"
#include "io/sheet.hpp"
#include "service/bearing_input.hpp"

namespace raceway {
namespace {

constexpr double most_parts = 5000;

/// What validation cannot see: the figures against each other, and the name against the others.
std::vector<FieldError> faults_of(const Catalogue& makers, const Node& part,
                                  std::set<std::string>& keys) {
    Result found;
    const Bearing bearing = read_bearing(makers, part, "", found);
    const std::string& name = part["designation"].text;
    const std::string key = read_typed_code(name, makers.words()).key;
    const Reading known = decode(makers, name);
    if (key.empty() || name.size() > 100) {
        found.refuse("designation", message(key.empty() ? "input.missing" : "designation.long"));
    } else if (!keys.insert(key).second) {
        found.refuse("designation", message("json.duplicate", {literal(name)}));
    } else if (known.ok() && known.cautions.empty()) {
        found.refuse("designation",
                     message("parts.taken", {literal(name), literal(known.bearing.part->maker)}));
    }
    if (bearing.part->traits.comes_in_sets && !has_load_factors(bearing.part->contact_angle_deg)) {
        found.refuse("contact_angle_deg", message("input.no_load_factors"));
    }
    return found.errors;
}

Imported parts_of_sheet(const Catalogue& makers, std::string_view text) {
    const Fields fields = parts_field().members;
    const std::vector<Slot> slots = slots_of(fields);
    Sheet sheet(text, slots);
    Imported parts{.errors = sheet.errors()};
    std::set<std::string> keys;
    for (Node part; parts.errors.size() < 20;) {
        const std::size_t known_errors = parts.errors.size();
        if (!sheet.next(part, parts.errors)) break;
        if (parts.errors.size() > known_errors) continue;
        if (static_cast<double>(keys.size()) == most_parts)
            return {.errors = {{"parts", message("sheet.too_many", {exact(most_parts)})}}};
        std::vector<FieldError> faults = validate(fields, part);
        if (faults.empty()) faults = faults_of(makers, part, keys);
        for (const FieldError& fault : faults) parts.errors.push_back(sheet.located(fault));
        parts.items.push(std::move(part));
    }
    if (parts.errors.empty() && keys.empty())
        parts.errors.push_back({"parts", message("sheet.no_rows")});
    if (!parts.errors.empty()) parts.items = Node::array();
    return parts;
}

/// Keeps the rows alive for as long as the catalogue that points into them.
struct Extended {
    std::vector<Bearing> own;
    Catalogue catalogue;
};

}  // namespace

Field parts_field() {
    Fields members{text_field("designation").required()};
    for (Field member : bearing_field().members) {
        const std::vector<std::string> needed = split("kind C_N C0_N bore_mm outside_mm width_mm");
        member.is_required = std::find(needed.begin(), needed.end(), member.name) != needed.end();
        if (member.name != "arrangement") members.push_back(member);
    }
    members.push_back(number_field("mass_kg", Unit::kg, 0, 1e5).above_min());
    for (const char* name : {"speed_limit_grease_rpm", "speed_limit_oil_rpm"})
        members.push_back(number_field(name, Unit::rpm, 0, 1e6).above_min());
    return list_field("parts", members, 0, most_parts);
}

Imported checked_parts_against(const Catalogue& makers, Node parts) {
    Node holder;
    holder.set("parts", std::move(parts));
    Imported checked{.errors = validate({parts_field()}, holder)};
    if (!checked.errors.empty()) return checked;
    std::set<std::string> keys;
    const std::vector<Node>& each = holder["parts"].children;
    for (std::size_t i = 0; i < each.size() && checked.errors.size() < 20; ++i) {
        for (const FieldError& fault : faults_of(makers, each[i], keys))
            checked.errors.push_back(
                {member_path(item_path("parts", i), fault.field), fault.message});
    }
    if (checked.errors.empty()) checked.items.children = each;
    return checked;
}

Imported import_parts_against(const Catalogue& makers, std::string_view text) {
    if (!looks_like_json(text)) return parts_of_sheet(makers, text);
    const ParsedJson parsed = parse_json(text);
    if (!parsed.error.empty()) return {.errors = {{parsed.field, parsed.error}}};
    return checked_parts_against(
        makers, parsed.root.is(Node::Kind::object) ? parsed.root["parts"] : parsed.root);
}

Imported checked_parts(Node parts) {
    return checked_parts_against(builtin_catalogue(), std::move(parts));
}

Imported import_parts(std::string_view text) {
    return import_parts_against(builtin_catalogue(), text);
}

std::shared_ptr<const Catalogue> with_parts(const Catalogue& base, std::vector<Part> kept,
                                            const Node& parts) {
    std::vector<Bearing> own;
    for (const Node& given : parts.children) {
        Result ignored;
        own.push_back(read_bearing(base, given, "", ignored));
        kept.push_back(*own.back().part);
    }
    const std::shared_ptr<Extended> extended(
        new Extended{std::move(own), Catalogue(base, std::move(kept))});
    return {extended, &extended->catalogue};
}

}  // namespace raceway
