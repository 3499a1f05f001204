// The one interpreter of the packs' order codes. docs/adding-a-maker.md describes their members.
#include "catalogue/options.hpp"

#include <algorithm>

#include "catalogue/arrangement.hpp"
#include "catalogue/facts.hpp"
#include "catalogue/pack_schema.hpp"
#include "catalogue/rings.hpp"

namespace raceway {
namespace {

std::vector<std::string> codes_in(const Node& list) {
    std::vector<std::string> codes;
    for (const Node& entry : list.children) {
        if (!code_in(entry).empty()) codes.push_back(code_in(entry));
    }
    return codes;
}

/// The fields of the first order code that applies. Of several with one name, the first holds.
std::vector<const Node*> field_rules(const Bearing& bearing) {
    std::vector<const Node*> fields;
    for (const Node& order_code : bearing.part->pack->head()["order_codes"].children) {
        if (!rule_applies(order_code, bearing)) continue;
        for (const Node& field : order_code["fields"].children) {
            const bool taken =
                !fields.empty() && (*fields.back())["name"].text == field["name"].text;
            if (!taken && rule_applies(field, bearing)) fields.push_back(&field);
        }
        break;
    }
    return fields;
}

class FieldMaker {
public:
    FieldMaker(const Catalogue& catalogue, const Bearing& bearing)
        : catalogue_(catalogue),
          bearing_(bearing),
          part_(*bearing.part),
          printed_(as_printed(part_)),
          number_(part_number(part_)) {}

    [[nodiscard]] OptionField field(const Node& rules) const {
        OptionField made{rules["name"].text};
        made.standard =
            rules.find("standard") ? rules["standard"].text : printed_.option(made.name);
        made.written = rules["built_in"].number == 0;
        for (const Node& old : rules["superseded"].children)
            made.superseded.emplace_back(old.key, old.text);
        const bool by_part = rules["by_part"].number != 0;
        made.codes.reserve(rules["codes"].children.size());
        for (const Node& entry : rules["codes"].children) {
            // A field with a standard code cannot be left out, unless that means another part.
            if (code_in(entry).empty() && !made.standard.empty() && !by_part) continue;
            OptionCode& option = made.codes.emplace_back(code(rules, entry));
            if (option.code == made.standard) continue;
            if (by_part) find_other_part(option);
            if (!made.written) option.refusal = not_offered(option.code, {made.standard});
            if (option.numbered) add_given_figure(made);
        }
        if (!made.written) {
            std::stable_partition(made.codes.begin(), made.codes.end(),
                                  [](const OptionCode& option) { return option.refusal.empty(); });
        }
        for (const Node& other : rules["not_offered"].children) {
            made.codes.push_back({other.text, meaning(rules, other),
                                  not_offered(other.text, codes_in(rules["codes"]))});
        }
        return made;
    }

    [[nodiscard]] OptionCode code(const Node& rules, const Node& entry) const {
        OptionCode option{.code = code_in(entry),
                          .meaning = meaning(rules, entry),
                          .numbered = entry["numbered"].number != 0};
        if (const Node& refusal = by_rules(entry["refusal"], bearing_); refusal.exists()) {
            option.refusal =
                pack_words(refusal, {literal(number_), literal(option.code), literal(part_.maker)});
        } else if (!option.code.empty() && !option.numbered) {
            if (const Node* classes = rules.find("classes")) judge_preload(*classes, option);
            if (rules["needs_runout"].number != 0) judge_runout(option);
        }
        return option;
    }

private:
    [[nodiscard]] Text meaning(const Node& rules, const Node& entry) const {
        if (const Node* own = entry.find("meaning")) {
            std::vector<Text> words;
            for (const Node& word : entry["with"].children) words.push_back(literal(word.text));
            if (const Node* column = entry.find("with_column"))
                words.push_back(literal(part_.row.text(column->text)));
            return pack_words(by_rules(*own, bearing_), std::move(words));
        }
        const Node* prefix = rules.find("meanings");
        if (!prefix) return {};
        return message(prefix->text + (code_in(entry).empty() ? "none" : code_in(entry)));
    }

