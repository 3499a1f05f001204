// The fields of NSK's order codes, from the legends before each family's dimension tables.
#include "catalogue/nsk_options.hpp"

#include <algorithm>

#include "base/spelling.hpp"

namespace raceway {
namespace {

constexpr std::string_view all_arrangements = "SU DU DB DF DT DBD DFD DTD DBB DFF DBT DFT DTT";

bool among(std::string_view words, std::string_view word) {
    const std::vector<std::string> all = split(words);
    return std::find(all.begin(), all.end(), word) != all.end();
}

class NskCodes {
public:
    NskCodes(const Catalogue& catalogue, const Bearing& bearing)
        : catalogue_(catalogue),
          bearing_(bearing),
          part_(*bearing.part),
          printed_(as_printed(part_)),
          number_(part_number(part_)) {}

    /// 7014C SN24 TYN V1V DB L P4
    [[nodiscard]] std::vector<OptionField> angular_contact() const {
        const bool robust = !part_.row.text("type").empty();
        const bool BGR = part_.series.starts_with("BGR");
        std::vector<OptionField> fields;
        if (!robust) {
            OptionField& material = fields.emplace_back(field("material", "SN24"));
            const bool made = among("79 70", part_.series) && part_.bore_mm <= 100;
            if (!made) refuse(material, "SN24", "ceramic");
        }
        if (part_.series == "BSA") {
            fields.push_back(field("cage", "T1X"));
        } else if (BGR) {
            fields.push_back(field("cage", "T", "TYN"));
        } else {
            fields.push_back(field("cage", robust ? "TYN T TR T42" : "TYN TR T"));
            fields.back().superseded = {{"TY", "TYN"}};
        }
        OptionField& seal = fields.emplace_back(field("seal", "V1V"));
        if (seal.standard.empty() && part_.row.figure("sealable").value_or(0) == 0) {
            refuse(seal, "V1V", "seal");
        }
        fields.push_back(field("arrangement", all_arrangements));
        const std::string_view legend = robust ? "EL L M" : "EL L M H";
        fields.push_back(ball_preload(BGR ? "EL" : legend));
        fields.push_back(BGR ? field("accuracy", "P4 P3 P2", "P5 P4Y")
                             : field("accuracy", "P5 P4 P4Y P3 P2"));
        return fields;
    }

    /// NN3020 MB KR E44 CC0 P4
    [[nodiscard]] std::vector<OptionField> cylindrical_roller() const {
        const bool tapered = bearing_.option("bore") == "KR";
        OptionField cage = by_part("cage", part_.series == "N10" ? "MR MR1 TP" : "MB TB");
        if (part_.series == "NN30") cage.superseded = {{"T", "TB"}};
        OptionField bore = field("bore", "KR");
        bore.superseded = {{"K", "KR"}};
        OptionField holes = field("oil_holes", "E44");
        if (part_.series == "N10") refuse(holes, "E44", "oil_holes");
        OptionField clearance = field("clearance", "CC9 CC0 CC1 CC2 CC CC3 CC4 CC5");
        for (const char* code : {"CC9", "CC0"}) {
            if (!tapered) refuse(clearance, code, "tapered");
        }
        add_numbered(clearance, "CCG");
        return {cage, bore, holes, clearance, field("accuracy", "P5 P4 P4Y P2", "P3")};
    }

    /// 100BAR10S TYN DB L P4A and 150TAC20D PN7 +L C6
    [[nodiscard]] std::vector<OptionField> thrust() const {
        if (part_.series.starts_with("TAC")) {
            return {field("accuracy", "PN7"), field("spacer", "+L"), preload("C6 C7 C8", "C6 C7")};
        }
        OptionField cage = field("cage", "TYN");
        cage.codes.front().meaning = message("nsk.code.cage.M");
        cage.superseded = {{"TY", "TYN"}};
        if (part_.bore_mm > 150) refuse(cage, "TYN", "TYN");
        OptionField arrangement = field("arrangement", "DB", all_arrangements);
        arrangement.codes.front().meaning = message("nsk.code.arrangement.pair");
        return {cage, arrangement, ball_preload("EL L"), field("accuracy", "P4A P2A", "P5 P4 P2")};
    }

    /// 40TAC72B DDG SU C10 PN7B, 40TAC03A T85 SU M PN5D and WBK30DFD-31
    [[nodiscard]] std::vector<OptionField> ball_screw_support() const {
        if (part_.series == "WBK") {
            std::vector<OptionField> built{
                field("arrangement", printed_.option("arrangement"), all_arrangements),
                field("preload", "C10", "C9")};
            for (OptionField& fixed : built) fixed.written = false;
            return built;
        }
        const OptionField arrangement = field("arrangement", all_arrangements);
        if (part_.series != "TAC-B") {
            return {by_part("cage", "T85 M MC"), arrangement, preload("EL L M H", "M"),
                    field("accuracy", "PN5D")};
        }
        OptionField accuracy = field("accuracy", "PN7A PN7B");
        const std::string_view set = bearing_.option("arrangement");
        if (!set.empty() && !among("SU DU", set)) refuse(accuracy, "PN7B", "PN7B");
        return {by_part("seal", "DDG"), arrangement, preload("C9 C10", "C9 C10"), accuracy};
    }

