#include "io/headings.hpp"

#include <algorithm>

#include "base/locale.hpp"
#include "base/spelling.hpp"

namespace raceway {
namespace {

using FieldKind = Field::Kind;

void collect(const Fields& fields, const std::string& parent, std::vector<Slot>& slots) {
    for (const Field& field : fields) {
        const std::string path = member_path(parent, field.name);
        if (field.name == "duty") {
            collect(field.members, item_path(path, 0), slots);
        } else if (field.kind == FieldKind::object) {
            if (field.name != "loads") collect(field.members, path, slots);
        } else if (field.kind != FieldKind::selector && field.kind != FieldKind::list &&
                   field.kind != FieldKind::range && field.kind != FieldKind::choices) {
            // A column "L10_h" or "fs" would read like a result, and "kind" says nothing alone.
            const std::string name =
                parent == "require"
                    ? "require_" + field.name
                    : (field.name == "kind" && !parent.empty() ? parent : field.name);
            slots.push_back({&field, path, name});
        }
    }
}

std::string squeezed(std::string_view text) {
    std::string key = upper_case(text);
    std::erase_if(key, [](char c) {
        return c == ' ' || c == '_' || c == '-' || c == '.' || c == '\n' || c == '\r' || c == ':' ||
               c == '*';
    });
    return key;
}

/// "Fr" of "Fr_N", and "cycles" of "cycles_per_min".
std::string stem_of(const Slot& slot) {
    const Unit unit = slot.field->unit;
    std::string stem = slot.name;
    for (int endings = unit == Unit::per_min || unit == Unit::N_um ? 2
                                                                   : (unit == Unit::none ? 0 : 1);
         endings > 0; --endings) {
        stem.resize(std::min(stem.rfind('_'), stem.size()));
    }
    return stem;
}

bool is_called(const Slot& slot, const std::string& key) {
    static constexpr std::array<std::pair<std::string_view, std::string_view>, 9> aliases{
        {{"N", "speed_rpm"},
         {"RPM", "speed_rpm"},
         {"TIME", "share"},
         {"DURATION", "share"},
         {"DESIGNATION", "bearing"},
         {"PARTNUMBER", "bearing"},
         {"BEARING", "designation"},
         {"CR", "C_N"},
         {"C0R", "C0_N"}}};
    const std::string label = english().plain(slot.field->label());
    return key == squeezed(slot.name) || key == squeezed(stem_of(slot)) || key == squeezed(label) ||
           (label.size() - label.rfind(' ') <= 3 &&
            key == squeezed(label.substr(0, label.rfind(' ')))) ||
           std::find(aliases.begin(), aliases.end(),
                     std::pair<std::string_view, std::string_view>(key, slot.name)) !=
               aliases.end();
}

}  // namespace

Field text_field(std::string_view name) {
    Field field = object_field(name, {});
    field.kind = FieldKind::bearing;
    return field;
}

std::vector<Slot> slots_of(const Fields& fields) {
    std::vector<Slot> slots;
    collect(fields, "", slots);
    return slots;
}

Heading read_heading(std::string_view text, const std::vector<Slot>& slots) {
    Heading heading{excerpt(text)};
    const std::string folded(trimmed(fold_width(text.substr(0, 200))));
    // The whole text is tried as a name first, and then each of its endings as a unit.
    for (std::size_t cut = folded.size(); cut > 0;
         cut = std::min(folded.find_last_of("([_ /,", cut - 1), cut) % cut) {
        const std::string key = squeezed(folded.substr(0, cut));
        std::string symbol = folded.substr(std::min(cut + 1, folded.size()));
        std::erase_if(symbol, [](char c) { return c == '(' || c == ')' || c == '[' || c == ']'; });
        for (const Slot& slot : slots) {
            if (!is_called(slot, key)) continue;
            // Shares are divided by their sum, so their unit does not matter.
            const auto form = symbol.empty() || symbol == "-" || slot.name == "share"
                                  ? held_form(slot.field->unit)
                                  : typed_form(slot.field->unit, symbol);
            if (form) return {heading.text, &slot, *form};
            if (slot.field->unit != Unit::none)
                heading.error = message(
                    "number.unit", {literal(symbol), literal(held_form(slot.field->unit).symbol)});
        }
    }
    const std::vector<std::string> remarks =
        split("STEP NO # ID NAME NOTE NOTES COMMENT COMMENTS DESCRIPTION REMARK REMARKS");
    heading.ignored = std::find(remarks.begin(), remarks.end(), squeezed(folded)) != remarks.end();
    if (heading.ignored || !heading.error.empty()) return heading;
    std::vector<std::string> names;
    names.reserve(slots.size());
    for (const Slot& slot : slots) names.push_back(slot.name);
    heading.error =
        message("input.unknown", {literal(heading.text), literal(nearest(heading.text, names))});
    return heading;
}

}  // namespace raceway