    [[nodiscard]] Text not_offered(const std::string& code,
                                   const std::vector<std::string>& offered) const {
        const Node* own = part_.pack->head().find("not_offered");
        return message(
            own ? own->text : "code.not_offered",
            {literal(number_), literal(code), literal_list(offered), literal(part_.maker)});
    }

    /// For a field whose codes each have their own row in the dimension table.
    void find_other_part(OptionCode& option) const {
        const std::string designation = (number_ + option.code).append(printed_.option("bore"));
        for (const Part& other : catalogue_.parts()) {
            if (other.pack == part_.pack && other.designation == designation) {
                option.other_part = &other;
                return;
            }
        }
        option.refusal = not_offered(option.code, {part_.designation});
    }

    /// After CP, the CP10 that was given.
    void add_given_figure(OptionField& field) const {
        const OptionCode& bare = field.codes.back();
        const std::string_view given = bearing_.option(field.name);
        if (given.size() > bare.code.size() && given.starts_with(bare.code))
            field.codes.push_back({std::string(given), bare.meaning});
    }

    /// A class needs printed figures. One that only the legend has is taken with a caution.
    void judge_preload(const Node& classes, OptionCode& option) const {
        std::vector<std::string> printed;
        for (const PreloadClass& preload : part_.preloads) {
            if (preload.code == option.code) return;
            printed.push_back(preload.code);
        }
        const std::vector<std::string> legend = codes_in(classes["legend"]);
        const bool listed = std::count(legend.begin(), legend.end(), option.code) > 0;
        if (listed && (printed.empty() || classes["always"].number != 0)) {
            option.caution =
                message("code.unprinted_preload",
                        {literal(part_.designation), literal(option.code), literal(part_.maker)});
        } else {
            option.refusal = not_offered(option.code, printed.empty() ? legend : printed);
        }
    }

    /// An accuracy class needs a printed run-out for each ring that may rotate.
    void judge_runout(OptionCode& option) const {
        Bearing graded = bearing_;
        graded.set_option("accuracy", option.code);
        bool special_order = false;
        for (const RingSide side : {RingSide::inner, RingSide::outer}) {
            const auto runout = ring_runout(graded, side);
            special_order = special_order || (runout && runout->special_order);
            if (runout || !ring_may_rotate(part_, side)) continue;
            option.refusal = message("code.ungraded", {literal(part_.designation),
                                                       literal(option.code), literal(part_.maker)});
            return;
        }
        if (special_order)
            option.caution =
                message("code.special_order", {literal(option.code), literal(part_.maker)});
    }

    const Catalogue& catalogue_;
    const Bearing& bearing_;
    const Part& part_;
    Bearing printed_;
    std::string number_;
};

/// A user's own bearing can be matched into sets like any other of its kind.
std::vector<OptionField> entered_fields(const Bearing& bearing) {
    if (bearing.owner || !bearing.part->traits.comes_in_sets) return {};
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
    if (!bearing.part->pack) return entered_fields(bearing);
    const FieldMaker maker(catalogue, bearing);
    std::vector<OptionField> fields;
    for (const Node* rules : field_rules(bearing)) fields.push_back(maker.field(*rules));
    return fields;
}

std::optional<std::string> accuracy_code(const Catalogue& catalogue, const Part& part,
                                         int iso_class) {
    if (!part.pack) return std::nullopt;
    const Bearing bearing{&part};
    const auto standard = fact_number(bearing, "standard_iso_class");
    if (standard && *standard <= iso_class) return "";
    const Node* coarsest = nullptr;
    for (const Node* rules : field_rules(bearing)) {
        if ((*rules)["name"].text != "accuracy") continue;
        const FieldMaker maker(catalogue, bearing);
        for (const Node& entry : (*rules)["codes"].children) {
            const double own = entry["iso_class"].number;
            if (own > (coarsest ? (*coarsest)["iso_class"].number : 0) && own <= iso_class &&
                maker.code(*rules, entry).refusal.empty())
                coarsest = &entry;
        }
    }
    return coarsest ? std::optional(code_in(*coarsest)) : std::nullopt;
}

}  // namespace raceway