    /// 6210 SN24 T1X ZZ C3 P4
    [[nodiscard]] std::vector<OptionField> deep_groove() const {
        OptionField clearance = field("clearance", "C3 CM");
        clearance.codes.front().meaning = message("nsk.code.clearance.normal");
        return {field("material", "SN24"), field("cage", "T1X TYA"), field("seal", "ZZ VV"),
                clearance, field("accuracy", "P5 P4 P2")};
    }

private:
    [[nodiscard]] static Text meaning(const std::string& name, const std::string& code) {
        return message("nsk.code." + name + "." + (code.empty() ? "none" : code));
    }

    /// Both lists are words. A code in `others` and not in `offered` is known, and refused.
    [[nodiscard]] OptionField field(const std::string& name, std::string_view offered,
                                    std::string_view others = {}) const {
        OptionField made{name};
        // Leaving KR out means a cylindrical bore; every other printed code is the standard.
        if (name != "bore") made.standard = printed_.option(name);
        if (made.standard.empty()) made.codes.push_back({"", meaning(name, "")});
        const std::vector<std::string> codes = split(offered);
        for (const std::string& code : codes) made.codes.push_back({code, meaning(name, code)});
        for (const std::string& code : split(others)) {
            if (!made.find(code))
                made.codes.push_back({code, meaning(name, code), only(code, codes)});
        }
        return made;
    }

    [[nodiscard]] Text only(const std::string& code, const std::vector<std::string>& codes) const {
        return message("nsk.refusal.only", {literal(number_), literal(code), literal_list(codes)});
    }

    void refuse(OptionField& field, std::string_view code, const std::string& key) const {
        for (OptionCode& option : field.codes) {
            if (option.code != code) continue;
            option.refusal = message("nsk.refusal." + key, {literal(number_), literal(code)});
        }
    }

    /// A field whose codes each have their own row in the dimension table.
    [[nodiscard]] OptionField by_part(const std::string& name, std::string_view codes) const {
        OptionField made = field(name, codes);
        if (name == "seal" && !made.find("")) {
            made.codes.insert(made.codes.begin(), {"", meaning(name, "")});
        }
        const std::string_view end = printed_.option("bore");
        for (OptionCode& option : made.codes) {
            if (option.code == made.standard) continue;
            option.other_part = catalogue_.find((number_ + option.code).append(end));
            if (option.other_part) continue;
            option.refusal = only(option.code, {part_.designation});
        }
        return made;
    }

    /// A code that may end in a figure in micrometres, such as CP10.
    void add_numbered(OptionField& field, const std::string& code) const {
        field.codes.push_back(
            {.code = code, .meaning = meaning(field.name, code), .numbered = true});
        const std::string_view given = bearing_.option(field.name);
        if (given.size() > code.size() && given.starts_with(code)) {
            field.codes.push_back({std::string(given), meaning(field.name, code)});
        }
    }

    /// The classes with printed figures. One that only the legend has is taken with a caution.
    [[nodiscard]] OptionField preload(std::string_view known, std::string_view legend) const {
        std::vector<std::string> printed;
        for (const PreloadClass& preload : part_.preloads) printed.push_back(preload.code);
        OptionField made = field("preload", known);
        for (OptionCode& option : made.codes) {
            const std::string& code = option.code;
            if (code.empty() || std::count(printed.begin(), printed.end(), code) > 0) continue;
            if (among(legend, code) && (printed.empty() || legend == "M")) {
                option.caution =
                    message("nsk.caution.preload", {literal(part_.designation), literal(code)});
            } else {
                option.refusal = only(code, printed.empty() ? split(legend) : printed);
            }
        }
        return made;
    }

    [[nodiscard]] OptionField ball_preload(std::string_view legend) const {
        OptionField made = preload("EL L M H", legend);
        made.superseded = {{"C2", "EL"}, {"C7", "L"}, {"C8", "M"}, {"C9", "H"}};
        add_numbered(made, "CP");
        add_numbered(made, "CA");
        return made;
    }

    const Catalogue& catalogue_;
    const Bearing& bearing_;
    const Part& part_;
    Bearing printed_;
    std::string number_;
};

}  // namespace

std::vector<OptionField> nsk_option_fields(const Catalogue& catalogue, const Bearing& bearing) {
    const NskCodes codes(catalogue, bearing);
    switch (bearing.part->family) {
        case Family::angular_contact: return codes.angular_contact();
        case Family::cylindrical_roller: return codes.cylindrical_roller();
        case Family::thrust_angular_contact: return codes.thrust();
        case Family::ball_screw_support: return codes.ball_screw_support();
        default: return codes.deep_groove();
    }
}

std::optional<std::string> nsk_accuracy_code(const Part& part, int iso_class) {
    const auto down_to = [&](int finest, const char* code) {
        return iso_class >= finest ? std::optional<std::string>(code) : std::nullopt;
    };
    if (part.family == Family::ball_screw_support) {
        if (part.series == "WBK") return down_to(4, "");
        return part.series == "TAC-B" ? down_to(4, "PN7A") : down_to(5, "PN5D");
    }
    if (part.family == Family::thrust_angular_contact) {
        // PN7 has no ISO class of its own. Its radial run-out is that of class 5.
        if (part.series.starts_with("TAC")) return down_to(5, "PN7");
        return iso_class >= 4 ? "P4A" : "P2A";
    }
    if (iso_class >= 5 && !part.series.starts_with("BGR")) return "P5";
    return iso_class >= 4 ? "P4" : "P2";
}

}  // namespace raceway
