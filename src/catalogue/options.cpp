#include "catalogue/options.hpp"

#include "bearing/variant.hpp"
#include "catalogue/nsk_options.hpp"
#include "catalogue/rings.hpp"

namespace raceway {
namespace {

/// VRT2035A M
OptionField stainless_field(const Part& part) {
    const bool offered = part.row.figure("stainless").value_or(0) != 0;
    return {
        "stainless",
        {{"", message("thk.code.stainless.none")},
         {"M", message(part.series == "VRU" ? "thk.code.stainless.VRU" : "thk.code.stainless.M"),
          offered ? Text{} : message("thk.refusal.stainless", {literal(part.designation)})}}};
}

/// PHS10 L
OptionField thread_field(const Part& part) {
    const bool threaded = part.series != "PB";
    return {"thread",
            {{"", threaded ? message("thk.code.thread.none") : Text{}},
             {"L", message("thk.code.thread.L"),
              threaded ? Text{} : message("thk.refusal.thread", {literal(part.designation)})}}};
}

/// A user's own angular contact bearing can be matched into sets like any other.
std::vector<OptionField> entered_fields(const Bearing& bearing) {
    if (bearing.owner || bearing.part->family != Family::angular_contact) return {};
    OptionField field{"arrangement"};
    for (const Arrangement& set : arrangements()) {
        field.codes.push_back(
            {std::string(set.code),
             message("option.arrangement." + std::string(set.code.empty() ? "single" : set.code))});
    }
    return {field};
}

}  // namespace

const OptionCode* OptionField::find(std::string_view code) const {
    for (const OptionCode& candidate : codes) {
        if (candidate.code == code) return &candidate;
    }
    return nullptr;
}

std::string_view OptionField::code_of(const Bearing& bearing) const {
    const std::string_view given = bearing.option(name);
    return given.empty() ? std::string_view(standard) : given;
}

std::vector<OptionField> option_fields(const Catalogue& catalogue, const Bearing& bearing) {
    if (bearing.is_entered()) return entered_fields(bearing);
    switch (bearing.part->family) {
        case Family::crossed_roller_ring: return ring_option_fields(catalogue, bearing);
        case Family::crossed_roller_table: return {stainless_field(*bearing.part)};
        case Family::rod_end: return {thread_field(*bearing.part)};
        default: return nsk_option_fields(catalogue, bearing);
    }
}

std::optional<std::string> accuracy_code(const Catalogue& catalogue, const Part& part,
                                         int iso_class) {
    if (part.maker == "NSK") return nsk_accuracy_code(part, iso_class);
    if (part.maker.empty() || part.family != Family::crossed_roller_ring) return std::nullopt;
    return ring_accuracy_code(catalogue, part, iso_class);
}

}  // namespace raceway
